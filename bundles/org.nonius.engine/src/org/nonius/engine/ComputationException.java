package org.nonius.engine;

import java.util.List;
import java.util.stream.Collectors;
import org.nonius.model.check.Finding;

/** Nothing can be computed. The findings say why, and name the points at fault. */
public final class ComputationException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Finding> findings;

    public ComputationException(List<Finding> findings) {
        super(findings.stream().map(Finding::message).collect(Collectors.joining(" ")));
        this.findings = List.copyOf(findings);
    }

    public ComputationException(Finding finding) {
        this(List.of(finding));
    }

    public List<Finding> findings() {
        return findings;
    }
}
