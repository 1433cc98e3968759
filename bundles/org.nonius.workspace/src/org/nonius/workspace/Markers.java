package org.nonius.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.nonius.model.base.Element;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Severity;

/** Findings as problem markers. */
public final class Markers {
    public static final String TYPE = "org.nonius.workspace.finding";
    /** The attribute with the address of the element, as {@link SurveyFiles#address} gives it. */
    public static final String ADDRESS = "address";

    /** For an element that a link brought in: the path of its own file, and its line there. */
    public static final String SOURCE_FILE = "sourceFile";

    public static final String SOURCE_LINE = "sourceLine";

    /** More would only bury the first ones. */
    private static final int MOST = 500;

    private Markers() {}

    /** Replaces the file's markers. The function gives the file's own element for that of a finding. */
    static void replace(IFile file, List<Finding> findings, Function<Element, Optional<Element>> own)
            throws CoreException {
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        for (Finding finding : findings.subList(0, Math.min(MOST, findings.size()))) {
            Map<String, Object> attributes = new HashMap<>();
            attributes.put(IMarker.MESSAGE, finding.message());
            attributes.put(
                    IMarker.SEVERITY,
                    finding.severity() == Severity.ERROR
                            ? IMarker.SEVERITY_ERROR
                            : finding.severity() == Severity.WARNING
                                    ? IMarker.SEVERITY_WARNING
                                    : IMarker.SEVERITY_INFO);
            attributes.put(IMarker.LOCATION, finding.subject().isEmpty() ? "whole file" : finding.subject());
            finding.element().flatMap(own).ifPresent(element -> attributes.put(ADDRESS, SurveyFiles.address(element)));
            finding.location()
                    .filter(place -> !attributes.containsKey(ADDRESS))
                    .ifPresent(
                            place -> attributes.putAll(Map.of(SOURCE_FILE, place.file(), SOURCE_LINE, place.line())));
            file.createMarker(TYPE, attributes);
        }
        if (findings.size() > MOST) {
            file.createMarker(
                    TYPE,
                    Map.of(
                            IMarker.MESSAGE,
                            findings.size() - MOST + " more findings are listed in the results.",
                            IMarker.SEVERITY,
                            IMarker.SEVERITY_WARNING));
        }
    }
}
