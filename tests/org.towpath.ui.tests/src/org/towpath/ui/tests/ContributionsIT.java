package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.ui.properties.ListPage;
import org.towpath.ui.properties.PropertiesView;
import org.towpath.ui.results.FindingsView;
import org.towpath.ui.results.ResultsView;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Session;
import org.towpath.ui.tree.ProjectView;

/** The menu items in this bundle's plugin.xml appear where they should, and act on what is selected. */
class ContributionsIT {
    private static final String FOR_LINES = "Mark the line";

    @RegisterExtension
    final Desk desk = new Desk();

    private FloatingStructure pier;
    private MooringLine line;

    @BeforeEach
    void open() {
        desk.openExample("verudela");
        pier = desk.find(FloatingStructure.class, "Pier A");
        line = Elements.all(pier, MooringLine.class).get(0);
    }

    @Test
    void everyPartHasTheSessionAndPublishesItsSelection() {
        desk.session.select(List.of(line));
        for (IWorkbenchPart part : List.of(
                Diagrams.page().getActiveEditor(),
                Diagrams.openView(ProjectView.ID),
                Diagrams.openView(PropertiesView.ID),
                Diagrams.openView(ResultsView.ID))) {
            assertSame(desk.session, part.getSite().getService(Session.class));
            assertEquals(
                    new StructuredSelection(line),
                    part.getSite().getSelectionProvider().getSelection());
        }
        Diagrams.focusFront();
        Diagrams.page().getActiveEditor().getSite().getSelectionProvider().setSelection(new StructuredSelection(pier));
        assertEquals(List.of(pier), desk.session.selection());
        assertEquals(new StructuredSelection(pier), Diagrams.page().getSelection());
    }

    @Test
    void theTreeOffersAnItemOnlyForWhatItIsMeantFor() {
        Diagrams.openView(ProjectView.ID);
        Tree tree = Desk.controls(Tree.class).findFirst().orElseThrow();
        desk.session.select(List.of(pier));
        assertEquals(List.of("Mark from the tree"), itemsAfter("Delete", tree));
        desk.session.select(List.of(line));
        assertEquals(List.of(FOR_LINES, "Mark from the tree"), itemsAfter("Delete", tree));
        choose(tree, FOR_LINES);
        assertEquals(List.of(line), marked());
        desk.session.history().undo();
        assertEquals(List.of(), marked());
    }

    @Test
    void theDiagramOffersItsElementsAndNotItsEditParts() {
        Diagrams.focusFront();
        Control canvas = Diagrams.page()
                .getActiveEditor()
                .getAdapter(GraphicalViewer.class)
                .getControl();
        desk.session.select(List.of());
        assertEquals(List.of(), itemsAfter("Fit the drawing", canvas));
        desk.session.select(List.of(line));
        assertEquals(List.of(FOR_LINES, "Mark from the diagram"), itemsAfter("Fit the drawing", canvas));
        choose(canvas, FOR_LINES);
        assertEquals(List.of(line), marked());
    }

    @Test
    void aListOffersItsSelectedRows() {
        ListPage.open(pier, MooringPackage.Literals.MOORING_LINE);
        Desk.settle();
        Table table = ((ListPage) Diagrams.page().getActiveEditor()).viewer().getTable();
        table.setSelection(0, 1);
        assertEquals(List.of(FOR_LINES, "Mark from the table"), itemsAfter("Delete", table));
        choose(table, FOR_LINES);
        assertEquals(Elements.all(pier, MooringLine.class).subList(0, 2), marked());
    }

    @Test
    void aFindingOffersItsOwnElementAndNotTheOneSelectedElsewhere() {
        desk.session.select(List.of(desk.session.project()));
        Diagrams.openView(FindingsView.ID);
        Desk.settle();
        Table findings = tableHeaded("Kind");
        findings.setSelection(0);
        String named = findings.getItem(0).getText(1);
        choose(findings, "Mark from the results");
        assertEquals(1, marked().size());
        assertTrue(named.endsWith(Names.of(marked().get(0))), named);
        assertFalse(marked().contains(desk.session.project()));
    }

    @Test
    void eachTableOfOnePartHasItsOwnMenu() {
        Diagrams.openView(ResultsView.ID);
        Desk.showResult("All verdicts");
        Table verdicts = tableHeaded("Subject");
        verdicts.setSelection(0);
        assertEquals(List.of("Mark from the results"), itemsAfter("Copy the whole table", verdicts));
        desk.session.select(List.of(line));
        Desk.settle();
        assertTrue(itemsAfter("Copy the whole table", tableHeaded("Element")).contains("Mark from the results"));
    }

    private List<Element> marked() {
        return desk.all(Element.class).stream()
                .filter(element -> MarkAsSurveyed.MARK.equals(element.getAssumptions()))
                .toList();
    }

    private static Table tableHeaded(String first) {
        return Desk.controls(Table.class)
                .filter(table -> table.getColumnCount() > 0
                        && first.equals(table.getColumn(0).getText()))
                .findFirst()
                .orElseThrow();
    }

    /** All that follows the workbench's own last item, so that a stray one of Eclipse's would show too. */
    private static List<String> itemsAfter(String last, Control control) {
        Menu menu = show(control);
        List<String> items = Stream.of(menu.getItems())
                .map(item -> item.getText().replace("&", ""))
                .filter(text -> !text.isEmpty())
                .toList();
        hide(menu);
        assertTrue(items.contains(last), items::toString);
        return items.subList(items.indexOf(last) + 1, items.size()).stream()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private static void choose(Control control, String label) {
        Menu menu = show(control);
        MenuItem item = Stream.of(menu.getItems())
                .filter(candidate -> label.equals(candidate.getText()))
                .findFirst()
                .orElseThrow();
        assertTrue(item.isEnabled());
        item.notifyListeners(SWT.Selection, new Event());
        hide(menu);
    }

    private static Menu show(Control control) {
        control.notifyListeners(SWT.MenuDetect, new Event());
        control.getMenu().notifyListeners(SWT.Show, new Event());
        return control.getMenu();
    }

    private static void hide(Menu menu) {
        menu.notifyListeners(SWT.Hide, new Event());
        Desk.settle();
    }
}
