package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Diagram;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FleetPackage;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.port.PortPackage;
import org.towpath.model.port.Terminal;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.RouteSearch;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.mooring.edit.MarinaTemplate;
import org.towpath.report.export.SheetOptions;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Examples;
import org.towpath.ui.history.ChangesView;

/** Whole jobs, each from an empty project. The first four follow docs/tutorial.md. */
class NewcomerIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @TempDir
    Path folder;

    @Test
    void aMarinaOfSixtyBerthsIsDrawnOverASitePlanMadeToPassAndIssued() throws IOException {
        Path dxf = Files.writeString(
                folder.resolve("site.dxf"),
                "0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC 0 SECTION 2 ENTITIES 0 LWPOLYLINE 10 -10 20 150 10 -10 20 -30 10 90 20 -30 0 ENDSEC 0 EOF"
                        .replace(' ', '\n'));
        Desk.answering("OK", () -> desk.imports.underlay(dxf));
        Desk.settle();
        Hand hand = new Hand();
        for (int y = 0; y <= 120; y += 60) {
            hand.pick("Pontoon").drag(0, y, 50, y);
            hand.pick("Row of berths").drag(0, y + 5, 50, y + 5);
            hand.drag(0, y - 5, 50, y - 5);
        }
        hand.pick("Select").click(80, 60);
        hand.press("Add crossed lines");
        hand.press("Add ground chains");
        assertEquals(60, desk.all(Berth.class).size());

        Desk.showResult("Harbour: Mooring sizing");
        hand.press("Run now");
        hand.press("Apply the proposed gear");
        assertEquals(
                Optional.of(Verdict.PASSED),
                desk.session
                        .calculations()
                        .run(desk.session.project(), task -> true)
                        .map(Results::verdict));

        assertTrue(desk.files.report(folder.resolve("marina.pdf")));
        assertTrue(desk.exports.diagram(
                Diagram.under(desk.session.project()).get(0), SheetOptions.FITTING, folder.resolve("marina.dxf")));
        assertTrue(Files.readString(folder.resolve("marina.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
        assertTrue(Files.readString(folder.resolve("marina.dxf")).contains("Pier C"));
    }

    @Test
    void theBestConvoyForSixThousandTonnesMeetsALockAndALowBridge() {
        Convoy convoy = bestConvoy();
        VesselParticulars found = VesselParticulars.of(convoy);
        Chamber chamber = desk.all(Chamber.class).get(0);
        assertEquals(6000, found.cargo(), 0.5);
        assertEquals("Pinki", convoy.getPusher().getName());
        assertTrue(found.length() <= chamber.getLength() && found.beam() <= chamber.getWidth());
        assertEquals(Verdict.PASSED, desk.session.results().verdict());
    }

    @Test
    void aLockAndACanalFollowTheirConvoy() {
        Convoy convoy = bestConvoy();
        add(WaterwayPackage.Literals.CANAL);
        add(WaterwayPackage.Literals.LOCK);
        assertEquals(Verdict.PASSED, desk.session.results().verdict());

        reveal(convoy);
        Desk.enter("Formation", "P+3+3+3");
        // Every barge counts as the largest, of which the chamber takes one row of two: nine need five parts.
        assertEquals(
                List.of(5.0),
                desk.session
                        .results()
                        .find(desk.all(Waterway.class).get(0), ResultKey.table("route.passage", "splits"))
                        .orElseThrow()
                        .cells("parts"));
        for (Element outgrown : List.of(
                desk.find(Chamber.class, "Chamber 2"), desk.all(Canal.class).get(0))) {
            assertFalse(
                    desk.session.results().worstCheck(outgrown).orElseThrow().passed());
            reveal(outgrown);
            new Hand().press("Fit to the vessel");
        }
        assertEquals(Verdict.PASSED, desk.session.results().verdict());
    }

    @Test
    void aTerminalGrowsWithItsCargoAndItsBerthsAreDefended() {
        add(PortPackage.Literals.PORT);
        Terminal terminal = desk.all(Terminal.class).get(0);
        desk.session.select(List.of(terminal));
        Desk.type("yearlyCargo", "900000");
        assertFalse(desk.session.results().verdict().isAcceptable());

        Hand hand = new Hand();
        hand.press("Lay out as recommended");
        assertEquals(
                4,
                desk.session
                        .results()
                        .find(terminal, ResultKey.value("port.berths", "berths"))
                        .orElseThrow()
                        .number());
        assertEquals(Verdict.PASSED, desk.session.results().verdict());
        assertTrue(hand.stage().view().showsAll(hand.stage().drawing()));

        assertTrue(desk.session
                .results()
                .find(terminal, ResultKey.table("port.berths", "variants"))
                .orElseThrow()
                .cells("berths")
                .containsAll(List.of(3.0, 4.0, 5.0)));
        assertTrue(rows("Finding").anyMatch(row -> row.getText(2).matches("The best would be 5 berths.*a tie.*")));

        Desk.showResult("Terminal A: Port traffic simulation");
        hand.press("Run now");
        assertTrue(desk.session
                .results()
                .find(terminal, ResultKey.chart("port.traffic", "monthlyWaits"))
                .isPresent());
    }

    @Test
    void twoCopiesAreMergedAndTheChecksThatMovedAreListed() {
        desk.files.create(MarinaTemplate::add);
        Path file = folder.resolve("marina.towpath");
        desk.session.save(file);
        Project theirs = ProjectFile.load(file);
        Examples.set(theirs, "B-S1", "specifiedHolding", 5);
        desk.session.select(List.of(desk.find(MooringLine.class, "A-S1")));
        Desk.type("depth", "6");
        Project base = ProjectFile.load(file);
        ProjectFile.save(theirs, file);
        Desk.answering("Merge and Save", desk.files::save);
        desk.revisions.compare("the first copy", base);
        Desk.settle();
        assertTrue(Desk.shows("Changes: 2."));
        assertTrue(rows("Moved")
                .anyMatch(row -> "B-S1".equals(row.getText(0)) && row.getText(2).endsWith("(fails)")));
        ChangesView.close();
    }

    private Convoy bestConvoy() {
        add(FleetPackage.Literals.CONVOY);
        add(WaterwayPackage.Literals.WATERWAY);
        Hand hand = new Hand();
        hand.pick("Lock").click(30, 0);
        Bridge bridge = desk.all(Bridge.class).get(0);
        reveal(bridge);
        Desk.type("clearance", "5.5");
        assertFalse(desk.session.results().worstCheck(bridge).orElseThrow().passed());
        hand.press("Find the best convoy");
        Desk.settle();
        Desk.type("cargo", "6000");
        hand.press("Run now");
        assertTrue(rows("Nearest miss").anyMatch(row -> "Headroom".equals(row.getText(1))));

        desk.session.select(List.of(desk.find(PusherType.class, "Pinki")));
        Desk.type("height", "6.6");
        reveal(desk.all(RouteSearch.class).get(0));
        hand.press("Run now");
        TableItem best = rows("Rank").findFirst().orElseThrow();
        best.getParent().setSelection(best);
        best.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        Desk.settle();
        return (Convoy) desk.all(Waterway.class).get(0).getDesignVessel();
    }

    private void reveal(Element element) {
        desk.session.reveal(element);
        Desk.settle();
    }

    private static Stream<TableItem> rows(String heading) {
        return Desk.controls(Table.class)
                .filter(table -> Stream.of(table.getColumns()).anyMatch(column -> heading.equals(column.getText())))
                .flatMap(table -> Stream.of(table.getItems()));
    }

    /** As the Design menu does. */
    private void add(EClass type) {
        desk.edits.add(desk.session.project(), type);
        Desk.settle();
        Desk.settle();
    }
}
