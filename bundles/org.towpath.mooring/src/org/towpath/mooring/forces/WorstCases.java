package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.AnchorType;
import org.towpath.mooring.keys.ForceKeys;
import org.towpath.mooring.keys.GearKeys;
import org.towpath.mooring.loads.Sources;

/** For each gauge, the case in which it reads most, intact and with a line broken. */
public final class WorstCases {
    private static final int MOST_FAILURES_NAMED = 3;

    private final Moored moored;
    private final List<Gauge> gauges;
    private final SolvedCase[] intact;
    private final SolvedCase[] damaged;
    private final List<SolvedCase> failures = new ArrayList<>();
    private final List<SolvedCase> outcomes;

    public WorstCases(Moored moored, List<SolvedCase> outcomes) {
        this.moored = moored;
        this.outcomes = outcomes;
        gauges = moored.gauges();
        intact = new SolvedCase[gauges.size()];
        damaged = new SolvedCase[gauges.size()];
        for (SolvedCase outcome : outcomes) {
            if (!outcome.isBalanced()) {
                failures.add(outcome);
            }
            SolvedCase[] worst = outcome.loadCase().isDamaged() ? damaged : intact;
            for (int i = 0; i < outcome.readings().length; i++) {
                if (worst[i] == null || outcome.readings()[i] > worst[i].readings()[i]) {
                    worst[i] = outcome;
                }
            }
        }
    }

    public List<SolvedCase> failures() {
        return failures;
    }

    public List<Swing> excessiveSwings() {
        return Swing.excessive(moored, outcomes);
    }

    public Optional<SolvedCase> of(int gauge, boolean broken) {
        return Optional.ofNullable((broken ? damaged : intact)[gauge]);
    }

    public double reading(int gauge, boolean broken) {
        return of(gauge, broken).map(outcome -> outcome.readings()[gauge]).orElse(0.0);
    }

    /** The greater of the intact and the damaged reading, each times its safety factor. */
    public double demand(int gauge) {
        Gauge.Kind kind = gauges.get(gauge).kind();
        return Math.max(
                kind.factor(moored.layout, false) * reading(gauge, false),
                kind.factor(moored.layout, true) * reading(gauge, true));
    }

    /** The gauge of a kind that reads most. */
    Optional<Integer> greatest(Gauge.Kind kind, boolean broken) {
        return indices(kind, broken).boxed().max(Comparator.comparingDouble(gauge -> reading(gauge, broken)));
    }

    /** Adds the values, checks, tables and findings. */
    void writeTo(ResultBuilder result) {
        reportFailures(result);
        for (Gauge.Kind kind : Gauge.Kind.values()) {
            for (boolean broken : new boolean[] {false, true}) {
                indices(kind, broken)
                        .forEach(gauge -> check(gauge, broken, broken ? " with a line broken" : "", result));
                // The greatest of some cases would mislead while another has no equilibrium.
                if (!kind.value.isEmpty()
                        && failures.stream()
                                .noneMatch(
                                        failure -> broken || !failure.loadCase().isDamaged())) {
                    greatest(kind, broken).ifPresent(gauge -> value(gauge, broken, result));
                }
            }
            if (!kind.table.isEmpty()
                    && !result.isBrief()
                    && greatest(kind, false).isPresent()) {
                table(kind, result);
            }
        }
        excessiveSwings().forEach(swing -> result.check(ForceKeys.SWING, swing.hull(), swing.angle(), Swing.MOST, "°"));
        reportUnrated(result);
        reportUnderspecified(result);
        result.note(
                moored.subject,
                "Quasi-static: steady loads in plan only. There are no wave dynamics, snatch loads, heave, heel or drag on the lines.");
    }

    /** An anchor that fails only its specified holding is mended by specifying more. */
    private void reportUnderspecified(ResultBuilder result) {
        Map<AnchorType, Double> needed = new LinkedHashMap<>();
        for (int i = 0; i < gauges.size(); i++) {
            Gauge gauge = gauges.get(i);
            if (gauge.kind() == Gauge.Kind.HOLDING && demand(i) > gauge.capacity()) {
                needed.merge(((Anchor) gauge.element()).getAnchorType(), demand(i), Math::max);
            }
        }
        needed.forEach((type, most) -> {
            if (most <= type.getDesignCapacity()) {
                result.warning(
                        moored.subject,
                        "Its anchors of type " + Names.of(type)
                                + " fail the holding that is specified for them, not their design capacity of "
                                + Numbers.display(type.getDesignCapacity(), "kN") + ". The most that one needs is "
                                + Numbers.fixed(most, 0) + " kN.");
            }
        });
    }

    private void reportUnrated(ResultBuilder result) {
        for (Gauge gauge : gauges) {
            if (gauge.capacity() == null && gauge.kind() == Gauge.Kind.TENSION) {
                result.error(
                        gauge.element(),
                        "Its strength is not checked: its type, or that of a segment, has no breaking load.");
            } else if (gauge.capacity() == null
                    && (gauge.kind() == Gauge.Kind.JOINT_FORCE || gauge.kind() == Gauge.Kind.JOINT_MOMENT)) {
                result.notChecked("Joints that have no strength entered");
            } else if (gauge.capacity() == null && gauge.kind() == Gauge.Kind.EXCURSION) {
                result.notChecked("Excursion, since the layout sets no limit");
            }
        }
    }

    private IntStream indices(Gauge.Kind kind, boolean broken) {
        return IntStream.range(0, gauges.size())
                .filter(gauge ->
                        gauges.get(gauge).kind() == kind && of(gauge, broken).isPresent());
    }

    private String caseText(int gauge, boolean broken) {
        return of(gauge, broken).orElseThrow().loadCase().text(moored.layout.getSite());
    }

    private void reportFailures(ResultBuilder result) {
        if (!failures.isEmpty()) {
            result.checkThat(
                    ForceKeys.EQUILIBRIUM_FOUND,
                    moored.subject,
                    false,
                    "there " + (failures.size() == 1 ? "is 1" : "are " + failures.size()));
        }
        failures.stream()
                .limit(MOST_FAILURES_NAMED)
                .forEach(failure -> result.error(
                        moored.subject,
                        "There is no equilibrium with the weather "
                                + failure.loadCase().text(moored.layout.getSite()) + ": " + failure.failure() + "."));
    }

    private void value(int index, boolean broken, ResultBuilder result) {
        Gauge gauge = gauges.get(index);
        Gauge.Kind kind = gauge.kind();
        result.value(
                kind.value + (broken ? "Damaged" : ""),
                "Greatest " + kind.quantity.toLowerCase(Locale.ROOT) + " (" + gauge.name() + ", "
                        + caseText(index, broken) + ")",
                reading(index, broken),
                kind.unit);
    }

    private void check(int index, boolean broken, String qualifier, ResultBuilder result) {
        Gauge gauge = gauges.get(index);
        Gauge.Kind kind = gauge.kind();
        double factor = kind.factor(moored.layout, broken);
        if (kind == Gauge.Kind.DOWNWARD_PULL && reading(index, broken) <= gauge.capacity()) {
            // A pass would read as a check of flotation, which also needs the live load and the heel.
            return;
        }
        if (gauge.capacity() != null && factor > 0) {
            String label = kind.quantity + " (" + caseText(index, broken) + ") for " + gauge.name();
            StepBuilder step = kind == Gauge.Kind.HOLDING
                    ? holding(index, broken, result.aside().step(label, "W_d = γ · (H_a / μ + V_a)"))
                    : result.aside().step(label, "S_d = γ · S").with("S", reading(index, broken), kind.unit);
            Step demand = step.with("γ", factor)
                    .source(Sources.STATICS + "; γ is the layout's safety factor")
                    .gives(factor * reading(index, broken), kind.unit);
            CheckKey key = kind.check.named(kind.check.name() + qualifier);
            if (kind == Gauge.Kind.HOLDING && demand.outcome() > gauge.capacity()) {
                double capacity = ((Anchor) gauge.element()).getAnchorType().getDesignCapacity();
                result.check(
                        key,
                        gauge.element(),
                        demand,
                        gauge.capacity(),
                        "its design capacity is " + Numbers.display(capacity, "kN"));
                result.check(
                        GearKeys.ANCHOR_CAPACITY.named(GearKeys.ANCHOR_CAPACITY.name() + qualifier),
                        gauge.element(),
                        demand,
                        capacity);
            } else {
                result.check(key, gauge.element(), demand, gauge.capacity());
            }
        }
    }

    /** The gauge after an anchor's holding reads its uplift. */
    private StepBuilder holding(int index, boolean broken, StepBuilder step) {
        double[] readings = of(index, broken).orElseThrow().readings();
        double coefficient =
                ((Anchor) gauges.get(index).element()).getAnchorType().getHoldingCoefficient();
        return step.with("H_a", coefficient * (readings[index] - readings[index + 1]), "kN")
                .with("μ", coefficient)
                .with("V_a", readings[index + 1], "kN");
    }

    private void table(Gauge.Kind kind, ResultBuilder result) {
        TableBuilder table = result.table(kind.table, kind.quantity)
                .text("name", "Of")
                .number("worst", "Worst", kind.unit, kind == Gauge.Kind.EXCURSION ? 2 : 1)
                .number("utilisation", "Utilisation", "%", 0)
                .text("case", "Case")
                .yesNo("damaged", "A line broken")
                .proposal("show", "Plan");
        for (boolean broken : new boolean[] {false, true}) {
            indices(kind, broken).forEach(index -> {
                Gauge gauge = gauges.get(index);
                boolean rated = gauge.capacity() != null && gauge.capacity() * kind.factor(moored.layout, broken) > 0;
                table.row(
                        gauge.name(),
                        reading(index, broken),
                        rated ? 100 * gauge.utilisation(reading(index, broken), moored.layout, broken) : null,
                        caseText(index, broken),
                        broken,
                        of(index, broken).orElseThrow().loadCase().show(moored.layout.getSite()));
            });
        }
    }
}
