package org.nonius.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nonius.cadastre.ParcelArea;
import org.nonius.engine.ComputationException;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.result.Result;
import org.nonius.io.Contents;
import org.nonius.io.Pipeline;
import org.nonius.model.base.Element;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Network;
import org.nonius.model.network.Parcel;
import org.nonius.model.query.Observations;
import org.nonius.model.storage.InputException;

/** A network with its links drawn in and adjusted by its own engine. It works on a copy, so editing may go on. */
public final class Computation {
    /** The copy. The result and the findings refer to its elements. */
    public final Network network;

    private final Path file;
    private final Map<EObject, EObject> copies;
    private final Map<EObject, EObject> originals = new IdentityHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Parcel, ParcelArea> areas = new IdentityHashMap<>();
    private Optional<Result> result = Optional.empty();

    /** Takes the copy; call it on the thread that edits the network. */
    public Computation(Network original, Path file) {
        this.file = file;
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false);
        network = (Network) copier.copy(original);
        copies = copier;
    }

    /** Does the work, once and on any thread. */
    public Computation run(IProgressMonitor monitor) {
        copies.forEach((original, copy) -> originals.put(copy, original));

        try {
            Contents contents = Detached.run(new Pipeline(Contents.of(network), file, Map.of())::evaluate, monitor);
            result = contents.result()
                    .filter(computed -> !Observations.enabled(network).isEmpty()
                            || contents.assessment().isPresent());
            findings.addAll(contents.findings());
            contents.assessment()
                    .ifPresent(assessment -> assessment
                            .parcels()
                            .forEach(area -> areas.put(area.boundary().parcel(), area)));
        } catch (ComputationException nothing) {
            findings.addAll(nothing.findings());
        } catch (OptionException refused) {
            findings.add(Finding.error("bad-setting", refused.getMessage()));
        } catch (InputException | IOException unreadable) {
            findings.add(Finding.error("unreadable", unreadable.getMessage()));
        }
        findings.sort(Comparator.comparing(Finding::severity));
        return this;
    }

    public Optional<Result> result() {
        return result;
    }

    /** Of a parcel of the original. */
    public Optional<ParcelArea> area(Parcel original) {
        return copy(original).filter(areas::containsKey).map(areas::get);
    }

    /** Errors first. */
    public List<Finding> findings() {
        return Collections.unmodifiableList(findings);
    }

    /** Of an element of the copy; empty for one that a link brought in. */
    public Optional<Element> original(Element copy) {
        return Optional.ofNullable((Element) originals.get(copy));
    }

    /** Of an element of the original; empty for one that was added since. */
    public Optional<Element> copy(Element original) {
        return Optional.ofNullable((Element) copies.get(original));
    }
}
