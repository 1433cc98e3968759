package org.nonius.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.nonius.model.base.Document;
import org.nonius.model.query.Renaming;
import org.nonius.model.storage.InputException;

/** Renames a point in a file and in all that are joined to it by links. */
public final class PointRenaming {
    private PointRenaming() {}

    /**
     * Changes no file unless all can be read and none has the new name.
     *
     * @return the files that changed
     */
    public static List<IFile> run(IFile file, String from, String to, IProgressMonitor monitor) throws CoreException {
        Set<IFile> family = Dependencies.family(file);
        SubMonitor progress = SubMonitor.convert(monitor, "Renaming " + from, family.size());
        Map<IFile, Document> renamed = new LinkedHashMap<>();
        for (IFile member : family) {
            progress.split(1);
            try {
                Document document = SurveyFiles.load(member);
                if (Renaming.mentions(document, to)) {
                    throw new CoreException(Status.error(member.getName() + " already has a point " + to + "."));
                }
                if (Renaming.rename(document, from, to)) {
                    renamed.put(member, document);
                }
            } catch (InputException damaged) {
                throw new CoreException(Status.error(damaged.getMessage()));
            }
        }
        file.getWorkspace()
                .run(
                        inner -> {
                            for (Map.Entry<IFile, Document> entry : renamed.entrySet()) {
                                SurveyFiles.save(entry.getValue(), entry.getKey());
                            }
                        },
                        new NullProgressMonitor());
        return List.copyOf(renamed.keySet());
    }
}
