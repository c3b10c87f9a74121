package org.towpath.ui.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.towpath.drawing.Diagram;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Catalogue;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.ui.edit.Edits;
import org.towpath.ui.properties.ListPage;
import org.towpath.ui.session.ContextMenu;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Debounce;
import org.towpath.ui.widgets.EchoGuard;
import org.towpath.ui.widgets.Widgets;

/** Every element of the project, with a search field. */
public final class ProjectView extends ViewPart implements SessionListener {
    public static final String ID = "org.towpath.ui.project";

    private Session session;
    private Edits edits;
    /** The tree's own selection changes as it is rebuilt; that is not the user's doing. */
    private final EchoGuard following = new EchoGuard();

    private Text search;
    private TreeViewer viewer;
    private Project shown;
    private Debounce later;
    private boolean stale;

    @Override
    public void createPartControl(Composite parent) {
        session = getSite().getService(Session.class);
        edits = new Edits(session);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Find by name");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new ProjectBranches(() -> search.getText().strip()));
        viewer.setLabelProvider(new NodeLabels(session));
        search.addListener(SWT.Modify, event -> filter());
        search.addListener(
                SWT.DefaultSelection,
                event -> Elements.all(shown, Element.class).stream()
                        .filter(element -> event.detail != SWT.ICON_CANCEL
                                && ProjectBranches.matches(
                                        element, search.getText().strip()))
                        .findFirst()
                        .ifPresent(session::reveal));
        viewer.addSelectionChangedListener(event -> {
            if (!following.isOn()) {
                session.select(
                        ProjectBranches.elements(viewer.getStructuredSelection().toArray()));
            }
        });
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                setFocus();
            } else if (event.keyCode == SWT.ESC) {
                search.setText("");
            }
        });
        // GTK's own double click is lost when the first click keeps the other views busy for long.
        viewer.getTree()
                .addListener(
                        SWT.MouseDoubleClick,
                        event -> Optional.ofNullable(viewer.getTree().getItem(new Point(event.x, event.y)))
                                .ifPresent(item -> open(item.getData())));
        viewer.getTree().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                edits.delete();
            } else if (event.character == SWT.CR) {
                open(viewer.getStructuredSelection().getFirstElement());
            }
        });
        PartSelection.publish(getSite(), parent).addMenu(viewer.getTree(), ContextMenu.TREE, this::fillMenu);
        later = new Debounce(parent, this::catchUp);
        session.listen(parent, this);
        modelChanged();
    }

    public void startSearch() {
        search.setFocus();
        search.selectAll();
    }

    @Override
    public void setFocus() {
        viewer.getTree().setFocus();
    }

    @Override
    public void modelChanged() {
        if (shown == session.project()) {
            resultsChanged();
            return;
        }
        following.during(() -> {
            shown = session.project();
            viewer.setInput(List.of(shown));
            search.setText("");
            viewer.expandToLevel(shown, 1);
            shown.getDesigns().stream().limit(1).forEach(design -> viewer.expandToLevel(design, 1));
        });
    }

    @Override
    public void resultsChanged() {
        stale = true;
        later.request();
    }

    private void catchUp() {
        if (stale && !session.history().isPreviewing()) {
            stale = false;
            following.during(viewer::refresh);
        }
    }

    @Override
    public void selectionChanged() {
        catchUp();
        if (!ProjectBranches.elements(viewer.getStructuredSelection().toArray()).equals(session.selection())) {
            following.during(() -> viewer.setSelection(new StructuredSelection(session.selection()), true));
        }
    }

    private void filter() {
        following.during(() -> {
            viewer.refresh();
            if (!search.getText().isBlank()) {
                viewer.expandAll();
            }
            viewer.setSelection(
                    new StructuredSelection(session.selection()),
                    search.getText().isBlank());
        });
    }

    private void open(Object node) {
        if (node instanceof Element element
                && (element instanceof Design || Diagram.showing(element).isPresent())) {
            session.reveal(element);
        } else if (node != null) {
            viewer.setExpandedState(node, !viewer.getExpandedState(node));
        }
    }

    private void fillMenu(IMenuManager menu) {
        Object node = viewer.getStructuredSelection().getFirstElement();
        Element element =
                node instanceof ProjectBranches.Folder folder ? folder.owner() : node == null ? shown : (Element) node;
        Diagram.of(element)
                .forEach(diagram -> menu.add(Widgets.action(
                        "Open " + diagram.sheet().title().toLowerCase(Locale.ROOT), () -> Diagrams.open(diagram))));
        menu.add(new Separator());
        edits.fillAdditions(menu, element);
        menu.add(new Separator());
        ListPage.fill(menu, element);
        if (element instanceof Catalogue) {
            MenuManager builtIn = new MenuManager("Add a built-in entry");
            Map<EClass, MenuManager> byType = new LinkedHashMap<>();
            for (CatalogueEntry entry : Catalogues.available(shown, CatalogueEntry.class).stream()
                    .filter(Catalogues::isBuiltIn)
                    .toList()) {
                byType.computeIfAbsent(entry.eClass(), type -> new MenuManager(Metamodel.label(type)))
                        .add(Widgets.action(
                                entry.getName(),
                                () -> session.make(
                                        "Add " + entry.getName(), () -> List.of(Catalogues.use(shown, entry)))));
            }
            byType.values().forEach(builtIn::add);
            menu.add(builtIn);
        }
        edits.fill(menu, node != null);
    }
}
