package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.AnalysisType;
import org.towpath.diagram.editor.Arrange;
import org.towpath.diagram.editor.DiagramStage;
import org.towpath.model.Numbers;
import org.towpath.model.core.DesignWind;
import org.towpath.model.edit.Placing;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.model.port.Terminal;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.ValvePoint;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.mooring.edit.MarinaTemplate;
import org.towpath.mooring.edit.Pontoons;
import org.towpath.ui.help.Manual;
import org.towpath.ui.properties.ListPage;
import org.towpath.ui.results.ResultsView;
import org.towpath.ui.session.Diagrams;

class FinishIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void aTerminalsVesselCannotBeDeleted() {
        desk.openExample("coal-port");
        String before = desk.text();
        desk.session.select(List.of(desk.find(Terminal.class, "Coal terminal").getVessel()));
        desk.edits.delete();
        assertEquals(before, desk.text());
        assertTrue(Desk.shows("cannot be deleted: it is the design vessel of Coal terminal"));
    }

    @Test
    void deletingTheSubjectOfAnEditorClosesIt() {
        desk.openExample("danube-convoy");
        desk.session.select(List.of(new Hand().stage().subject()));
        desk.edits.delete();
        Desk.settle();
        assertEquals(0, Diagrams.page().getEditorReferences().length);
    }

    @Test
    void windRosesAreFittedWhenTheirResultsArrive() {
        desk.files.create(MarinaTemplate::add);
        Desk.settle();
        new Hand().press("Wind roses");
        Desk.settle();
        desk.session.calculations().run(desk.session.project(), task -> true);
        Desk.settle();
        DiagramStage stage = new Hand().stage();
        assertTrue(stage.drawing().extent().width() > stage.view().visible().width() / 2);
    }

    @Test
    void aListIsEditedAsATable() {
        desk.openExample("verudela");
        ListPage.open(desk.find(FloatingStructure.class, "Pier A"), MooringPackage.Literals.MOORING_LINE);
        Desk.settle();
        org.eclipse.jface.viewers.TableViewer table =
                ((ListPage) Diagrams.page().getActiveEditor()).viewer();
        int depth = Stream.of(table.getTable().getColumns())
                .map(TableColumn::getText)
                .toList()
                .indexOf("Anchor depth (m)");
        MooringLine line = desk.find(MooringLine.class, "A-S3");
        table.editElement(line, depth);
        Stream.of(table.getTable().getChildren())
                .filter(child -> child instanceof Text && child.getVisible())
                .forEach(child -> ((Text) child).setText("6,5"));
        table.applyEditorValue();
        assertEquals(6.5, line.getAnchor().getDepth());
        desk.edits.undo();
        assertEquals(
                List.of(16, "4"),
                List.of(
                        table.getTable().getItemCount(),
                        table.getTable().getItem(2).getText(depth)));
    }

    @Test
    void piersAreRepeatedDistributedAlignedAndMirrored() {
        desk.files.create(MarinaTemplate::add);
        Desk.settle();
        DiagramStage stage = new Hand().stage();
        FloatingStructure first = desk.find(FloatingStructure.class, "Pier A");
        desk.session.edit("Array", () -> Placing.array(List.of(first), 1, new Point(200, 7)));
        List<FloatingStructure> piers = desk.all(FloatingStructure.class);
        assertEquals(
                6,
                desk.all(BerthRow.class).stream()
                        .map(BerthRow::getGroundChain)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count());
        List<Double> bowLines = bowLines();
        desk.session.select(piers);
        Arrange.commands(stage).get("Distribute from left to right").run();
        Arrange.commands(stage).get("Align bottom").run();
        assertEquals(
                List.of(new Point(0, 16), new Point(100, 16), new Point(200, 16)),
                piers.stream().map(pier -> Point.of(pier.getPontoons().get(0))).toList());

        assertEquals(bowLines, bowLines(), "the ground chains come along");

        desk.openExample("verudela");
        FloatingStructure pier = desk.find(FloatingStructure.class, "Pier A");
        List<Double> spans = pier.getLines().stream()
                .map(line -> Numbers.round(MooringGeometry.plan(line).length(), 2))
                .toList();
        desk.session.select(List.of(pier));
        Arrange.commands(new Hand().stage()).get("Mirror top for bottom").run();
        assertEquals(
                spans,
                pier.getLines().stream()
                        .map(line -> Numbers.round(MooringGeometry.plan(line).length(), 2))
                        .toList());
        Berth northern = desk.find(Berth.class, "A-B1");
        assertEquals(
                List.of(-90.0, 12.0),
                List.of(
                        MooringGeometry.frame(northern).heading(),
                        Numbers.round(
                                MooringGeometry.bowLine(northern)
                                        .orElseThrow()
                                        .plan()
                                        .length(),
                                2)));
    }

    @Test
    void aUtilisationThatGrowsIsNeverCut() {
        desk.files.create(MarinaTemplate::add);
        Desk.settle();
        desk.session.edit("Test", () -> desk.all(DesignWind.class).forEach(wind -> wind.setFetch(101)));
        Desk.settle();
        int before = utilisationColumn().getWidth();
        desk.session.edit(
                "Test",
                () -> desk.all(MooringLine.class)
                        .forEach(line -> line.getAnchor().setSpecifiedHolding(0.1)));
        Desk.settle();
        assertTrue(utilisationColumn().getWidth() > before);
    }

    @Test
    void aRowGoesToThePointersSideHoweverCoarseTheGrid() {
        desk.files.create(Optional.of(MooringPackage.Literals.MOORING_LAYOUT));
        desk.session.edit(
                "Test",
                () -> Pontoons.addPier(desk.all(MooringLayout.class).get(0), new Point(0, -20), new Point(0, 20), 0));
        Desk.settle();
        Hand hand = new Hand();
        hand.stage().zoom(0.2, hand.stage().view().toPixel(Point.ORIGIN));
        hand.pick("Row of berths").drag(-1.5, -15, -1.5, 15);
        hand.drag(1.5, -15, 1.5, 15);
        assertEquals(
                List.of("Pier A west", "Pier A east"),
                desk.all(BerthRow.class).stream().map(BerthRow::getName).toList());
    }

    @Test
    void theViewsFollowTheTabInFront() {
        desk.files.create(MarinaTemplate::add);
        MooringLayout marina = desk.all(MooringLayout.class).get(0);
        desk.edits.add(desk.session.project(), WaterwayPackage.Literals.LOCK);
        Desk.settle();
        Diagrams.show(marina);
        assertEquals(List.of(marina), desk.session.selection());
    }

    @Test
    void aFailureIsShownBeforeWhatIsIncompleteWithOnlyTheTabsThatItHas() {
        desk.files.create(Optional.of(WaterwayPackage.Literals.LOCK));
        Lock lock = desk.all(Lock.class).get(0);
        desk.session.edit("Test", () -> {
            // The vessel of 9.5 m gets in, without its margin; the valve never opens fully.
            desk.all(Chamber.class).forEach(chamber -> chamber.setWidth(9.6));
            desk.all(ValvePoint.class).forEach(point -> point.setOpening(point.getOpening() / 3));
        });
        desk.session.select(List.of(desk.session.project()));
        desk.session.select(List.of(lock));
        Desk.settle();

        assertTrue(desk.session.results().of(lock).stream().anyMatch(result -> result.verdict() == Verdict.INCOMPLETE));
        assertTrue(Desk.shows("FAILED"));
        List<String> tabs = Desk.controls(CTabFolder.class)
                .flatMap(folder -> Stream.of(folder.getItems()))
                .map(CTabItem::getText)
                .toList();
        assertTrue(tabs.contains("Checks") && !tabs.contains("Charts"), tabs::toString);
    }

    @Test
    void ofResultsThatAllPassTheNearestToFailingIsShown() {
        desk.openExample("river-project");
        desk.session.select(List.of(desk.find(Lock.class, "Lock")));
        Desk.settle();

        assertEquals(Optional.of("lock.size"), ((ResultsView) Diagrams.page().findView(ResultsView.ID)).analysisId());
    }

    @Test
    void helpOpensThePageOfTheAnalysisInView() {
        for (AnalysisType type : desk.session.calculations().installed().types()) {
            assertFalse(
                    Manual.pageOn(type.id())
                            .orElseThrow(() -> new AssertionError(type.id()))
                            .endsWith("analyses.md"),
                    type.id());
        }
        desk.openExample("danube-convoy");
        Manual.openForSelection();
        Desk.settle();
        assertTrue(Desk.shows("convoy.performance"));
    }

    private List<Double> bowLines() {
        return desk.all(Berth.class).stream()
                .map(berth -> Numbers.round(
                        MooringGeometry.bowLine(berth).orElseThrow().plan().length(), 2))
                .toList();
    }

    private static TableColumn utilisationColumn() {
        return Desk.controls(org.eclipse.swt.widgets.Table.class)
                .flatMap(table -> Stream.of(table.getColumns()))
                .filter(column -> "Utilisation".equals(column.getText()))
                .findFirst()
                .orElseThrow();
    }
}
