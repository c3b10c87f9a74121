package org.towpath.analysis.mooring.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.mooring.formulas.Silhouette;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;

/**
 * The whole load on a structure from one side.
 *
 * @param along whether it acts along the structure's axis, not across it
 * @param total in kN
 */
public record StructureLoad(Exposure exposure, boolean along, Step total) {
    /** The worst load from each of the four sides, with its steps, in the order of the site's winds. */
    public static List<StructureLoad> fromFourSides(
            FloatingStructure structure, List<Wind> winds, ResultBuilder result) {
        MooringLayout layout = MooringGeometry.layout(structure);
        double heading = MooringGeometry.frame(structure).heading();
        List<StructureLoad> loads = new ArrayList<>();
        for (int quarter : new int[] {0, 2, 1, 3}) {
            boolean along = quarter % 2 == 0;
            Exposure worst = Exposure.worst(
                    layout,
                    winds,
                    heading + 90 * quarter,
                    exposure -> total(structure, exposure, along, true, result.aside())
                            .outcome());
            result.section(title(along, worst));
            loads.add(new StructureLoad(worst, along, total(structure, worst, along, true, result)));
        }
        loads.sort(Comparator.comparingInt(load -> winds.indexOf(load.exposure.wind())));
        return loads;
    }

    public String title() {
        return title(along, exposure);
    }

    /** The load if no row were sheltered by the row opposite. */
    public Step unshielded(FloatingStructure structure, ResultBuilder working) {
        return total(structure, exposure, along, false, working);
    }

    /**
     * The boats' part of the load, in kN, by the berth at which it reaches the structure. Shelter is spread evenly over
     * a row. Boats struck from astern pull with their own force, and any rest of the larger row's stays with that row.
     */
    public Map<Berth, Double> atBerths(FloatingStructure structure, ResultBuilder working) {
        BoatLoads boats = new BoatLoads(exposure, working);
        Map<Berth, Double> forces = new LinkedHashMap<>();
        for (BerthRow row : structure.getRows()) {
            List<Berth> sideOn =
                    row.getBerths().stream().filter(boats::isSideOn).toList();
            if (!sideOn.isEmpty()) {
                forces.putAll(boats.shareOut(
                        sternShare(row) * boats.fromTheSide("", sideOn).outcome(), sideOn));
            }
        }
        Map<Boolean, List<Berth>> bowUpwind = endOn(structure, exposure, boats);
        List<Berth> leeward = bowUpwind.get(false);
        double pulled = leeward.isEmpty()
                ? 0
                : boats.fromTheEnd("", leeward, bowUpwind.get(true)).outcome();
        double larger = largerRowEndOn(structure, exposure, boats, true)
                .map(Step::outcome)
                .orElse(0.0);
        forces.putAll(boats.shareOut(pulled, leeward));
        forces.putAll(boats.shareOut(larger - pulled, bowUpwind.get(true)));
        return forces;
    }

    /** The bow moorings take half of a load from the side, if there are any. */
    private static double sternShare(BerthRow row) {
        return row.getGroundChain() == null ? 1 : 0.5;
    }

    /** The boats that are struck on an end, by whether that is the bow. */
    private static Map<Boolean, List<Berth>> endOn(FloatingStructure structure, Exposure exposure, BoatLoads boats) {
        return Elements.all(structure, Berth.class).stream()
                .filter(berth -> !boats.isSideOn(berth))
                .collect(Collectors.partitioningBy(
                        berth -> MooringGeometry.frame(berth).axis().dot(exposure.upwind()) > 0));
    }

    private static String title(boolean along, Exposure exposure) {
        return (along ? "Along, " : "Across, ") + exposure.title();
    }

    private static Step total(
            FloatingStructure structure, Exposure exposure, boolean along, boolean lee, ResultBuilder working) {
        BoatLoads boats = new BoatLoads(exposure, working);
        Sum sum = new Sum();
        for (BerthRow row : structure.getRows()) {
            List<Berth> sideOn =
                    row.getBerths().stream().filter(boats::isSideOn).toList();
            if (!sideOn.isEmpty()) {
                sum.add(sternShare(row), "R_" + (sum.size() + 1), boats.fromTheSide(Names.of(row), sideOn));
            }
        }
        largerRowEndOn(structure, exposure, boats, lee).ifPresent(force -> sum.add("P", force));
        sum.add("F_pontoons", exposure.force(face(structure, exposure, along, working), working));
        return sum.total(working, along ? "Load along" : "Load across", "F", Sources.FITTED);
    }

    /** One side's boats hang on the structure, and the other's on their bow lines. The larger side is always taken. */
    private static Optional<Step> largerRowEndOn(
            FloatingStructure structure, Exposure exposure, BoatLoads boats, boolean lee) {
        Map<Boolean, List<Berth>> sides = endOn(structure, exposure, boats);
        return Stream.of(true, false)
                .filter(side -> !sides.get(side).isEmpty())
                .map(side -> boats.fromTheEnd(
                        rowNames(sides.get(side)), sides.get(side), lee ? sides.get(!side) : List.of()))
                .max(Comparator.comparingDouble(Step::outcome));
    }

    private static String rowNames(List<Berth> berths) {
        return berths.stream().map(Boats::row).distinct().map(Names::of).collect(Collectors.joining(" and "));
    }

    private static Exposure.Face face(
            FloatingStructure structure, Exposure exposure, boolean along, ResultBuilder working) {
        Silhouette above = silhouette(structure, exposure, Pontoon::getFreeboard);
        working.step((along ? "End" : "Side") + " area of the pontoons above water", "A = L_w · f")
                .with("L_w", above.width(), "m")
                .with("f", above.area() / above.width(), "m")
                .source(Sources.DRAWING + ": the width that faces the load, and its mean freeboard")
                .gives(above.area(), "m²");
        return new Exposure.Face(
                "the pontoons",
                exposure.layout().getSideWindCoefficient(),
                above.area(),
                silhouette(structure, exposure, Pontoon::getDraught).area(),
                above.width(),
                structure.getWaveExposure());
    }

    private static Silhouette silhouette(
            FloatingStructure structure, Exposure exposure, ToDoubleFunction<Pontoon> height) {
        Frame view = new Frame(MooringGeometry.frame(structure).origin(), exposure.from());
        return new Silhouette(structure.getPontoons().stream()
                .map(pontoon -> {
                    Bounds seen = Bounds.of(MooringGeometry.corners(pontoon).stream()
                            .map(view::toLocal)
                            .toList());
                    return new Silhouette.Strip(seen.minY(), seen.maxY(), height.applyAsDouble(pontoon));
                })
                .toList());
    }
}
