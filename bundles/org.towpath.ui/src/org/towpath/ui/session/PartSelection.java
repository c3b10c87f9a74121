package org.towpath.ui.session;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.towpath.model.core.Element;

/**
 * What a view or an editor tells Eclipse is selected, and the context menus that act on it. It holds elements of the
 * open project, never tree nodes, edit parts or rows.
 */
public final class PartSelection implements ISelectionProvider {
    private final IWorkbenchPartSite site;
    private final Session session;
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private List<Element> elements;
    private int menus;

    private PartSelection(IWorkbenchPartSite site) {
        this.site = site;
        session = site.getService(Session.class);
        elements = session.selection();
    }

    /** Publishes the session's selection as a part's, for as long as its widget lives. Call it as the part is built. */
    public static PartSelection publish(IWorkbenchPartSite site, Widget owner) {
        PartSelection selection = new PartSelection(site);
        site.setSelectionProvider(selection);
        selection.session.listen(owner, selection.new Follower());
        return selection;
    }

    public Session session() {
        return session;
    }

    /** Publishes other elements than the session's, such as those of a table's rows, until its selection changes. */
    public void show(List<Element> chosen) {
        if (!chosen.equals(elements)) {
            elements = List.copyOf(chosen);
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> SafeRunner.run(() -> listener.selectionChanged(event)));
        }
    }

    /** Gives a control a context menu that is filled each time it opens, and ends with what plug-ins add. */
    public void addMenu(Control control, ContextMenu kind, IMenuListener filler) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> {
            filler.menuAboutToShow(menu);
            menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
        control.setMenu(manager.createContextMenu(control));
        control.addListener(SWT.Dispose, event -> manager.dispose());
        // Eclipse keeps one model for each first id of a part, so two tables must not start with the same.
        menus++;
        for (String id : List.of(site.getId() + "#" + menus, kind.id(), ContextMenu.ANY)) {
            if (site instanceof IEditorSite editor) {
                editor.registerContextMenu(id, manager, this, false);
            } else {
                site.registerContextMenu(id, manager, this);
            }
        }
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(elements);
    }

    /** Selects its elements in the session, and so in every part. */
    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection structured) {
            session.select(Stream.of(structured.toArray())
                    .filter(Element.class::isInstance)
                    .map(Element.class::cast)
                    .toList());
            show(session.selection());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }

    private final class Follower implements SessionListener {
        @Override
        public void selectionChanged() {
            show(session.selection());
        }

        @Override
        public void modelChanged() {
            if (!session.history().isPreviewing()) {
                show(elements.stream().filter(session::holds).toList());
            }
        }
    }
}
