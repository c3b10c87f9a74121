package org.towpath.mooring.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.LineType;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.forces.Clearance;
import org.towpath.mooring.forces.Clearances;
import org.towpath.mooring.forces.Gauge;
import org.towpath.mooring.forces.LoadCase;
import org.towpath.mooring.forces.Moored;
import org.towpath.mooring.forces.SolvedCase;
import org.towpath.mooring.forces.StructureMooring;
import org.towpath.mooring.forces.WorstCases;

/**
 * Finds the cheapest candidate for one structure by branch and bound. A few critical cases bound a candidate's cost from
 * below, and only the one with the lowest bound gets the whole envelope, whose worst cases then become critical too.
 */
final class GearSearch {
    /** How far a fairlead moves away from its anchor at high water before its line is straight, in m. */
    private static final double[] SLACKS = {0.25, 0.5, 1, 1.5};
    /** kN in water. */
    private static final double[] SINKERS = {0, 1, 4};

    final List<GearCandidate> candidates = new ArrayList<>();
    private final StructureMooring drawn;
    private final List<LoadCase> critical = new ArrayList<>();
    private final boolean needsRoom;

    /** @param needsRoom whether a candidate must also keep every clearance */
    GearSearch(StructureMooring drawn, Stock stock, Map<String, Double> handHolding, boolean needsRoom) {
        this.needsRoom = needsRoom;
        this.drawn = drawn;
        List<MooringLine> lines = ((FloatingStructure) drawn.subject()).getLines();
        String kept = lines.stream().anyMatch(line -> LineChoice.asDrawn(line).sinkers() > 0)
                ? ", keeping the sinkers that are drawn"
                : "";
        boolean takesSinkers =
                lines.stream().anyMatch(line -> line.getSegments().isEmpty());
        candidates.add(new GearCandidate(
                "The chains as drawn, with shackles and anchors to suit" + kept,
                lines.stream().map(LineChoice::asDrawn).toList(),
                stock,
                handHolding));
        for (LineType type : stock.chains) {
            for (double slack : SLACKS) {
                for (double sinker : takesSinkers ? SINKERS : new double[] {0}) {
                    String text = Names.of(type) + " with " + Numbers.display(slack, "m") + " of slack"
                            + (sinker > 0 ? " and sinkers of " + Numbers.display(sinker, "kN") : "")
                            + kept;
                    candidates.add(new GearCandidate(
                            text,
                            lines.stream()
                                    .map(line -> cut(line, type, slack, sinker))
                                    .toList(),
                            stock,
                            handHolding));
                }
            }
        }
        List<LoadCase> weathers = drawn.weathers();
        IntStream.range(0, 4).forEach(side -> critical.add(weathers.get(6 * side)));
        if (needsRoom) {
            // The lines are slackest at low water, and the boats' sterns lie across the pier.
            double lowWater = MooringGeometry.layout(drawn.subject()).getSite().getLowWater() + 0.0;
            Stream.of(6, 18)
                    .forEach(step ->
                            critical.add(LoadCase.intact(weathers.get(step).from(), lowWater, false)));
        }
    }

    /**
     * @param crowding gives the clearances that other structures have to a mooring
     * @param contacts gives a mooring's own clearances in some of its cases
     */
    Optional<GearCandidate> run(
            Function<Moored, List<Clearance>> crowding,
            BiFunction<Moored, List<SolvedCase>, List<Clearance>> contacts,
            Progress progress) {
        Queue<GearCandidate> open =
                new PriorityQueue<>(Comparator.comparingDouble((GearCandidate candidate) -> candidate.cost)
                        .thenComparingInt(candidates::indexOf));
        candidates.stream().filter(candidate -> candidate.objection == null).forEach(open::add);
        while (!open.isEmpty() && !open.peek().proved) {
            progress.done(1 - (double) open.size() / candidates.size());
            GearCandidate candidate = open.remove();
            try {
                StructureMooring mooring = mooring(candidate);
                if (!candidate.outcomes.isEmpty()) {
                    solve(candidate, mooring, progress);
                    candidate.proved = true;
                    if (needsRoom) {
                        candidate.objectTo(contacts.apply(mooring, candidate.outcomes));
                    }
                } else if (!candidate.screened.keySet().containsAll(critical)) {
                    screen(candidate, mooring);
                } else if (!needsRoom || !candidate.objectTo(crowding.apply(mooring))) {
                    solve(candidate, mooring, progress);
                }
            } catch (NoSolutionException e) {
                candidate.object(e.getMessage(), Double.MAX_VALUE);
            }
            if (candidate.objection == null) {
                open.add(candidate);
            }
        }
        return Optional.ofNullable(open.peek());
    }

    StructureMooring mooring(GearCandidate candidate) {
        return drawn.with(candidate.lines.stream().map(LineChoice::make).toList());
    }

    /** Equal slack makes the lines come taut together. A line that has segments keeps them, and gets no sinker. */
    private static LineChoice cut(MooringLine line, LineType type, double slack, double sinker) {
        double rise = MooringGeometry.rise(line) + MooringGeometry.highestLevel(MooringGeometry.layout(line));
        double length = Numbers.round(Math.hypot(MooringGeometry.plan(line).length() + slack, rise), 2);
        LineChoice now = LineChoice.asDrawn(line);
        return new LineChoice(
                line,
                type,
                length,
                line.getSegments().isEmpty() ? sinker : 0,
                now.shackle(),
                now.anchor(),
                now.holding());
    }

    private void screen(GearCandidate candidate, Moored mooring) {
        boolean first = candidate.screened.isEmpty();
        SolvedCase last = null;
        for (LoadCase loadCase : critical) {
            SolvedCase near = last;
            last = candidate.screened.computeIfAbsent(loadCase, untried -> mooring.solve(untried, near));
        }
        List<SolvedCase> outcomes = List.copyOf(candidate.screened.values());
        candidate.size(mooring, new WorstCases(mooring, outcomes));
        if (needsRoom && first) {
            candidate.objectTo(Clearances.alone(mooring, outcomes));
        }
    }

    /** Solves the envelope at high water the first time, and the rest of it the second. */
    private void solve(GearCandidate candidate, Moored mooring, Progress progress) {
        boolean first = candidate.outcomes.isEmpty();
        List<LoadCase> weathers = mooring.weathers();
        double highWater = weathers.get(0).level();
        candidate.outcomes.addAll(mooring.solveEnvelope(
                weathers.stream()
                        .filter(weather -> first == (weather.level() == highWater))
                        .toList(),
                progress));
        WorstCases worst = new WorstCases(mooring, candidate.outcomes);
        candidate.size(mooring, worst);
        learn(mooring, worst);
    }

    private void learn(Moored mooring, WorstCases worst) {
        Set<LoadCase> known = new LinkedHashSet<>(critical);
        worst.failures().stream().limit(1).forEach(failure -> known.add(failure.loadCase()));
        for (int gauge = 0; gauge < mooring.gauges().size(); gauge++) {
            if (mooring.gauges().get(gauge).kind() == Gauge.Kind.HOLDING) {
                worst.of(gauge, true).ifPresent(outcome -> known.add(outcome.loadCase()));
            }
        }
        critical.clear();
        // Neighbouring cases follow each other, so that each starts near its answer.
        known.stream().sorted(Comparator.comparingDouble(LoadCase::from)).forEach(critical::add);
    }
}
