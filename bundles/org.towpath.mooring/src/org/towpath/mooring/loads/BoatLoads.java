package org.towpath.mooring.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.Berth;
import org.towpath.mooring.formulas.Shielding;

/** The forces on boats under one exposure, alone and as rows that shelter each other. Each is written down once. */
public final class BoatLoads {
    private final Exposure exposure;
    private final ResultBuilder working;
    private final Map<Exposure.Face, Step> forces = new HashMap<>();

    public BoatLoads(Exposure exposure, ResultBuilder working) {
        this.exposure = exposure;
        this.working = working;
    }

    /** Whether the load strikes a boat more on its side than on its end. */
    public boolean isSideOn(Berth berth) {
        return Math.abs(MooringGeometry.frame(berth).axis().dot(exposure.upwind())) <= Math.sqrt(0.5);
    }

    /** On one boat with no shelter. */
    public Step alone(Berth berth) {
        return forces.computeIfAbsent(
                isSideOn(berth) ? Boats.side(berth) : Boats.front(berth), face -> exposure.force(face, working));
    }

    /**
     * On boats side by side, struck from the side. A gap too wide for shelter starts a new group. In each group the
     * largest boats get the largest shares, since a small boat cannot shelter a large one.
     */
    public Step fromTheSide(String rowName, List<Berth> berths) {
        Map<Berth, Double> shares = new LinkedHashMap<>();
        for (List<Berth> group : groups(berths)) {
            group.sort(Comparator.comparingDouble(berth -> -alone(berth).outcome()));
            for (int i = 0; i < group.size(); i++) {
                shares.put(group.get(i), Shielding.inRow(i));
            }
        }
        return total(shares, rowName + ": " + count(berths) + " at 100 %, 50 %, then 30 % each", "R");
    }

    /** On boats struck from ahead or astern, some of which lie in the lee of the {@code others}. */
    public Step fromTheEnd(String name, List<Berth> berths, List<Berth> others) {
        Map<Berth, Double> shares = new LinkedHashMap<>();
        berths.forEach(berth -> shares.put(
                berth, others.stream().anyMatch(other -> Boats.liesBehind(berth, other)) ? Shielding.LEE_ROW : 1));
        long sheltered = shares.values().stream().filter(share -> share < 1).count();
        return total(
                shares,
                name + ": " + count(berths)
                        + (sheltered == 0 ? " at 100 %" : ", " + sheltered + " of them in the lee at 80 %"),
                "P");
    }

    /** Divides a force among boats in proportion to what each takes alone. */
    Map<Berth, Double> shareOut(double force, List<Berth> berths) {
        double all =
                berths.stream().mapToDouble(berth -> alone(berth).outcome()).sum();
        Map<Berth, Double> parts = new LinkedHashMap<>();
        berths.forEach(
                berth -> parts.put(berth, all == 0 ? 0 : force * alone(berth).outcome() / all));
        return parts;
    }

    private static String count(List<Berth> berths) {
        return berths.size() == 1 ? "1 boat" : berths.size() + " boats";
    }

    private List<List<Berth>> groups(List<Berth> berths) {
        List<Berth> inOrder = new ArrayList<>(berths);
        inOrder.sort(Comparator.comparingDouble(
                berth -> -MooringGeometry.frame(berth).origin().dot(exposure.upwind())));
        List<List<Berth>> groups = new ArrayList<>();
        Berth upwind = null;
        for (Berth berth : inOrder) {
            if (upwind == null || !liesBeside(berth, upwind)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(berth);
            upwind = berth;
        }
        return groups;
    }

    private static boolean liesBeside(Berth berth, Berth upwind) {
        Frame frame = MooringGeometry.frame(upwind);
        Frame own = MooringGeometry.frame(berth);
        double gap = frame.origin().distanceTo(own.origin())
                - (upwind.getBoatClass().getBeam() + berth.getBoatClass().getBeam()) / 2;
        return frame.axis().dot(own.axis()) > 0 && Shielding.shelters(Boats.heightAboveWater(upwind), gap);
    }

    private Step total(Map<Berth, Double> shares, String label, String symbol) {
        Map<Step, Double> factors = new LinkedHashMap<>();
        shares.forEach((berth, share) -> factors.merge(alone(berth), share, Double::sum));
        LoadSum sum = new LoadSum();
        factors.forEach(
                (force, factor) -> sum.add(factor, factors.size() == 1 ? "F_boat" : "F_" + (sum.size() + 1), force));
        return sum.total(working, label, symbol, Sources.REPORT);
    }
}
