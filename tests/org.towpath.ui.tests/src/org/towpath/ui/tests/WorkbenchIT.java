package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.towpath.diagram.editor.DiagramEditor;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.Release;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Examples;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.RecentFiles;

class WorkbenchIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void everyBundleOfTheProductResolves() {
        for (Bundle bundle :
                FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles()) {
            assertNotEquals(Bundle.INSTALLED, bundle.getState(), bundle.getSymbolicName());
        }
        assertEquals(
                Release.VERSION,
                Platform.getBundle("org.towpath.model").getVersion().toString().replaceFirst("\\.\\w+$", ""));
    }

    @Test
    void oneClickOnTheStartPageGivesACalculatedHarbour() {
        Event click = new Event();
        click.button = 1;
        Desk.controls(Canvas.class)
                .filter(card -> Examples.file("verudela").equals(card.getData()))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.MouseUp, click);
        Desk.await(() -> Diagrams.page().getActiveEditor() instanceof DiagramEditor);
        Desk.settle();
        assertFalse(desk.session
                .results()
                .of(desk.find(FloatingStructure.class, "Pier A"))
                .isEmpty());
        assertEquals(Optional.empty(), desk.session.file(), "saving must not overwrite the example");
    }

    @Test
    void everyElementOfEveryExampleCanBeShown() {
        for (Path file : Examples.files()) {
            desk.files.openExample(file);
            Set<EClass> seen = new HashSet<>();
            for (Element element : desk.all(Element.class)) {
                if (seen.add(element.eClass())) {
                    desk.session.reveal(element);
                    Desk.settle();
                    assertTrue(
                            Desk.shows(Metamodel.label(element.eClass()) + ": "),
                            () -> file + " " + Names.path(element));
                }
            }
        }
    }

    @Test
    void propertiesTakeADecimalCommaAndRefuseWhatIsOutOfRange() {
        desk.openExample("verudela");
        MooringLine line = desk.find(MooringLine.class, "A-S1");
        desk.session.select(List.of(line, desk.find(MooringLine.class, "A-S4")));
        Desk.type("depth", "2,5");
        assertEquals(2.5, line.getAnchor().getDepth());
        assertEquals(2.5, desk.find(MooringLine.class, "A-S4").getAnchor().getDepth());
        assertEquals("2.5", Desk.type("depth", "-1").getText());
        assertTrue(Desk.shows("depth must be from 0 to 11000 m"));
        desk.edits.undo();
        assertEquals(4, line.getAnchor().getDepth());
    }

    @Test
    void aSelectedLineShowsItsWorking() {
        desk.openExample("verudela");
        desk.session.select(List.of(desk.find(MooringLine.class, "A-S1")));
        Desk.settle();
        assertTrue(Desk.shows("A-S1\n"));
        assertTrue(Desk.shows("Source: "));
    }

    @Test
    void allVerdictsStartsWithWhatFailsAndLeadsToIt() {
        desk.openExample("locks");
        Desk.showResult("All verdicts");
        Table verdicts = Desk.controls(Table.class)
                .filter(table -> table.getColumnCount() == 5
                        && "Verdict".equals(table.getColumn(3).getText()))
                .findFirst()
                .orElseThrow();
        assertEquals("failed", verdicts.getItem(0).getText(3));
        String title = "Gate lock: " + verdicts.getItem(0).getText(2);
        verdicts.setSelection(0);
        verdicts.notifyListeners(SWT.Selection, new Event());
        Desk.await(() -> Desk.controls(Combo.class).anyMatch(combo -> title.equals(combo.getText())));
        assertTrue(Desk.shows("FAILED"));
    }

    @Test
    void aDoubleClickOnAFindingGoesToItsElement() {
        desk.openExample("verudela");
        desk.session.edit("Test", () -> Examples.set(desk.session.project(), "BW-S3", "depth", 0));
        Desk.settle();
        Table findings = Desk.controls(Table.class)
                .filter(table -> table.getColumnCount() == 3
                        && "Finding".equals(table.getColumn(2).getText()))
                .findFirst()
                .orElseThrow();
        findings.setSelection(Stream.of(findings.getItems())
                .filter(item -> item.getText(2).contains("not under water"))
                .findFirst()
                .orElseThrow());
        findings.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(List.of(desk.find(MooringLine.class, "BW-S3")), desk.session.selection());
    }

    @Test
    void closingWithUnsavedWorkAsksFirst(@TempDir Path folder) throws IOException {
        Path file = Files.copy(Examples.file("verudela"), folder.resolve("harbour.towpath"));
        desk.files.open(file);
        assertEquals(file, RecentFiles.all().get(0));
        desk.session.edit("Test", () -> desk.session.project().setClient("Lučka uprava"));
        Desk.answering("Cancel", () -> assertFalse(PlatformUI.getWorkbench().close()));
        assertTrue(desk.session.history().isDirty());
        Desk.answering("Save", () -> desk.files.create(Optional.empty()));
        assertEquals("Lučka uprava", ProjectFile.load(file).getClient());
    }

    @Test
    void anUntitledProjectTakesTheNameOfItsFirstFile(@TempDir Path folder) {
        assertTrue(desk.files.save(folder.resolve("North basin.towpath")));
        assertTrue(desk.files.save(folder.resolve("copy.towpath")));

        assertEquals(
                "North basin", ProjectFile.load(folder.resolve("copy.towpath")).getName());
        assertFalse(desk.session.history().isDirty());
    }

    @Test
    void aBadFileLeavesTheOpenProjectAlone(@TempDir Path folder) throws IOException {
        desk.openExample("verudela");
        Project open = desk.session.project();
        Path file = Files.writeString(folder.resolve("empty.towpath"), "");
        Desk.answering("OK", () -> desk.files.open(file));
        assertSame(open, desk.session.project());
    }

    @Test
    void theReportIsOfTheProjectAsEdited(@TempDir Path folder) throws IOException {
        desk.openExample("verudela");
        desk.session.edit("Test", () -> Examples.set(desk.session.project(), "A-S1", "specifiedHolding", 30));
        assertTrue(desk.files.report(folder.resolve("r.html")));
        assertTrue(Files.readString(folder.resolve("r.html")).contains("FAILED: "));
    }
}
