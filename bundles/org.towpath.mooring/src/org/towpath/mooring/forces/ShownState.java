package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.HoldingLine;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.ShownCase;
import org.towpath.mooring.keys.ForceKeys;
import org.towpath.mooring.line.LineViews;

/** What the diagrams draw: the bodies and lines in the layout's shown case, and one line from the side. */
final class ShownState {
    private ShownState() {}

    static void write(Moored moored, WorstCases worst, ResultBuilder result) {
        ShownCase shown = moored.layout.getShown();
        sideView(moored, worst, shown == null ? null : shown.getSideView(), result);
        if (shown == null) {
            return;
        }
        HoldingLine broken =
                shown.getBrokenLine() != null && shown.getBrokenLine().eContainer() == moored.subject
                        ? shown.getBrokenLine()
                        : null;
        LoadCase loadCase = LoadCase.intact(
                        MooringGeometry.planAngle(moored.layout.getSite(), shown.getWindFrom()),
                        shown.getWaterLevel(),
                        shown.isLight())
                .atSlackWater(shown.isSlackWater())
                .onCentreline(shown.isCentreline())
                .breaking(broken);
        try {
            SolvedCase outcome = moored.solve(loadCase, null);
            if (outcome.isBalanced()) {
                tabulate(moored, outcome, result);
            } else {
                result.warning(
                        moored.subject,
                        "It is drawn at rest, as the shown case has no equilibrium: " + outcome.failure() + ".");
            }
        } catch (NoSolutionException e) {
            result.warning(moored.subject, "It is drawn at rest. " + e.getMessage());
        }
    }

    private static void tabulate(Moored moored, SolvedCase outcome, ResultBuilder result) {
        String text = outcome.loadCase().text(moored.layout.getSite());
        TableBuilder bodies = result.table(ForceKeys.SHOWN_BODIES, "Movement as drawn, " + text)
                .element(ForceKeys.BODY, "Body")
                .number(ForceKeys.DX, "Δx", "m", 3)
                .number(ForceKeys.DY, "Δy", "m", 3)
                .number(ForceKeys.YAW, "Yaw", "°", 3);
        double[] pose = outcome.pose();
        moored.hulls.forEach(hull -> bodies.row(
                hull.element(),
                pose[3 * hull.index()],
                pose[3 * hull.index() + 1],
                Math.toDegrees(pose[3 * hull.index() + 2])));
        Map<Element, Double> forces = new LinkedHashMap<>();
        Map<Element, Double> utilisations = new HashMap<>();
        for (int i = 0; i < moored.gauges().size(); i++) {
            Gauge gauge = moored.gauges().get(i);
            Element holder = gauge.element() instanceof Anchor
                    ? (Element) gauge.element().eContainer()
                    : gauge.element();
            if (gauge.kind().compareTo(Gauge.Kind.JOINT_FORCE) < 0
                    && holder != outcome.loadCase().broken()) {
                forces.putIfAbsent(holder, outcome.readings()[i]);
                utilisations.merge(
                        holder,
                        gauge.utilisation(
                                outcome.readings()[i],
                                moored.layout,
                                outcome.loadCase().isDamaged()),
                        Math::max);
            }
        }
        TableBuilder table = result.table(ForceKeys.SHOWN_FORCES, "Forces as drawn, " + text)
                .element(ForceKeys.HOLDER, "On")
                .number(ForceKeys.FORCE, "Force", "kN", 1)
                .number(ForceKeys.UTILISATION, "Utilisation", "%", 0);
        forces.forEach((holder, force) -> table.row(holder, force, 100 * utilisations.get(holder)));
    }

    private static void sideView(Moored moored, WorstCases worst, MooringLine chosen, ResultBuilder result) {
        Optional<Integer> gauge = IntStream.range(0, moored.gauges().size())
                .boxed()
                .filter(i -> moored.gauges().get(i).element() == chosen)
                .findFirst()
                .or(() -> worst.greatest(Gauge.Kind.TENSION, false));
        if (gauge.isEmpty() || !(moored.gauges().get(gauge.get()).element() instanceof MooringLine line)) {
            return;
        }
        Moored.RiggedLine leg = moored.legs.stream()
                .filter(one -> one.line() == line)
                .findFirst()
                .orElseThrow();
        double span = leg.plan().length();
        double rise = MooringGeometry.rise(line);
        List<LineViews.Position> positions = new ArrayList<>(List.of(
                new LineViews.Position("Low water, unmoved", span, rise + MooringGeometry.lowestLevel(moored.layout)),
                new LineViews.Position(
                        "High water, unmoved", span, rise + MooringGeometry.highestLevel(moored.layout))));
        worst.of(gauge.get(), false)
                .ifPresent(outcome -> positions.add(new LineViews.Position(
                        "Worst load",
                        leg.hull()
                                .moved(leg.plan().start(), outcome.pose())
                                .distanceTo(leg.plan().end()),
                        rise + outcome.loadCase().level())));
        LineViews.write(line, moored.make(leg), positions, result);
    }
}
