package org.nonius.ui.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.nonius.model.base.Document;
import org.nonius.model.base.Element;
import org.nonius.model.check.Location;
import org.nonius.model.storage.InputException;
import org.nonius.ui.Background;
import org.nonius.ui.Editors;
import org.nonius.ui.Widgets;
import org.nonius.workspace.Markers;
import org.nonius.workspace.SurveyFiles;

/**
 * An editor of pages on one document. It loads in the background, and never saves a file that it could not read whole.
 */
public abstract class DocumentEditor<D extends Document> extends MultiPageEditorPart implements IGotoMarker {
    private static final Color NOTICE = new Color(255, 243, 200);
    private static final Color COMPLAINT = new Color(255, 221, 221);

    private final Class<D> type;
    private final IUndoContext undoContext = new ObjectUndoContext(this);
    private final Background loading = new Background("Opening");
    private final List<Page> pages = new ArrayList<>();
    private final Set<Page> outdated = new HashSet<>();
    private final Companions companions = new Companions(this);
    private DiskWatcher watcher;
    private UndoRedoActionGroup undoActions;
    private EditSession<D> session;
    private CLabel banner;
    private String complaint = "";
    private boolean saving;
    private Runnable afterLoading = () -> {};

    protected DocumentEditor(Class<D> type) {
        this.type = type;
    }

    /** Called after each loading. */
    protected abstract List<Page> createPages(EditSession<D> opened);

    /** The editable values of an element, for the Properties view. */
    protected abstract <E extends Element> List<Field<E>> fieldsOf(E element);

    /** After each edit, undo and redo. */
    protected void documentChanged() {}

    /** Another file of the workspace changed. */
    protected void otherFileChanged(IPath path) {}

    /** What the banner says while there is no complaint; empty to hide it. */
    protected String notice() {
        return "";
    }

    /** Empty while it loads, and for a damaged file. */
    public final Optional<EditSession<D>> session() {
        return Optional.ofNullable(session);
    }

    public final IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    public final String bannerText() {
        return banner.getText();
    }

    /** Brings the page of this class to the front. */
    public final <P extends Page> P show(Class<P> kind) {
        Page page = pages.stream().filter(kind::isInstance).findFirst().orElseThrow();
        setActivePage(pages.indexOf(page));
        return kind.cast(page);
    }

    /** Selects an element on the page that shows it best. */
    public final void reveal(Element element) {
        session.select(List.of(element), null);
        pages.stream()
                .filter(page -> page.isHomeOf(element))
                .findFirst()
                .ifPresent(page -> setActivePage(pages.indexOf(page)));
    }

    /** Like the above, by an address in the saved file, as soon as that is loaded. */
    public final void reveal(String address) {
        revealFirst(document -> SurveyFiles.at(document, address).stream());
    }

    /** Like the above, for the first element that a search finds. */
    public final void revealFirst(Function<Document, Stream<Element>> search) {
        afterLoading = () -> search.apply(session.root()).findFirst().ifPresent(this::reveal);
        if (session != null) {
            runAfterLoading();
        }
    }

    @Override
    public final void gotoMarker(IMarker marker) {
        if (!Editors.reveal(new Location(
                marker.getAttribute(Markers.SOURCE_FILE, ""), marker.getAttribute(Markers.SOURCE_LINE, 0)))) {
            reveal(marker.getAttribute(Markers.ADDRESS, ""));
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IFileEditorInput)) {
            throw new PartInitException("Import the file into a project to open it.");
        }
        super.init(site, input);
        setPartName(input.getName());
        site.setSelectionProvider(companions);
        undoActions = new UndoRedoActionGroup(site, undoContext, true);
        watcher = new DiskWatcher(this);
    }

    @Override
    public final boolean isDirty() {
        return session != null && session.isDirty();
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(session == null || !watcher.mayOverwrite() || !save(file()));
    }

    @Override
    public final void doSaveAs() {
        SaveAsDialog dialog = new SaveAsDialog(getSite().getShell());
        dialog.setOriginalFile(file());
        if (dialog.open() == Window.OK) {
            IPath path = dialog.getResult();
            IFile target = file().getWorkspace()
                    .getRoot()
                    .getFile(
                            file().getFileExtension().equals(path.getFileExtension())
                                    ? path
                                    : path.addFileExtension(file().getFileExtension()));
            if (save(target)) {
                follow(target);
            }
        }
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return session != null;
    }

    @Override
    public final void setFocus() {
        // All editors of a kind share their action bars.
        undoActions.fillActionBars(getEditorSite().getActionBars());
        getEditorSite().getActionBars().updateActionBars();
        visiblePage().ifPresentOrElse(Page::setFocus, getContainer()::setFocus);
    }

    @Override
    public final <T> T getAdapter(Class<T> adapter) {
        Object companion = companions.adapt(adapter);
        return companion == null ? super.getAdapter(adapter) : adapter.cast(companion);
    }

    @Override
    public void dispose() {
        loading.cancel();
        pages.forEach(Page::dispose);
        if (watcher != null) {
            watcher.dispose();
            undoActions.dispose();
        }
        OperationHistoryFactory.getOperationHistory().dispose(undoContext, true, true, true);
        super.dispose();
    }

    @Override
    protected final Composite createPageContainer(Composite parent) {
        Composite column = Widgets.column(parent);
        banner = new CLabel(column, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
        Composite container = Widgets.fill(new Composite(column, SWT.NONE));
        container.setLayout(new FillLayout());
        return container;
    }

    @Override
    protected final void createPages() {
        load();
    }

    @Override
    protected final void pageChange(int index) {
        super.pageChange(index);
        updateVisiblePage();
    }

    /** Marks all pages as outdated, and brings the visible one and the banner up to date. */
    protected final void refreshPages() {
        outdated.addAll(pages);
        updateVisiblePage();
        companions.refresh();
        updateBanner();
    }

    protected final void updateBanner() {
        String text = complaint.isEmpty() ? notice() : complaint;
        banner.setText(text.replace("&", "&&"));
        banner.setForeground(new Color(0, 0, 0));
        banner.setBackground(!complaint.isEmpty() ? COMPLAINT : text.startsWith("Stale") ? NOTICE : null);
    }

    final void follow(IFile moved) {
        setInputWithNotify(new FileEditorInput(moved));
        setPartName(moved.getName());
        watcher.synchronise();
    }

    final void load() {
        int front = Math.max(0, getActivePage());
        session = null;
        replacePages(List.of(), "Opening " + file().getName() + " …");
        firePropertyChange(PROP_DIRTY);
        watcher.synchronise();
        IFile file = file();
        loading.start(monitor -> read(file), loaded -> {
            Object content = loaded.orElse("Opening was cancelled.");
            if (type.isInstance(content)) {
                session = new EditSession<>(type.cast(content), this::file, undoContext, new Changes());
                complaint = "";
                replacePages(createPages(session), "");
                setActivePage(Math.min(front, pages.size() - 1));
                refreshPages();
                runAfterLoading();
            } else {
                replacePages(
                        List.of(),
                        content instanceof Document
                                ? "The file's content does not match its ending."
                                : content + "\n\nThe file is left as it is.");
            }
        });
    }

    final boolean isSaving() {
        return saving;
    }

    /** The user waits meanwhile, so the document cannot change under the writer. */
    private boolean save(IFile target) {
        saving = true;
        boolean saved = Background.runAndWait(
                getSite().getShell(), "Save", progress -> SurveyFiles.save(session.root(), target));
        saving = false;
        if (saved) {
            watcher.synchronise();
            session.markSaved();
            firePropertyChange(PROP_DIRTY);
        }
        return saved;
    }

    /** The document, or else the message. */
    private static Object read(IFile file) {
        try {
            return SurveyFiles.load(file);
        } catch (InputException damaged) {
            return damaged.getMessage();
        }
    }

    private void runAfterLoading() {
        afterLoading.run();
        afterLoading = () -> {};
    }

    private void replacePages(List<Page> next, String message) {
        pages.forEach(Page::dispose);
        pages.clear();
        while (getPageCount() > 0) {
            removePage(getPageCount() - 1);
        }
        if (next.isEmpty()) {
            Composite column = Widgets.column(getContainer());
            Widgets.setPlain(Widgets.stretch(new Label(Widgets.bar(column, 1), SWT.WRAP)), message);
            setPageText(addPage(column), "File");
            setActivePage(0);
        }
        next.forEach(page -> setPageText(addPage(page.create(getContainer())), page.title()));
        pages.addAll(next);
        outdated.addAll(next);
    }

    private Optional<Page> visiblePage() {
        return getActivePage() >= 0 && getActivePage() < pages.size()
                ? Optional.of(pages.get(getActivePage()))
                : Optional.empty();
    }

    private void updateVisiblePage() {
        visiblePage().ifPresent(page -> {
            if (outdated.remove(page)) {
                page.refresh();
            }
            page.showSelection();
        });
    }

    /** Passes on what happens in the session. */
    private final class Changes implements EditSession.Observer {
        @Override
        public void changed() {
            complaint = "";
            documentChanged();
            refreshPages();
            firePropertyChange(PROP_DIRTY);
        }

        @Override
        public void selected(Object source) {
            visiblePage().filter(page -> page != source).ifPresent(Page::showSelection);
            companions.selectionChanged();
        }

        @Override
        public void complained(String message) {
            complaint = message;
            updateBanner();
        }
    }
}
