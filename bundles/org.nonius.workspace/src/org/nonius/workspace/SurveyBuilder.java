package org.nonius.workspace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.nonius.model.base.Document;
import org.nonius.model.base.Element;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Validation;
import org.nonius.model.network.Link;
import org.nonius.model.network.Network;
import org.nonius.model.storage.InputException;

/** Validates and adjusts each changed file and all that depend on it, and keeps links pointing at files that moved. */
@NonNullByDefault({})
public final class SurveyBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.nonius.workspace.builder";

    private final Set<IPath> changed = new HashSet<>();
    /** From the old path to the new one. */
    private final Map<IPath, IPath> moves = new HashMap<>();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        List<IFile> files = SurveyFiles.in(getProject());
        boolean full = kind == FULL_BUILD || getDelta(getProject()) == null;
        for (IProject project : linkedProjects(files)) {
            IResourceDelta delta = getDelta(project);
            if (delta != null) {
                delta.accept(this::note);
            }
        }
        Set<IFile> dependents = Dependencies.dependents(changed, files);
        List<IFile> due = files.stream()
                .filter(file -> full || changed.contains(file.getFullPath()) || dependents.contains(file))
                .toList();
        SubMonitor progress = SubMonitor.convert(monitor, "Adjusting", 2 * due.size());
        for (IFile file : due) {
            progress.split(1);
            followMoves(file);
        }
        for (IFile file : due) {
            progress.subTask(file.getName());
            check(file, progress.split(1));
        }
        // After a cancelled build these stay, so that the next one catches up.
        changed.clear();
        moves.clear();
        return linkedProjects(files).toArray(IProject[]::new);
    }

    /** Only what is written needs a lock, so that saving never waits for an adjustment. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    private boolean note(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile
                && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & ~IResourceDelta.MARKERS) != 0)) {
            changed.add(delta.getFullPath());
            if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
                moves.put(delta.getFullPath(), delta.getMovedToPath());
            } else if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
                moves.put(delta.getMovedFromPath(), delta.getFullPath());
            }
        }
        return true;
    }

    private Set<IProject> linkedProjects(List<IFile> files) {
        Set<IProject> projects = new LinkedHashSet<>(List.of(getProject()));
        for (IFile file : files) {
            Dependencies.of(file).stream()
                    .filter(path -> path.segmentCount() > 1 && !path.segment(0).equals(".."))
                    .forEach(path ->
                            projects.add(getProject().getWorkspace().getRoot().getProject(path.segment(0))));
        }
        return projects;
    }

    private void followMoves(IFile file) throws CoreException {
        if (moves.isEmpty()) {
            return;
        }
        IPath now = file.getFullPath();
        IPath before = moves.keySet().stream()
                .filter(old -> moves.get(old).equals(now))
                .findFirst()
                .orElse(now);
        try {
            boolean edited = false;
            Document document = SurveyFiles.load(file);
            for (Link link : document instanceof Network network ? network.getLinks() : List.<Link>of()) {
                IPath target = Dependencies.target(before, link);
                String path = Dependencies.linkPath(now, moves.getOrDefault(target, target));
                if (!file.getWorkspace().getRoot().exists(Dependencies.target(now, link))
                        && !path.equals(link.getPath())) {
                    link.setPath(path);
                    edited = true;
                }
            }
            if (edited) {
                SurveyFiles.save(document, file);
            }
        } catch (InputException damaged) {
            // The check that follows reports it.
        }
    }

    private static void check(IFile file, IProgressMonitor monitor) throws CoreException {
        List<Finding> findings;
        Function<Element, Optional<Element>> own = Optional::of;
        try {
            Document document = SurveyFiles.load(file);
            if (document instanceof Network network) {
                Dependencies.record(file, network);
                Computation computation = new Computation(network, SurveyFiles.path(file)).run(monitor);
                findings = computation.findings();
                own = computation::original;
            } else {
                findings = Validation.check(document);
            }
        } catch (InputException damaged) {
            findings = List.of(Finding.error("unreadable", damaged.getMessage())
                    .about("line " + damaged.location().line()));
        }
        List<Finding> found = findings;
        Function<Element, Optional<Element>> toOwn = own;
        file.getWorkspace()
                .run(
                        inner -> {
                            if (file.exists()) {
                                Markers.replace(file, found, toOwn);
                            }
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }
}
