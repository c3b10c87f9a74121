package org.towpath.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.edit.Parts;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Waterway;
import org.towpath.testing.Examples;
import org.towpath.waterway.formulas.ConvergedLevelling;
import org.towpath.waterway.formulas.Levelling;
import org.towpath.waterway.formulas.LockCycle;
import org.towpath.waterway.formulas.RandomTraffic;
import org.towpath.waterway.formulas.SteppedLevelling;
import org.towpath.waterway.lock.Locks;
import org.towpath.waterway.route.RoundTrip;

class WaterwayBenchmark {
    private static final int MILLION = 1_000_000;

    @Test
    void aConvergedFilling() {
        Lock lock = Examples.find(Examples.load("locks"), Lock.class, "Culvert lock");
        Levelling levelling = Locks.levelling(lock, lock.getChambers().get(0), true, 12 * 2.2);
        double converged = Figures.seconds(200, () -> ConvergedLevelling.run(levelling));
        double stepped = Figures.seconds(20, () -> SteppedLevelling.run(levelling, 0.05));
        Figures.atMost(
                "A converged lock filling",
                1000 * converged,
                2,
                "ms",
                "improved Euler at 0.05 s: " + Figures.text(1000 * stepped, "ms"));
    }

    @Test
    void aVoyageOverAThousandReaches() {
        double hundred = voyageSeconds(100);
        Figures.atMost(
                "A voyage over 1,000 reaches, both ways, with the speeds that burn least",
                1000 * voyageSeconds(1000),
                100,
                "ms",
                "100 reaches: " + Figures.text(1000 * hundred, "ms"));
    }

    @Test
    void aMillionShips() {
        LockCycle.Basin basin = new LockCycle.Basin(190, 12.5, 4, 1000, 1000);
        RandomTraffic traffic = new RandomTraffic(
                List.of(basin, basin),
                300,
                180,
                List.of(
                        new LockCycle.Footprint(187, 11.3, 2.5),
                        new LockCycle.Footprint(88, 9.8, 2.5),
                        new LockCycle.Footprint(42, 5.4, 2.2)),
                new double[] {20, 45, 35},
                0.6,
                1);
        double tenth = Figures.seconds(5, () -> traffic.run(0, MILLION / 10, 1100, () -> {}));
        Figures.atMost(
                "A million ships through a twin lock, on one core",
                Figures.seconds(5, () -> traffic.run(0, MILLION, 1100, () -> {})),
                1,
                "s",
                "100,000 ships: " + Figures.text(tenth, "s"));
        double few = liveMegabytes(traffic, MILLION / 10);
        Figures.atMost(
                "Growth of the live heap from 100,000 to 2,000,000 ships",
                Math.max(0, liveMegabytes(traffic, 2 * MILLION) - few),
                1,
                "MB",
                "live heap with 100,000 ships: " + Figures.text(few, "MB"));
    }

    /** The most that survives a collection during the run. */
    private static double liveMegabytes(RandomTraffic traffic, int ships) {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        AtomicLong most = new AtomicLong();
        traffic.run(0, ships, 1100, () -> {
            memory.gc();
            most.accumulateAndGet(memory.getHeapMemoryUsage().getUsed(), Math::max);
        });
        return most.get() / 1e6;
    }

    private static double voyageSeconds(int reaches) {
        Waterway danube = Examples.find(Examples.load("croatian-rivers"), Waterway.class, "Danube");
        Reach pattern = danube.getReaches().remove(0);
        danube.getLandmarks().clear();
        Random random = new Random(1);
        for (int i = 0; i < reaches; i++) {
            Reach reach = Parts.copy(pattern);
            reach.setStartKm(i);
            reach.setEndKm(i + 1);
            reach.setMeanDepth(random.nextDouble(3.7, 9));
            reach.setCurrent(random.nextDouble(1, 4));
            danube.getReaches().add(reach);
        }
        return Figures.seconds(15, () -> {
            ResultBuilder result = new ResultBuilder("route.voyage", "Voyage", danube);
            new RoundTrip().analyse(danube, result, Progress.NONE);
            return result.build().value("cost").orElseThrow();
        });
    }
}
