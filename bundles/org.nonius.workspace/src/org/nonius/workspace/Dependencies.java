package org.nonius.workspace;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.nonius.model.network.Link;
import org.nonius.model.network.Network;

/** Which files link which. The builder records it on each network, so that no file has to be opened to ask. */
public final class Dependencies {
    private static final QualifiedName LINKS = new QualifiedName("org.nonius.workspace", "links");

    private Dependencies() {}

    /** The workspace path that a link leads to. */
    public static IPath target(IPath networkFile, Link link) {
        return networkFile.removeLastSegments(1).append(Objects.toString(link.getPath(), ""));
    }

    /** What a link to the target holds. */
    public static String linkPath(IPath networkFile, IPath target) {
        return target.makeRelativeTo(networkFile.removeLastSegments(1)).toPortableString();
    }

    /** The workspace paths of the files that a file links, as of its last build; none if it is gone. */
    public static List<IPath> of(IFile file) {
        try {
            return Objects.toString(file.getPersistentProperty(LINKS), "")
                    .lines()
                    .map(IPath::fromPortableString)
                    .toList();
        } catch (CoreException gone) {
            return List.of();
        }
    }

    /** Whether the goal is among these files, or among those that they link at any depth. */
    public static boolean leadTo(List<IPath> files, IPath goal) {
        Set<IPath> reached = new HashSet<>();
        for (Deque<IPath> queue = new ArrayDeque<>(files); !queue.isEmpty(); queue.remove()) {
            if (reached.add(queue.peek())
                    && ResourcesPlugin.getWorkspace().getRoot().findMember(queue.peek()) instanceof IFile file) {
                queue.addAll(of(file));
            }
        }
        return reached.contains(goal);
    }

    /** The files that link one of these paths, directly or through others. */
    public static Set<IFile> dependents(Collection<IPath> paths, List<IFile> candidates) {
        Set<IPath> reached = new HashSet<>(paths);
        Set<IFile> dependents = new LinkedHashSet<>();
        for (int before = -1; dependents.size() > before; ) {
            before = dependents.size();
            for (IFile file : candidates) {
                if (!Collections.disjoint(of(file), reached)) {
                    dependents.add(file);
                    reached.add(file.getFullPath());
                }
            }
        }
        return dependents;
    }

    /** The file and all that are joined to it by links, in either direction. */
    public static Set<IFile> family(IFile file) throws CoreException {
        IWorkspaceRoot root = file.getWorkspace().getRoot();
        List<IFile> all = SurveyFiles.in(root);
        Set<IFile> family = new LinkedHashSet<>(List.of(file));
        for (int before = 0; family.size() > before; ) {
            before = family.size();
            family.addAll(dependents(family.stream().map(IFile::getFullPath).toList(), all));
            for (IFile member : List.copyOf(family)) {
                of(member).stream()
                        .map(root::findMember)
                        .filter(found -> found != null && SurveyFiles.isSurveyFile(found))
                        .forEach(found -> family.add((IFile) found));
            }
        }
        return family;
    }

    static void record(IFile file, Network network) throws CoreException {
        file.setPersistentProperty(
                LINKS,
                network.getLinks().stream()
                        .map(link -> target(file.getFullPath(), link).toPortableString())
                        .collect(Collectors.joining("\n")));
    }
}
