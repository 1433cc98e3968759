package org.nonius.io;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.engine.result.Result;
import org.nonius.model.check.Finding;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.network.Network;

/** What an importer yields and an exporter takes: a network, a field book or both, and perhaps a result. */
public final class Contents {
    private final @Nullable Network network;
    private final @Nullable FieldBook fieldBook;
    private final @Nullable Result result;
    private final List<Finding> findings;

    private Contents(
            @Nullable Network network, @Nullable FieldBook fieldBook, @Nullable Result result, List<Finding> findings) {
        this.network = network;
        this.fieldBook = fieldBook;
        this.result = result;
        this.findings = List.copyOf(findings);
    }

    public static Contents of(Network network) {
        return new Contents(network, null, null, List.of());
    }

    public static Contents of(FieldBook fieldBook) {
        return new Contents(null, fieldBook, null, List.of());
    }

    public Contents with(Network other) {
        return new Contents(other, fieldBook, result, findings);
    }

    public Contents with(Result other) {
        return new Contents(network, fieldBook, other, findings);
    }

    /** With further findings about the input. */
    public Contents with(List<Finding> more) {
        return new Contents(
                network,
                fieldBook,
                result,
                Stream.concat(findings.stream(), more.stream()).toList());
    }

    public Optional<Network> network() {
        return Optional.ofNullable(network);
    }

    public Optional<FieldBook> fieldBook() {
        return Optional.ofNullable(fieldBook);
    }

    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** Those about the input and those of the result, errors first. */
    public List<Finding> findings() {
        return Stream.concat(findings.stream(), result().stream().flatMap(computed -> computed.findings().stream()))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }
}
