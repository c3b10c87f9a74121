package org.towpath.mooring.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;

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
                boats.shareOut(boats.fromTheSide("", sideOn).outcome(), sideOn)
                        .forEach((berth, force) -> forces.put(berth, sternShare(berth) * force));
            }
        }
        EndOn rows = EndOn.of(structure, exposure, boats);
        rows.unheld().forEach(berth -> forces.put(berth, boats.alone(berth).outcome()));
        double pulled = rows.leeward().isEmpty()
                ? 0
                : boats.fromTheEnd("", rows.leeward(), rows.windward()).outcome();
        double larger = rows.larger(boats, true).map(Step::outcome).orElse(0.0);
        forces.putAll(boats.shareOut(pulled, rows.leeward()));
        forces.putAll(boats.shareOut(larger - pulled, rows.held()));
        return forces;
    }

    /** The rest of the load: what strikes the pontoons themselves. */
    public List<PontoonFaces.Share> onPontoons(FloatingStructure structure, ResultBuilder working) {
        return new PontoonFaces(structure, exposure).shares(working);
    }

    /** A bow mooring takes half of a load from the side. */
    private static double sternShare(Berth berth) {
        return Boats.isBowMoored(berth) ? 0.5 : 1;
    }

    private static double sternShare(List<Berth> sideOn, BoatLoads boats) {
        long held = sideOn.stream().filter(Boats::isBowMoored).count();
        if (held == 0 || held == sideOn.size()) {
            return held == 0 ? 1 : 0.5;
        }
        return boats.shareOut(1, sideOn).entrySet().stream()
                .mapToDouble(part -> sternShare(part.getKey()) * part.getValue())
                .sum();
    }

    /**
     * The boats that are struck on an end.
     *
     * @param held are struck on the bow, and hang on their bow moorings
     * @param unheld are struck on the bow, and have no bow mooring
     * @param leeward are struck on the stern
     */
    private record EndOn(List<Berth> held, List<Berth> unheld, List<Berth> leeward) {
        static EndOn of(FloatingStructure structure, Exposure exposure, BoatLoads boats) {
            EndOn rows = new EndOn(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (Berth berth : Elements.all(structure, Berth.class)) {
                if (boats.isSideOn(berth)) {
                    continue;
                }
                if (MooringGeometry.frame(berth).axis().dot(exposure.upwind()) > 0) {
                    (Boats.isBowMoored(berth) ? rows.held : rows.unheld).add(berth);
                } else {
                    rows.leeward.add(berth);
                }
            }
            return rows;
        }

        List<Berth> windward() {
            return Stream.concat(held.stream(), unheld.stream()).toList();
        }

        /** The leeward boats hang on the structure, and the held ones on their bow lines. The larger of the two is always taken. */
        Optional<Step> larger(BoatLoads boats, boolean lee) {
            return Stream.concat(
                            force(boats, held, lee ? leeward : List.of()),
                            force(boats, leeward, lee ? windward() : List.of()))
                    .max(Comparator.comparingDouble(Step::outcome));
        }

        private static Stream<Step> force(BoatLoads boats, List<Berth> berths, List<Berth> shelter) {
            return berths.isEmpty() ? Stream.empty() : Stream.of(boats.fromTheEnd(rowNames(berths), berths, shelter));
        }
    }

    private static String title(boolean along, Exposure exposure) {
        return (along ? "Along, " : "Across, ") + exposure.title();
    }

    private static Step total(
            FloatingStructure structure, Exposure exposure, boolean along, boolean lee, ResultBuilder working) {
        BoatLoads boats = new BoatLoads(exposure, working);
        LoadSum sum = new LoadSum();
        for (BerthRow row : structure.getRows()) {
            List<Berth> sideOn =
                    row.getBerths().stream().filter(boats::isSideOn).toList();
            if (!sideOn.isEmpty()) {
                sum.add(sternShare(sideOn, boats), "R_" + (sum.size() + 1), boats.fromTheSide(Names.of(row), sideOn));
            }
        }
        EndOn rows = EndOn.of(structure, exposure, boats);
        rows.larger(boats, lee).ifPresent(force -> sum.add("P", force));
        if (!rows.unheld().isEmpty()) {
            sum.add(
                    "P_unheld",
                    boats.fromTheEnd(rowNames(rows.unheld()) + ", with no bow mooring", rows.unheld(), List.of()));
        }
        sum.add("F_pontoons", new PontoonFaces(structure, exposure).force(along, working));
        return sum.total(working, along ? "Load along" : "Load across", "F", Sources.FITTED);
    }

    private static String rowNames(List<Berth> berths) {
        return berths.stream().map(Boats::row).distinct().map(Names::of).collect(Collectors.joining(" and "));
    }
}
