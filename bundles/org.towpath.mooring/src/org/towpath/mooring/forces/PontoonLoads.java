package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PontoonJoints;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.formulas.bodies.Equilibrium;
import org.towpath.mooring.loads.Boats;
import org.towpath.mooring.loads.StructureLoad;
import org.towpath.mooring.loads.Wind;

/** The load on each pontoon of a structure in any case. Weather and current each act in their own places. */
final class PontoonLoads {
    /** A moment that two placings of the loads may differ by and still count as one, in Nm. */
    private static final double SAME_MOMENT = 10;

    final SideLoads sides;
    private final int pontoons;
    private final List<Point> downwind;

    /** The weather from each side, then any current from each. */
    private final List<LoadSpread> atSterns;

    private final List<LoadSpread> centred;

    PontoonLoads(FloatingStructure structure, List<Wind> winds, ResultBuilder result) {
        Site site = MooringGeometry.layout(structure).getSite();
        double heading = MooringGeometry.frame(structure).heading();
        Function<List<Wind>, List<StructureLoad>> loading =
                some -> StructureLoad.fromFourSides(structure, some, result.aside());
        sides = new SideLoads(site, heading, site.getWindHeight(), loading.apply(winds), loading, Point.ORIGIN);
        pontoons = structure.getPontoons().size();
        downwind = SideLoads.UPWIND.stream()
                .map(upwind -> upwind.rotated(heading).times(-1))
                .toList();
        Function<StructureLoad, LoadSpread.Parts> parts = load -> LoadSpread.Parts.of(load, structure, result.aside());
        List<LoadSpread.Parts> design = sides.sides().stream().map(parts).toList();
        List<LoadSpread.Parts> calm = sides.becalmed().stream().map(parts).toList();
        List<Pontoon> inOrder = PontoonJoints.inOrder(structure);
        Map<Berth, Double> levers = Boats.levers(structure);
        atSterns = spreads(inOrder, levers, design, calm);
        Boats.opposed(structure).forEach(berth -> levers.put(berth, 0.0));
        centred = spreads(inOrder, levers, design, calm);
    }

    void apply(LoadCase loadCase, Equilibrium onto) {
        List<LoadSpread> spreads = loadCase.centred() ? centred : atSterns;
        Point[] loads = loads(loadCase);
        for (int pontoon = 0; pontoon < pontoons; pontoon++) {
            Point force = Point.ORIGIN;
            for (int i = 0; i < loads.length; i++) {
                force = force.plus(loads[i].times(spreads.get(i).share(pontoon)));
            }
            onto.load(pontoon, force.x(), force.y(), moment(spreads, loads, pontoon));
        }
    }

    /** Whether unequal rows turn a pontoon in this weather, which loads on the centreline would not. */
    boolean turnsByItsRows(LoadCase loadCase) {
        Point[] loads = loads(loadCase);
        return IntStream.range(0, pontoons)
                .anyMatch(pontoon ->
                        Math.abs(moment(atSterns, loads, pontoon) - moment(centred, loads, pontoon)) > SAME_MOMENT);
    }

    private Point[] loads(LoadCase loadCase) {
        Point[] loads = new Point[atSterns.size()];
        int count = downwind.size();
        Arrays.setAll(
                loads,
                i -> downwind.get(i % count)
                        .times(i < count ? sides.weatherOn(i, loadCase) : sides.currentOn(i - count, loadCase)));
        return loads;
    }

    private static double moment(List<LoadSpread> spreads, Point[] loads, int pontoon) {
        double moment = 0;
        for (int i = 0; i < loads.length; i++) {
            moment += spreads.get(i).lever(pontoon).cross(loads[i]);
        }
        return moment;
    }

    private static List<LoadSpread> spreads(
            List<Pontoon> inOrder,
            Map<Berth, Double> levers,
            List<LoadSpread.Parts> design,
            List<LoadSpread.Parts> calm) {
        List<LoadSpread> spreads = new ArrayList<>();
        for (int side = 0; side < design.size(); side++) {
            spreads.add(new LoadSpread(inOrder, levers, design.get(side), calm.isEmpty() ? null : calm.get(side)));
        }
        calm.forEach(parts -> spreads.add(new LoadSpread(inOrder, levers, parts, null)));
        return spreads;
    }
}
