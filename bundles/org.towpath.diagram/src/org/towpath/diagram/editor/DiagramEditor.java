package org.towpath.diagram.editor;

import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.towpath.drawing.Diagram;
import org.towpath.model.core.Element;
import org.towpath.ui.session.DiagramInput;
import org.towpath.ui.session.Page;
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Images;

/** Edits any diagram. Undo and saving belong to the project, not to this editor. */
public final class DiagramEditor extends Page implements SessionListener {
    private final GraphicalViewer viewer = new ScrollingGraphicalViewer();
    private final EditDomain domain = new DefaultEditDomain(this);
    private Session session;
    private DiagramStage stage;
    private Palette palette;
    private SelectionLink selection;
    private EditorBar bar;

    public DiagramStage stage() {
        return stage;
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        super.init(site, input);
        session = site.getService(Session.class);
        stage = new DiagramStage(session, diagram());

        setTitleImage(Images.of(stage.subject().eClass()));
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        // Before the bar's controls, so that the editor has closed before they hear that its subject is gone.
        session.listen(page, this);
        bar = new EditorBar(page, stage);
        palette = new Palette(page, stage, domain);
        createViewer(page);
        selection = new SelectionLink(stage, viewer);
        CanvasInput.attach(stage, viewer, PartSelection.publish(getSite(), page));
        stage.onChange(this::repaint);
        selectionChanged();
    }

    private void createViewer(Composite page) {
        FigureCanvas canvas = (FigureCanvas) viewer.createControl(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);
        domain.addViewer(viewer);
        // The stage pans and zooms in doubles; GEF's own scrolling is in whole pixels and has an end.
        canvas.setScrollBarVisibility(FigureCanvas.NEVER);
        canvas.getViewport().setContentsTracksWidth(true);
        canvas.getViewport().setContentsTracksHeight(true);
        viewer.setEditPartFactory((context, model) ->
                model instanceof Element element ? new ItemPart(stage, element) : new SheetPart(stage));
        viewer.setContents(stage);
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == GraphicalViewer.class ? type.cast(viewer) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        domain.setActiveTool(null);
        super.dispose();
    }

    @Override
    public void modelChanged() {
        if (session.holds(stage.subject())) {
            setPartName(diagram().title());
            stage.redraw();
            if (!session.history().isPreviewing()) {
                palette.refresh();
                selectionChanged();
            }
        } else if (!session.history().isPreviewing()) {
            getSite().getPage().closeEditor(this, false);
        }
    }

    @Override
    public void resultsChanged() {
        if (session.holds(stage.subject())) {
            stage.redraw();
        }
    }

    @Override
    public void selectionChanged() {
        selection.follow();
        bar.refresh();
    }

    @Override
    public void revealed(Element element) {
        stage.reveal(element);
    }

    private Diagram<?> diagram() {
        return ((DiagramInput) getEditorInput()).diagram();
    }

    private void repaint() {
        selection.quietly(() -> viewer.getContents().refresh());
    }
}
