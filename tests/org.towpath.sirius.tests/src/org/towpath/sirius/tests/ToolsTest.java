package org.towpath.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Validation;
import org.towpath.model.core.Element;
import org.towpath.model.core.Outline;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.Fender;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.QuayLine;
import org.towpath.model.waterway.Lock;
import org.towpath.sirius.CommonServices;
import org.towpath.sirius.ConvoyServices;
import org.towpath.sirius.Gesture;
import org.towpath.sirius.MapServices;
import org.towpath.sirius.MooringTools;

class ToolsTest {
    private final Harbour harbour = Harbour.at(Point.ORIGIN);
    private final Project project = Elements.project(harbour.layout());
    private final EObject diagram = Mock.shape("", harbour.layout());
    private final ConvoyServices convoys = new ConvoyServices();

    @Test
    void aClickAddsAPontoonAndADragLaysAPier() {
        assertEquals(new Point(5, 60), Point.of((Pontoon) click(5, 60).addPontoon(diagram)));
        Pontoon first = (Pontoon) drag(100, 0, 140, 40).addPontoon(diagram);
        assertEquals(45, first.getHeading(), 1e-3);
        assertTrue(((FloatingStructure) first.eContainer()).getPontoons().size() > 1);
    }

    @Test
    void aBoatBesideAFullPierIsRefusedAndGoesNowhereElse() {
        click(0, 60).addPontoon(diagram);
        drag(-10, 3, 10, 3).addBoat(diagram);
        int boats = Elements.all(project, Berth.class).size();
        assertTrue(boats > 1);
        assertThrows(BadInputException.class, () -> click(0, 4).addBoat(diagram));
        assertEquals(boats, Elements.all(project, Berth.class).size());
        assertSame(harbour.pontoon(), ((Berth) click(0, -4).addBoat(diagram)).getPontoon());
    }

    @Test
    void aNewAnchorTakesTheSoundedDepth() {
        harbour.survey();
        assertEquals(
                8.5,
                ((MooringLine) click(-4, -15).addAnchor(diagram)).getAnchor().getDepth());
    }

    @Test
    void anAnchorLiesWhereItWasPutWithALineFromTheDeck() {
        assertEquals(new Segment(new Point(-4, -1), new Point(-4, -15)), MooringGeometry.plan((MooringLine)
                click(-4, -15).addAnchor(diagram)));
        assertEquals(new Segment(new Point(3, -1), new Point(-9, -12)), MooringGeometry.plan((MooringLine)
                drag(3, -1, -9, -12).addAnchor(diagram)));
    }

    @Test
    void aShipIsMooredWithToolsUsedOnItsOwnShape() {
        MooredVessel ship = (MooredVessel) drag(0, 100, 30, 100).addShip(diagram);
        EObject hull = Mock.shape("Shape", ship);
        assertEquals(new Point(8, 95), Point.of((Fender) click(8, 95).addFender(hull)));
        Element near = click(0, 70).addBollard(diagram);
        Element far = click(40, 70).addBollard(diagram);
        MooringTools tools = tools(new Gesture(new Point(12, 100), new Point(0, 70), new Point(0, 70), 1));
        QuayLine line = (QuayLine) tools.addLine(hull, near);
        assertEquals(12, line.getAlong(), 1e-9);
        assertSame(near, line.getBollard());
        tools.reconnect(line, far);
        assertSame(far, line.getBollard());
        assertThrows(BadInputException.class, () -> tools.addLine(hull, harbour.anchor()));
        assertThrows(BadInputException.class, () -> tools.reconnect(harbour.line(), far));
    }

    @Test
    void aShoreIsDrawnBentAndDeletedAsOne() {
        assertThrows(BadInputException.class, () -> click(0, -30).addCorner(diagram));
        assertThrows(BadInputException.class, () -> click(0, -30).addShore(diagram));
        Outline shore = (Outline) drag(-50, -30, 50, -30).addShore(diagram);
        Outline opposite = (Outline) drag(-50, 90, 50, 90).addShore(diagram);
        assertEquals(List.of(false, true), List.of(shore.isLandOnLeft(), opposite.isLandOnLeft()));
        Element corner = click(0, -25).addCorner(diagram);
        assertEquals(1, shore.getVertices().indexOf(corner));
        new MooringTools().deleteWhole(corner);
        assertNull(shore.eContainer());
    }

    @Test
    void withoutTheMouseAToolFindsAPlaceOrSaysThatItCannot() {
        MooringTools keys = new MooringTools();
        assertSame(harbour.pontoon(), ((Berth) keys.addBoat(Mock.shape("Pontoon", harbour.pontoon()))).getPontoon());
        assertThrows(BadInputException.class, () -> keys.addFender(diagram));
    }

    @Test
    void anAnchorIsRenamedAndDeletedWithItsLine() {
        CommonServices common = new CommonServices();
        common.rename(harbour.anchor(), " West ");
        assertEquals("West", harbour.line().getName());
        common.deleteWithDependants(harbour.anchor());
        assertEquals(List.of(), Elements.all(project, MooringLine.class));
        assertEquals(List.of(), Validation.problems(project));
    }

    @Test
    void aRowIsLoadedReversedAndDeletedAsOne() {
        Convoy convoy = Formations.add(project);
        BargeRow row = convoys.addRow(convoy);
        convoys.addBarge(row);
        convoys.changeLoad(row, "700 t");
        assertEquals(
                List.of(700.0, 700.0),
                row.getBarges().stream().map(Barge::getCargo).toList());
        assertEquals("700 t", convoys.loadText(row));
        List<Boolean> before = row.getBarges().stream().map(Barge::isReversed).toList();
        convoys.reverseBarges(row);
        assertEquals(
                before,
                row.getBarges().stream().map(barge -> !barge.isReversed()).toList());
        assertEquals(3, convoys.drawnRows(convoy).size());
        convoys.deleteHulls(row);
        convoys.deleteHulls(convoy);
        assertEquals(5, convoys.hulls(convoy).size());
        assertSame(project, convoy.eContainer());
        assertThrows(BadInputException.class, () -> convoys.changeLoad(convoy, "1 t"));
    }

    @Test
    void theMapLinksAVesselToWhatItServes() {
        MapServices map = new MapServices();
        Convoy convoy = Formations.add(project);
        Lock lock = Elements.create(Lock.class, "L");
        project.getDesigns().add(lock);
        assertEquals(List.of(convoy, lock), map.mapNodes(project));
        map.makeDesignVesselOf(convoy, lock);
        assertSame(convoy, lock.getDesignVessel());
        assertEquals(List.of(lock), map.servedDesigns(convoy));
        assertThrows(BadInputException.class, () -> map.makeDesignVesselOf(lock, convoy));
        map.unlink(convoy, Mock.of("DEdge", Map.of("targetNode", Mock.shape("Design", lock))));
        assertNull(lock.getDesignVessel());
    }

    private static MooringTools click(double x, double y) {
        return drag(x, y, x, y);
    }

    private static MooringTools drag(double x, double y, double toX, double toY) {
        return tools(new Gesture(Point.ORIGIN, new Point(x, y), new Point(toX, toY), 0.8));
    }

    private static MooringTools tools(Gesture gesture) {
        return new MooringTools(view -> Optional.of(gesture));
    }
}
