package org.towpath.mooring.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.Shackle;
import org.towpath.mooring.forces.Clearance;
import org.towpath.mooring.forces.Gauge;
import org.towpath.mooring.forces.LoadCase;
import org.towpath.mooring.forces.Moored;
import org.towpath.mooring.forces.SolvedCase;
import org.towpath.mooring.forces.Swing;
import org.towpath.mooring.forces.WorstCases;

/** One way to moor a structure. Its cost is a lower bound that rises as it is tried in more cases. */
final class GearCandidate {
    /** Anchors are specified in steps of this, in kN. */
    private static final double HOLDING_STEP = 5;

    final String description;
    List<LineChoice> lines;
    double cost;
    /** The critical cases that it has been tried in. */
    final Map<LoadCase, SolvedCase> screened = new LinkedHashMap<>();

    /** Its envelope as far as that is solved: first at high water, which usually governs, then whole. */
    final List<SolvedCase> outcomes = new ArrayList<>();

    boolean proved;
    /** Why it fails, or null. */
    String objection;
    /** The utilisation behind the objection. */
    double overload;

    private final Stock stock;
    private final Map<String, Double> handHolding;

    /** @param handHolding what the hand method asks of each anchor, by its id, so that this method passes too */
    GearCandidate(String description, List<LineChoice> lines, Stock stock, Map<String, Double> handHolding) {
        this.description = description;
        this.stock = stock;
        this.handHolding = handHolding;
        this.lines = lines.stream().map(line -> fit(line, 0, 0, false)).toList();
        cost = this.lines.stream().mapToDouble(line -> line.cost(stock)).sum();
    }

    /** Chooses the shackles and anchors for the worst forces, and notes what no choice can mend. */
    void size(Moored moored, WorstCases worst) {
        if (!worst.failures().isEmpty()) {
            object("a case has no equilibrium: " + worst.failures().get(0).failure(), Double.MAX_VALUE);
            return;
        }
        worst.excessiveSwings()
                .forEach(swing -> object(
                        Names.of(swing.hull()) + " swings by " + Numbers.fixed(swing.angle(), 0) + "°",
                        swing.angle() / Swing.MOST));
        Map<Gauge.Kind, Map<Element, Double>> demands = new EnumMap<>(Gauge.Kind.class);
        for (int i = 0; i < moored.gauges().size(); i++) {
            Gauge gauge = moored.gauges().get(i);
            double demand = worst.demand(i);
            if (EnumSet.of(Gauge.Kind.SHACKLE, Gauge.Kind.HOLDING, Gauge.Kind.UPLIFT)
                    .contains(gauge.kind())) {
                demands.computeIfAbsent(gauge.kind(), kind -> new HashMap<>()).put(gauge.element(), demand);
            } else if (gauge.capacity() == null && gauge.kind() == Gauge.Kind.TENSION) {
                object(gauge.name() + " has a part with no breaking load", Double.MAX_VALUE);
            } else if (gauge.capacity() != null && demand > gauge.capacity()) {
                object(
                        gauge.checkName().toLowerCase(Locale.ROOT) + " of " + gauge.name() + " is at "
                                + Numbers.fixed(100 * demand / gauge.capacity(), 0) + " %",
                        demand / gauge.capacity());
            }
        }
        lines = lines.stream()
                .map(choice -> fit(
                        choice,
                        demands.get(Gauge.Kind.SHACKLE).get(choice.line()),
                        demands.get(Gauge.Kind.HOLDING).get(choice.line().getAnchor()),
                        demands.get(Gauge.Kind.UPLIFT).get(choice.line().getAnchor()) > 0))
                .toList();
        cost = lines.stream().mapToDouble(line -> line.cost(stock)).sum();
    }

    /** Whether any of the clearances fails. */
    boolean objectTo(List<Clearance> clearances) {
        clearances.stream()
                .filter(Clearance::fails)
                .forEach(clearance -> object(
                        clearance.what() + " is " + Numbers.display(clearance.used(), "m") + ", with room for "
                                + Numbers.display(clearance.allowed(), "m"),
                        clearance.used() / clearance.allowed()));
        return objection != null;
    }

    void object(String reason, double utilisation) {
        if (objection == null || utilisation > overload) {
            objection = reason;
            overload = utilisation;
        }
    }

    private LineChoice fit(LineChoice choice, double tension, double holding, boolean lifted) {
        Anchor anchor = choice.line().getAnchor();
        double needed = Math.max(holding, handHolding.getOrDefault(anchor.getId(), 0.0));
        ToDoubleFunction<AnchorType> rating = type -> Math.max(
                type.getMinimumHolding(),
                Math.min(type.getDesignCapacity(), HOLDING_STEP * Math.max(1, Math.ceil(needed / HOLDING_STEP))));
        Optional<Shackle> shackle = stock.shackles.stream()
                .filter(one -> one.getWorkingLoad() >= tension)
                .findFirst();
        // The holding was worked out with the drawn type's μ, so a type with less is not offered.
        Optional<AnchorType> type = stock.anchors.stream()
                .filter(one -> one.getDesignCapacity() >= Math.max(needed, one.getMinimumHolding())
                        && (one.isTakesUplift() || !lifted)
                        && one.getHoldingCoefficient() >= anchor.getAnchorType().getHoldingCoefficient())
                .min(Comparator.comparingDouble(one -> stock.price(one, rating.applyAsDouble(one))));
        if (shackle.isEmpty()) {
            object(
                    "no shackle takes the " + Numbers.display(tension, "kN") + " of " + Names.of(choice.line()),
                    tension
                            / stock.shackles.stream()
                                    .mapToDouble(Shackle::getWorkingLoad)
                                    .max()
                                    .orElseThrow());
        }
        if (type.isEmpty()) {
            object(
                    "no anchor holds the " + Numbers.display(needed, "kN") + (lifted ? " with uplift" : "") + " of "
                            + Names.of(choice.line()),
                    Math.max(1, needed / anchor.getAnchorType().getDesignCapacity()));
        }
        return choice.fitted(
                shackle.orElse(choice.shackle()),
                type.orElse(choice.anchor()),
                rating.applyAsDouble(type.orElse(choice.anchor())));
    }
}
