package org.towpath.mooring.hand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.formulas.EqualSharing;
import org.towpath.mooring.loads.BoatLoads;
import org.towpath.mooring.loads.Boats;
import org.towpath.mooring.loads.Exposure;
import org.towpath.mooring.loads.Sources;
import org.towpath.mooring.loads.Wind;

/** The loads on the bow moorings of one row: from either side, and from ahead. */
final class BowLoads {
    private final BerthRow row;
    private final MooringLayout layout;
    private final ResultBuilder working;
    private final Map<Berth, Double> pulls = new HashMap<>();
    private double along;
    private double shareAlong;
    private double across;
    private double shareAcross;

    BowLoads(BerthRow row, List<Wind> winds, ResultBuilder working) {
        this.row = row;
        this.layout = MooringGeometry.layout(row);
        this.working = working;
        // A row that turns a corner is worked leg by leg.
        Map<Long, List<Berth>> legs = new LinkedHashMap<>();
        double first = MooringGeometry.frame(row.getBerths().get(0)).heading();
        for (Berth berth : row.getBerths()) {
            long leg = Math.floorMod(Math.round((MooringGeometry.frame(berth).heading() - first) / 45), 8L);
            legs.computeIfAbsent(leg, key -> new ArrayList<>()).add(berth);
        }
        for (List<Berth> berths : legs.values()) {
            double ahead = MooringGeometry.frame(berths.get(0)).heading();
            for (double from : new double[] {ahead - 90, ahead + 90}) {
                fromTheSide(
                        berths,
                        Exposure.worst(
                                layout,
                                winds,
                                from,
                                exposure -> new BoatLoads(exposure, working.aside())
                                        .fromTheSide("", berths)
                                        .outcome()));
            }
            fromAhead(
                    berths,
                    Exposure.worst(
                            layout,
                            winds,
                            ahead,
                            exposure -> new BoatLoads(exposure, working.aside())
                                    .fromTheEnd("", berths, List.of())
                                    .outcome()));
        }
    }

    static TableBuilder columns(TableBuilder table) {
        return table.element("name", "Row")
                .number("boats", "Boats", "", 0)
                .number("loadAlong", "Load along", "kN", 2)
                .number("lineShareAlong", "Share along", "kN", 2)
                .number("loadAcross", "Load across", "kN", 2)
                .number("lineShareAcross", "Share across", "kN", 2);
    }

    void addRow(TableBuilder table) {
        table.row(row, row.getBerths().size(), along, shareAlong, across, shareAcross);
    }

    /** The greatest horizontal pull on a boat's bow line, in kN. */
    double pull(Berth berth) {
        return pulls.get(berth);
    }

    /** The angle in plan between a boat and its bow line, in degrees. */
    static double lead(Berth berth) {
        return MooringGeometry.bowLine(berth)
                .map(line -> Boats.lead(berth, line))
                .orElse(0.0);
    }

    private void fromTheSide(List<Berth> berths, Exposure exposure) {
        working.section(Names.of(row) + ": bow moorings, along, " + exposure.title());
        BoatLoads boats = new BoatLoads(exposure, working);
        Step total = boats.fromTheSide(Names.of(row), berths);
        Step load = working.step("Load on the bow moorings", "F = k_yaw · R / 2")
                .with("k_yaw", layout.getYawFactor())
                .with("R", total)
                .source(Sources.REPORT)
                .gives(layout.getYawFactor() * total.outcome() / 2, "kN");
        along = Math.max(along, load.outcome());
        double all = berths.stream()
                .mapToDouble(berth -> boats.alone(berth).outcome())
                .sum();
        Map<Step, Double> shares = new HashMap<>();
        for (Berth berth : berths) {
            // Unlike boats share in proportion to their forces; n is the count of such boats that equals the row.
            double pull = all == 0
                    ? 0
                    : shares.computeIfAbsent(boats.alone(berth), force -> share(berth, load, all / force.outcome()));
            shareAlong = Math.max(shareAlong, pull);
            pulls.merge(berth, pull, Math::max);
        }
    }

    private double share(Berth berth, Step load, double count) {
        return working.step("Share of one " + Names.of(berth.getBoatClass()), "H = F / (n · cos β)")
                .with("F", load)
                .with("n", count)
                .with("β", layout.getBowLineAngle(), "°")
                .source(Sources.REPORT)
                .gives(load.outcome() / (count * EqualSharing.effectiveLines(layout.getBowLineAngle())), "kN")
                .outcome();
    }

    private void fromAhead(List<Berth> berths, Exposure exposure) {
        working.section(Names.of(row) + ": bow moorings, across, " + exposure.title());
        BoatLoads boats = new BoatLoads(exposure, working);
        across = Math.max(
                across, boats.fromTheEnd(Names.of(row), berths, List.of()).outcome());
        List<Berth> held =
                berths.stream().filter(berth -> EqualSharing.faces(lead(berth))).toList();
        ToDoubleFunction<Berth> pull = berth -> boats.alone(berth).outcome() / EqualSharing.effectiveLines(lead(berth));
        held.forEach(berth -> pulls.merge(berth, pull.applyAsDouble(berth), Math::max));
        held.stream().max(Comparator.comparingDouble(pull)).ifPresent(berth -> {
            Step share = working.step("Greatest share of one boat", "H = F_boat / cos β")
                    .with("F_boat", boats.alone(berth))
                    .with("β", Numbers.round(lead(berth), 6), "°")
                    .source(Sources.REPORT)
                    .gives(pull.applyAsDouble(berth), "kN");
            shareAcross = Math.max(shareAcross, share.outcome());
        });
    }
}
