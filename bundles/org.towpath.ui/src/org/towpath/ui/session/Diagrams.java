package org.towpath.ui.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.towpath.analysis.run.Inputs;
import org.towpath.drawing.Diagram;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;

/** Opens editors and views. */
public final class Diagrams {
    private static final String EDITOR = "org.towpath.diagram.editor";
    private static final String OVERVIEW = "org.towpath.ui.overview";
    private static final String START = "org.towpath.ui.start";

    private Diagrams() {}

    public static IEditorPart openOverview() {
        return open(new PageInput("Overview", OVERVIEW), OVERVIEW);
    }

    public static void openStartPage() {
        open(new PageInput("Start", START), START);
    }

    public static IEditorPart open(Diagram<?> diagram) {
        return open(new DiagramInput(diagram), EDITOR);
    }

    public static IEditorPart open(IEditorInput input, String editorId) {
        try {
            return page().openEditor(input, editorId);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    public static IViewPart openView(String viewId) {
        try {
            return page().showView(viewId);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Opens the diagram that shows an element, unless the one in front already has the same subject. */
    public static void show(Element element) {
        IEditorPart front = page().getActiveEditor();
        if (element instanceof Design && Diagram.showing(element).isEmpty()) {
            Diagram.under(element).stream().findFirst().ifPresentOrElse(Diagrams::open, Diagrams::openOverview);
        }
        Diagram.showing(element).ifPresent(diagram -> {
            if (!(front != null
                    && front.getEditorInput() instanceof DiagramInput input
                    && input.diagram().subject() == diagram.subject())) {
                open(diagram);
            }
        });
    }

    /** Gives the keyboard to the tab in front. */
    public static void focusFront() {
        Optional.ofNullable(page().getActiveEditor()).ifPresent(editor -> {
            page().activate(editor);
            editor.setFocus();
        });
    }

    /** From now on, going to the tab of another design selects that, so that the views are about what is in front. */
    public static void followTabs(Session session) {
        page().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference reference) {
                if (reference.getPart(false) instanceof IEditorPart editor
                        && editor.getEditorInput() instanceof DiagramInput input) {
                    Element subject = input.diagram().subject();
                    Element design = Inputs.scope(subject);
                    boolean elsewhere = session.selection().stream()
                            .map(Inputs::scope)
                            .anyMatch(other -> other instanceof Design && other != design);
                    if (elsewhere && session.holds(subject)) {
                        session.select(List.of(subject));
                    }
                }
            }
        });
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }
}
