package org.towpath.waterway.lock;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Parallel;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.simulation.Estimate;
import org.towpath.simulation.Tally;
import org.towpath.waterway.formulas.RandomTraffic;
import org.towpath.waterway.keys.LockKeys;

/** Simulates a lock's cycle with its mixed fleet, and gives the waits with their confidence intervals. */
public final class TrafficSimulation implements Analysis<Lock> {
    private static final double DAY = SimulatedLock.DAY;
    private static final double MINUTE = SimulatedLock.MINUTE;
    /** The capacity is itself simulated, to about this. */
    private static final double SATURATED = 0.99;

    @Override
    public boolean appliesTo(Lock lock) {
        return lock.getTraffic() != null;
    }

    @Override
    public void analyse(Lock lock, ResultBuilder result, Progress progress) {
        LockTraffic traffic = lock.getTraffic();
        LockFleet fleet = LockFleet.of(lock);
        result.section("Traffic and capacity");
        Locks.checkAdoptedLevelling(lock, result);
        fleet.check(result);

        double offered = fleet.arrivals(result).outcome();
        List<LockFleet.Member> admitted = admitted(lock, fleet, result);
        if (admitted.isEmpty()) {
            return;
        }
        SimulatedLock simulated = SimulatedLock.of(lock, fleet, admitted, offered);
        double perDay = simulated.perDay();
        RandomTraffic random = simulated.random();
        double capacity = random.capacity() * DAY;
        Step utilisation = result.step("Traffic over capacity", "ρ = λ / C")
                .with("λ", perDay, "per day")
                .with("C", capacity, "per day")
                .source(Sources.DUTCH)
                .validFor("C is what the simulated lock passes when vessels never run out")
                .gives(perDay / capacity, "");
        result.value("simulatedCapacity", "Vessels that the lock can pass", capacity, "per day");
        result.value("simulatedUtilisation", "Traffic over capacity, simulated", utilisation);
        LockCapacity.checkUtilisation(traffic, utilisation, result);
        if (utilisation.outcome() >= SATURATED) {
            throw LockCapacity.overloaded(lock, utilisation.outcome());
        }
        AtomicReference<Double> finished = new AtomicReference<>(0.0);
        List<RandomTraffic.Replication> runs = Parallel.map(
                traffic.getReplications(),
                index -> random.run(
                        index, traffic.getSimulatedShips(), DAY / perDay, () -> progress.done(finished.get())),
                share -> {
                    finished.set(share);
                    progress.done(share);
                });
        waits(traffic, runs, result);
        chambers(lock, runs, result);
        if (traffic.getLockageTime() != null) {
            result.note(
                    traffic,
                    "The simulation follows the entry, gate, levelling and exit times, not the adopted lockage time.");
            result.notChecked("The adopted lockage time, which the simulation does not use");
        }
    }

    private static List<LockFleet.Member> admitted(Lock lock, LockFleet fleet, ResultBuilder result) {
        List<LockFleet.Member> admitted = new ArrayList<>();
        for (LockFleet.Member member : fleet.members()) {
            LockFit fit = member.fit(lock);
            if (fit.passes() && !fit.isSplit()) {
                admitted.add(member);
            } else {
                result.error(
                        member.element(),
                        "With the lock's margins, " + Locks.tooLarge(member.vessel())
                                + " every chamber. It is turned away"
                                + (fit.isSplit() ? ", since the simulation splits no convoy." : "."));
            }
        }
        return admitted;
    }

    private static void waits(LockTraffic traffic, List<RandomTraffic.Replication> runs, ResultBuilder result) {
        TableBuilder table = result.table("times", "Times, with 95 % confidence intervals")
                .text("name", "Figure")
                .number("mean", "Estimate", "min", 1)
                .number("low", "From", "min", 1)
                .number("high", "To", "min", 1);
        Estimate wait =
                time("meanWait", "Mean wait", Estimate.of(runs, run -> run.waits.mean() / MINUTE), table, result);
        time(
                "wait90",
                "90th percentile of the wait",
                Estimate.of(runs, run -> run.waits.percentile(90) / MINUTE),
                table,
                result);
        time("meanPassage", "Mean passage time", Estimate.of(runs, run -> run.passages.mean() / MINUTE), table, result);
        time(
                "passage90",
                "90th percentile of the passage time",
                Estimate.of(runs, run -> run.passages.percentile(90) / MINUTE),
                table,
                result);
        if (runs.stream().allMatch(run -> run.upboundWaits.count() > 0)) {
            time(
                    "upboundWait",
                    "Mean wait going up",
                    Estimate.of(runs, run -> run.upboundWaits.mean() / MINUTE),
                    table,
                    result);
        }
        if (runs.stream().allMatch(run -> run.downboundWaits.count() > 0)) {
            time(
                    "downboundWait",
                    "Mean wait going down",
                    Estimate.of(runs, run -> run.downboundWaits.mean() / MINUTE),
                    table,
                    result);
        }
        result.check(LockKeys.SIMULATED_WAIT, traffic, wait.mean(), traffic.getAllowedWait(), "min");
        if (wait.low() < traffic.getAllowedWait() && traffic.getAllowedWait() < wait.high()) {
            result.warning(
                    traffic,
                    "The allowed wait lies within the confidence interval. Simulate more ships to settle the verdict.");
        }
        Tally waits = new Tally();
        Tally passages = new Tally();
        runs.forEach(run -> {
            waits.addAll(run.waits);
            passages.addAll(run.passages);
        });
        Function<Tally, List<Point>> curve = tally -> IntStream.range(0, 100)
                .mapToObj(percent -> new Point(tally.percentile(percent) / MINUTE, percent))
                .toList();
        result.chart(
                        "distribution",
                        "Waits and passage times",
                        new Chart.Axis("Time", "min"),
                        new Chart.Axis("Vessels within it", "%"))
                .series("Wait", Chart.Kind.LINE, curve.apply(waits))
                .series("Passage", Chart.Kind.LINE, curve.apply(passages));
    }

    private static Estimate time(
            String key, String label, Estimate estimate, TableBuilder table, ResultBuilder result) {
        result.value(key, label + ", simulated", estimate.mean(), "min");
        table.row(label, estimate.mean(), Math.max(0, estimate.low()), estimate.high());
        return estimate;
    }

    private static void chambers(Lock lock, List<RandomTraffic.Replication> runs, ResultBuilder result) {
        TableBuilder table = result.table("chambers", "A day in each chamber")
                .element("name", "Chamber")
                .number("vessels", "Vessels", "", 2)
                .number("lockages", "Lockages", "", 2)
                .number("empty", "Of them empty", "", 2)
                .number("water", "Water", "m³", 0);
        double total = 0;
        for (int i = 0; i < lock.getChambers().size(); i++) {
            int index = i;
            Chamber chamber = lock.getChambers().get(i);
            double water = daily(runs, run -> run.fillingRate(index))
                    * chamber.getWidth()
                    * LockGeometry.waterLength(lock, chamber)
                    * lock.getLift();
            table.row(
                    chamber,
                    daily(runs, run -> run.shipRate(index)),
                    daily(runs, run -> run.lockageRate(index)),
                    daily(runs, run -> run.emptyRate(index)),
                    water);
            total += water;
        }
        result.value("simulatedWaterPerDay", "Water per day, simulated", total, "m³");
    }

    private static double daily(
            List<RandomTraffic.Replication> runs, ToDoubleFunction<RandomTraffic.Replication> rate) {
        return DAY * runs.stream().mapToDouble(rate).average().orElseThrow();
    }
}
