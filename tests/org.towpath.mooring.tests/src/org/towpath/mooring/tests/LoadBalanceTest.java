package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.analysis.Result;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Positioned;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.QuayLine;
import org.towpath.mooring.edit.GroundChains;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Pontoons;
import org.towpath.mooring.edit.Quays;
import org.towpath.mooring.edit.Trials;
import org.towpath.mooring.formulas.catenary.LineSolver;
import org.towpath.mooring.line.LineMake;
import org.towpath.testing.Analyses;
import org.towpath.testing.ResultAssertions;

/** The reactions in the shown case, worked out from where the bodies lie, against loads worked out by hand. */
class LoadBalanceTest {
    private static final double GUST = 30;

    /** In kN/m². */
    private static final double PRESSURE = 0.5 * 1.225 * GUST * GUST / 1000;

    /** A sum of forces in kN, with their moment about a point. */
    private static final class Sum {
        private final Point pivot;
        private Point force = Point.ORIGIN;
        private double moment;

        Sum(Point pivot) {
            this.pivot = pivot;
        }

        void add(Point at, Point push) {
            force = force.plus(push);
            moment += at.minus(pivot).cross(push);
        }

        void assertBalanced(double momentTolerance) {
            assertEquals(0, force.length(), 0.01);
            assertEquals(0, moment, momentTolerance);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    /** The bits of the seed choose piles or lines, the wind along or across, and which rows have bow moorings. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aPiersHoldersTakeItsWholeLoad(int seed) {
        Random random = Harbours.random(seed);
        MooringLayout layout = steady();
        int pontoons = random.nextInt(3, 6);
        FloatingStructure pier = Harbours.walkway(layout, 0, pontoons);
        int boats = random.nextInt(3, 7);
        BerthRow east = row(pier, 1, boats, (seed & 4) > 0, random);
        BerthRow west = row(pier, -1, boats, (seed & 8) > 0, random);
        if ((seed & 1) > 0) {
            Harbours.pile(pier);
        } else {
            Lines.addCrossed(pier);
        }
        boolean along = (seed & 2) > 0;
        Trials.shown(layout).setWindFrom(along ? 0 : 90);
        Result result = Analyses.run("mooring.equilibrium", pier);
        Pontoon first = pier.getPontoons().get(0);
        Function<Point, Point> moved = point -> moved(result, first, point);
        Point middle = new Point(0, Harbours.FROM_SHORE + 6 * pontoons);
        Sum sum = new Sum(middle);
        double rowMiddle = Harbours.FROM_SHORE + boats * 4.5 / 2;
        if (along) {
            sum.add(moved.apply(middle), new Point(0, -PRESSURE * 2.4 * 0.47));
            for (BerthRow row : List.of(east, west)) {
                boolean held = row.getGroundChain() != null;
                double force = (1.5 + 0.3 * (boats - 2)) * PRESSURE * boat(row).getSideArea() * (held ? 0.5 : 1);
                sum.add(
                        moved.apply(new Point((row.equals(east) ? 1 : -1) * (held ? 2.2 : 7.2), rowMiddle)),
                        new Point(0, -force));
            }
        } else {
            double windward = boats * 0.85 * PRESSURE * boat(east).getFrontArea();
            double leeward = 0.8 * boats * 0.85 * PRESSURE * boat(west).getFrontArea();
            double force = east.getGroundChain() == null ? windward + leeward : Math.max(0.8 * windward, leeward);
            sum.add(moved.apply(middle), new Point(-PRESSURE * 12 * pontoons * 0.47, 0));
            sum.add(moved.apply(new Point(0, rowMiddle)), new Point(-force, 0));
        }
        addReactions(pier, result, moved, sum);
        // The loads keep their arms within a pontoon as it turns, which leaves a little on a pier that swings on lines.
        sum.assertBalanced(pier.getPiles().isEmpty() ? 1.5 : 0.05);
    }

    /** The lines are weightless and level, so that each pulls with its tension. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aShipsLinesAndFendersTakeItsWindAtTenMetres(int seed) {
        Random random = Harbours.random(seed);
        MooringLayout layout = steady();
        layout.getSite().setWindHeight(1.5);
        MooredVessel ship = Quays.addVessel(layout, new Point(0, 30), 0);
        Vessel hull = (Vessel) ship.getVessel();
        hull.setLength(random.nextDouble(85, 130));
        Quays.moor(ship);
        double freeboard = 0.2 * hull.getDraught();
        layout.getBollards().forEach(bollard -> bollard.setLevel(freeboard));
        ship.getLines().get(0).getLineType().setDryWeight(0);
        double from = random.nextDouble(360);
        Trials.shown(layout).setWindFrom(from);
        Result result = Analyses.run("mooring.equilibrium", ship);
        Point upwind = Point.polar(1, 90 - from);
        Point centre = moved(result, ship, Point.of(ship));
        Sum sum = new Sum(centre);
        sum.add(
                centre.plus(0.1 * hull.getLength() * upwind.x(), 0),
                new Point(
                        -0.85 * PRESSURE * (hull.getBeam() * freeboard + 20) * upwind.x(),
                        -PRESSURE * (hull.getLength() * freeboard + 30) * upwind.y()));
        for (QuayLine line : ship.getLines()) {
            Point fairlead = moved(result, ship, MooringGeometry.plan(line).start());
            sum.add(fairlead, Point.of(line.getBollard()).minus(fairlead).unit().times(force(result, line)));
        }
        Point offQuay = moved(result, ship, Point.of(ship).plus(0, 1)).minus(centre);
        layout.getFenders().forEach(fender -> sum.add(Point.of(fender), offQuay.times(force(result, fender))));
        sum.assertBalanced(0.01);
    }

    @ParameterizedTest
    @CsvSource({"0.9, 6", "1.2, 10", "2.4, 12"})
    void fingersDoNotSwapAlongAndAcross(double width, double length) {
        FloatingStructure pier = Harbours.walkway(steady(), 0, 3);
        for (int i = 0; i < 10; i++) {
            Pontoon finger = Elements.create(Pontoon.class, "Finger " + i);
            finger.setWidth(width);
            finger.setLength(length);
            finger.setX((i % 2 == 0 ? 1 : -1) * (1.2 + length / 2));
            finger.setY(Harbours.FROM_SHORE + 2 + 4 * (i - i % 2));
            pier.getPontoons().add(0, finger);
        }
        Result result = Analyses.run("mooring.hand", pier);
        assertEquals(90, Math.abs(MooringGeometry.frame(pier).heading()), 1e-9);
        assertEquals(PRESSURE * 36 * 0.47, result.number("loadAcross"), 1e-6);
    }

    /** A U of two piers 48 m apart, joined at the shore end. */
    @Test
    void aWalkwayFarBehindAnotherTakesItsOwnLoad() {
        MooringLayout layout = steady();
        FloatingStructure pier = Harbours.walkway(layout, 0, 5);
        Pontoons.addPier(layout, new Point(48, 20), new Point(48, 80), 0);
        Pontoons.addPier(layout, new Point(0, 18.8), new Point(48, 18.8), 0);
        List.copyOf(Elements.all(layout, Pontoon.class)).stream()
                .filter(pontoon -> !pier.getPontoons().contains(pontoon))
                .forEach(pier.getPontoons()::add);
        layout.getStructures().retainAll(List.of(pier));
        assertEquals(
                PRESSURE * (2 * 60 + 2.4) * 0.47,
                Analyses.run("mooring.hand", pier).number("loadAcross"),
                1e-6);
    }

    private static void addReactions(FloatingStructure pier, Result result, Function<Point, Point> moved, Sum sum) {
        for (GuidePile pile : pier.getPiles()) {
            Point guide = moved.apply(MooringGeometry.position(pile));
            sum.add(guide, MooringGeometry.position(pile).minus(guide).unit().times(force(result, pile)));
        }
        for (MooringLine line : pier.getLines()) {
            Point fairlead = moved.apply(MooringGeometry.plan(line).start());
            Point way = Point.of(line.getAnchor()).minus(fairlead);
            LineSolver solver = LineMake.of(line).solver();
            solver.solve(way.length(), line.getAnchor().getDepth());
            sum.add(fairlead, way.unit().times(solver.horizontal() / 1000));
        }
    }

    /** One gust from every side, taken at 10 m, and no waves. */
    private static MooringLayout steady() {
        MooringLayout layout = Harbours.water(5);
        layout.getSite().setWindHeight(10);
        layout.getSite().getWinds().forEach(wind -> {
            wind.setAdoptedGust(GUST);
            wind.setFetch(0);
        });
        return layout;
    }

    private static BerthRow row(FloatingStructure pier, int side, int boats, boolean held, Random random) {
        BerthRow row = Harbours.row(pier, side, 4.5 * boats, Harbours.boat(MooringGeometry.layout(pier), 10));
        BoatClass own = EcoreUtil.copy(boat(row));
        own.setId(Elements.newId());
        own.setName("Boat " + side);
        own.setSideArea(random.nextDouble(10, 30));
        own.setFrontArea(random.nextDouble(4, 10));
        Elements.project(pier).getCatalogue().getEntries().add(own);
        row.getBerths().forEach(berth -> berth.setBoatClass(own));
        if (held) {
            GroundChains.addFor(row);
        }
        return row;
    }

    private static BoatClass boat(BerthRow row) {
        return row.getBerths().get(0).getBoatClass();
    }

    private static double force(Result result, Element holder) {
        return ResultAssertions.number(result, "shownForces", holder.getName(), "force");
    }

    private static Point moved(Result result, Positioned body, Point drawn) {
        ToDoubleFunction<String> shift =
                column -> ResultAssertions.number(result, "shownBodies", body.getName(), column);
        return new Frame(
                        Point.of(body).plus(shift.applyAsDouble("dx"), shift.applyAsDouble("dy")),
                        shift.applyAsDouble("yaw"))
                .toSite(drawn.minus(Point.of(body)));
    }
}
