package org.towpath.port.formulas;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towpath.simulation.EventQueue;
import org.towpath.simulation.RandomStream;
import org.towpath.simulation.Tally;
import org.towpath.simulation.TimeAverage;

/**
 * One replication of a terminal's traffic. A vessel arrives, waits for a berth, moors, waits for room in the store, is
 * unloaded and leaves. Vessels that are still in port at the end are followed until they leave, so no wait is cut short.
 */
public final class TerminalSimulation {
    private static final int MONTHS = 12;
    private static final int YEARS_LISTED = 5;

    private final Scenario scenario;
    private final Scenario.Berthing berthing;
    private final double[] rates;
    private final RandomStream arrivals;
    private final RandomStream services;
    private final EventQueue events = new EventQueue();
    private final Optional<Stockyard> stockyard;
    private final Deque<Call> waiting = new ArrayDeque<>();
    private final Runnable arrival = this::arrive;

    private final Tally waits = new Tally();
    private final TimeAverage queue = new TimeAverage();
    private final TimeAverage overflow = new TimeAverage();
    private final TimeAverage berths = new TimeAverage();
    private final double[] monthlyWait = new double[MONTHS];
    private final long[] monthlyCalls = new long[MONTHS];
    private final int[] listed;
    private double blockedHours;
    private double stayHours;
    private double craneHours;
    private int busy;
    private int month;

    private record Call(double arrived, int month, double work) {
        boolean counts() {
            return month >= MONTHS;
        }
    }

    private TerminalSimulation(Scenario scenario, int replication) {
        this.scenario = scenario;
        berthing = scenario.berthing();
        rates = scenario.arrivals().stream()
                .mapToDouble(count -> count / Shifts.MONTH)
                .toArray();
        arrivals = new RandomStream(scenario.seed(), replication, 0);
        services = new RandomStream(scenario.seed(), replication, 1);
        stockyard = scenario.yard().map(yard -> new Stockyard(yard, scenario.shifts(), events));
        listed = new int[MONTHS * Math.min(YEARS_LISTED, scenario.years())];
    }

    public static TrafficRecord of(Scenario scenario, int replication) {
        return new TerminalSimulation(scenario, replication).run();
    }

    private TrafficRecord run() {
        scheduleArrival();
        events.runUntil(Shifts.YEAR);
        List.of(queue, overflow, berths).forEach(average -> average.restart(events.now()));
        stockyard.ifPresent(Stockyard::restart);
        events.runUntil((scenario.years() + 1) * Shifts.YEAR);
        double meanQueue = queue.mean(events.now());
        double overflowing = overflow.mean(events.now());
        double occupancy = berths.mean(events.now()) / berthing.berths();
        double stock = stockyard.map(Stockyard::meanStock).orElse(0.0);
        double tracks = stockyard.map(Stockyard::trackOccupancy).orElse(0.0);
        events.run();
        double calls = Math.max(1, waits.count());
        return new TrafficRecord(
                waits.count(),
                waits.mean(),
                waits.percentile(TrafficRecord.LONG_WAIT_PERCENTILE),
                waits.sharePositive(),
                blockedHours / calls,
                stayHours / calls,
                meanQueue,
                overflowing,
                occupancy,
                craneHours / berthing.berths() / (scenario.years() * Shifts.YEAR),
                stock,
                tracks,
                IntStream.range(0, MONTHS)
                        .mapToObj(i -> monthlyWait[i] / Math.max(1, monthlyCalls[i]))
                        .toList(),
                Arrays.stream(listed).boxed().toList());
    }

    /** The gap is drawn in expected vessels and spent at each month's rate, so that a month's count has its own mean. */
    private void scheduleArrival() {
        double gap = arrivals.erlang(scenario.regularity().arrivalPhases(), 1);
        double time = events.now();
        while (month < (scenario.years() + 1) * MONTHS) {
            double end = (month + 1) * Shifts.MONTH;
            double rate = rates[month % MONTHS];
            if (gap < rate * (end - time)) {
                events.at(time + gap / rate, arrival);
                return;
            }
            gap -= rate * (end - time);
            time = Math.max(time, end);
            month++;
        }
    }

    private void arrive() {
        Call call = new Call(
                events.now(), month, services.erlang(scenario.regularity().servicePhases(), berthing.unloading()));
        if (call.counts() && month - MONTHS < listed.length) {
            listed[month - MONTHS]++;
        }
        if (busy < berthing.berths()) {
            busy++;
            berths.set(events.now(), busy);
            moor(call);
        } else {
            waiting.add(call);
            queueChanged();
        }
        scheduleArrival();
    }

    private void moor(Call call) {
        if (call.counts()) {
            waits.add(events.now() - call.arrived());
            monthlyWait[call.month() % MONTHS] += events.now() - call.arrived();
            monthlyCalls[call.month() % MONTHS]++;
        }
        if (berthing.mooring() > 0) {
            events.at(scenario.shifts().finish(events.now(), berthing.mooring()), () -> seekRoom(call));
        } else {
            seekRoom(call);
        }
    }

    private void seekRoom(Call call) {
        double since = events.now();
        if (stockyard.isPresent()) {
            stockyard.get().reserve(() -> unload(call, since));
        } else {
            unload(call, since);
        }
    }

    private void unload(Call call, double readySince) {
        double done = scenario.shifts().finish(events.now(), call.work());
        if (call.counts()) {
            blockedHours += events.now() - readySince;
            monthlyWait[call.month() % MONTHS] += events.now() - readySince;
            stayHours += done - call.arrived();
            craneHours += call.work();
        }
        events.at(done, this::leave);
    }

    private void leave() {
        stockyard.ifPresent(Stockyard::receive);
        if (waiting.isEmpty()) {
            busy--;
            berths.set(events.now(), busy);
        } else {
            Call next = waiting.remove();
            queueChanged();
            moor(next);
        }
    }

    private void queueChanged() {
        queue.set(events.now(), waiting.size());
        overflow.set(events.now(), waiting.size() > berthing.anchoragePlaces() ? 1 : 0);
    }
}
