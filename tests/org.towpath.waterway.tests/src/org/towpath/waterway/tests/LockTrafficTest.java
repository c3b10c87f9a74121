package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.column;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.TrafficShare;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.waterway.formulas.LockCycle;
import org.towpath.waterway.formulas.LockQueue;
import org.towpath.waterway.formulas.RandomTraffic;

class LockTrafficTest {
    private final Project project = Examples.load("locks");

    private Result run(String analysis) {
        return Analyses.run(analysis, project, "Culvert lock");
    }

    private void set(String attribute, Object value) {
        Examples.set(project, "Culvert lock", attribute, value);
    }

    @Test
    void anAdoptedLevellingTimeThatTheCulvertsCannotKeepFails() {
        set("levellingTime", 10);
        assertFinding(run("lock.capacity"), Finding.Severity.WARNING, "less than the 1017 s");
        assertEquals(
                0.88 * 1017,
                check(run("lock.capacity"), "Adopted levelling time").demand(),
                0.1);
        assertEquals(Verdict.FAILED, run("lock.capacity").verdict());
        set("levellingTime", 900);
        assertEquals(Verdict.PASSED, run("lock.capacity").verdict());
    }

    /** At a quiet lock, every other vessel waits for a turn of 1017 + 240 s. */
    @Test
    void theEmptyTurnsCountInTheVerdictAndInTheDesignCapacity() {
        set("lockageTime", "");
        set("monthlyCargo", 1);
        assertEquals(
                1257 / 2.0 / 3600,
                check(run("lock.capacity"), "Mean wait with empty turns").demand(),
                1e-4);
        double monthly = value(run("lock.capacity"), "designCapacity") * 1e6 * 25 / 300;
        set("monthlyCargo", 0.999 * monthly);
        assertEquals(Verdict.PASSED, run("lock.capacity").verdict());
        set("monthlyCargo", 1.001 * monthly);
        assertEquals(Verdict.FAILED, run("lock.capacity").verdict());
    }

    @Test
    void theQueueMatchesTheTextbook() {
        Result result = run("lock.capacity");
        Map.of(
                        "arrivalRate",
                        4.0,
                        "serviceRate",
                        16.0,
                        "probabilityFree",
                        0.75,
                        "bookWait",
                        0.5,
                        "bookTimeInSystem",
                        2.0,
                        "bookCapacity",
                        7.2,
                        "traffic",
                        2.4,
                        "saturationCapacity",
                        9.6,
                        "meanWait",
                        0.25,
                        "capacityAtAllowedWait",
                        3.84)
                .forEach((key, expected) -> assertValue(expected, result, key, 1e-6));
        assertValue(0.083, result, "bookQueueLength", 0.0005);
        assertValue(0.333, result, "bookVesselsInSystem", 0.0005);
        set("lockageVariation", 1);
        assertValue(2.4, run("lock.capacity"), "capacityAtAllowedWait", 1e-6);
        assertEquals(0.9608, new LockQueue(2, 1, 1).meanWait(0.7), 1e-4);
    }

    /** A fixed lockage of 1.5 h gives a wait of 3 h at 0.8 of the 9.6 Mt, which is over the limit of 0.6. */
    @Test
    void theDesignCapacityPassesBothChecks() {
        assertValue(3.84, run("lock.capacity"), "designCapacity", 1e-6);
        set("allowedWait", 180);
        Result patient = run("lock.capacity");
        assertValue(0.8 * 9.6, patient, "capacityAtAllowedWait", 1e-6);
        assertValue(0.6 * 9.6, patient, "designCapacity", 1e-6);
    }

    @Test
    void theWorkedCycle() {
        assertCycle(List.of(13.0), List.of(1320.0, 1440.0, 2580.0, 3720.0, 6980.0), 5, 1);
        assertCycle(List.of(24.0), List.of(1500.0, 1620.0, 2880.0, 1740.0, 6140.0), 3, 0);
    }

    /** By hand: the first two ships take a chamber each and the fourth joins the first; the second chamber, free first, brings the third back and takes the last. */
    @Test
    void parallelChambersShareTheQueues() {
        assertCycle(List.of(13.0, 13.0), List.of(1320.0, 1200.0, 2340.0, 1440.0, 6140.0), 4, 0);
    }

    @Test
    void oneWayTrafficWithNoLevellingIsAQueueWithFixedService() {
        List<LockCycle.Basin> basin = List.of(new LockCycle.Basin(100, 12, 4, 0, 0));
        RandomTraffic traffic =
                new RandomTraffic(basin, 400, 200, List.of(new LockCycle.Footprint(90, 10, 2)), new double[] {1}, 1, 3);
        assertWithinPercent(
                0.6 / 0.4 / 2 * 600,
                traffic.run(0, 200_000, 1000, () -> {}).waits.mean(),
                3);
        assertWithinPercent(1 / 600.0, traffic.capacity(), 0.01);
    }

    @Test
    void mirroredTrafficGivesMirroredResults() {
        Project summit = Examples.load("summit-canal");
        Examples.set(summit, "Twin lock", "simulatedShips", 2000);
        Result one = Analyses.run("lock.traffic", summit, "Twin lock");
        Examples.set(summit, "Twin lock", "upboundShare", 40);
        Result mirrored = Analyses.run("lock.traffic", summit, "Twin lock");
        assertNotEquals(value(one, "upboundWait"), value(one, "downboundWait"), 0.1);
        assertValue(value(one, "upboundWait"), mirrored, "downboundWait", 1e-6);
        assertValue(value(one, "wait90"), mirrored, "wait90", 1e-6);
        assertTrue(number(one, "times", "Mean wait", "low") < value(one, "meanWait"));
        assertWithinPercent(
                value(Analyses.run("lock.capacity", summit, "Twin lock"), "arrivalRate"),
                Arrays.stream(column(one, "chambers", "vessels")).sum(),
                3);
    }

    @Test
    void tooMuchTrafficAndTooLargeAShipAreExplained() {
        set("monthlyCargo", 5_000_000);
        for (String analysis : List.of("lock.capacity", "lock.traffic")) {
            assertFinding(run(analysis), Finding.Severity.ERROR, "more traffic than capacity");
            assertTrue(run(analysis).value("meanWait").isEmpty());
        }
        Examples.set(project, "Culvert lock/Chamber", "width", 11);
        assertFinding(run("lock.capacity"), Finding.Severity.ERROR, "larger than every chamber");
        assertFinding(run("lock.traffic"), Finding.Severity.ERROR, "larger than every chamber");
    }

    @Test
    void aVesselOfTheFleetWithTooLittleUnderItsKeelFails() {
        TrafficShare share = Creation.create(
                Examples.find(project, Lock.class, "Culvert lock").getTraffic(), TrafficShare.class);
        share.setVessel(Examples.find(project, Vessel.class, "Ship of 1000 t"));
        assertEquals(Verdict.PASSED, run("lock.size").verdict());
        Examples.set(project, "Ship of 1000 t", "draught", 2.75);
        assertEquals(
                3.3, check(run("lock.size"), "Chamber depth for Ship of 1000 t").demand(), 1e-9);
        for (String analysis : List.of("lock.capacity", "lock.traffic", "lock.filling")) {
            assertFalse(check(run(analysis), "Room for Ship of 1000 t").passed(), analysis);
        }
        Examples.set(project, "Ship of 1000 t", "cargoCapacity", 10_000);
        assertFinding(run("lock.capacity"), Finding.Severity.WARNING, "that the vessel displaces");
    }

    private static void assertCycle(List<Double> widths, List<Double> exits, int lockages, int empty) {
        List<LockCycle.Ship> ships = List.of(
                ship(0, true, 80, 9.5),
                ship(60, true, 80, 9.5),
                ship(100, false, 110, 11.4),
                ship(120, true, 60, 8),
                ship(5000, true, 85, 9.5),
                ship(9000, true, 181, 5));
        Map<LockCycle.Ship, Double> left = new HashMap<>();
        List<Integer> loads = new ArrayList<>();
        List<LockCycle.Ship> refused = new ArrayList<>();
        new LockCycle(
                        widths.stream()
                                .map(width -> new LockCycle.Basin(180, width, 4, 840, 840))
                                .toList(),
                        180,
                        120,
                        true,
                        new LockCycle.Log() {
                            @Override
                            public void passed(LockCycle.Ship ship, double entry, double exit) {
                                left.put(ship, exit);
                            }

                            @Override
                            public void levelled(int chamber, boolean rising, int count) {
                                loads.add(count);
                            }

                            @Override
                            public void rejected(LockCycle.Ship ship) {
                                refused.add(ship);
                            }
                        })
                .run(ships.iterator());
        assertEquals(exits, ships.stream().limit(5).map(left::get).toList());
        assertEquals(lockages, loads.size());
        assertEquals(empty, Collections.frequency(loads, 0));
        assertEquals(List.of(ships.get(5)), refused);
    }

    private static LockCycle.Ship ship(double arrival, boolean upbound, double length, double beam) {
        return new LockCycle.Ship(arrival, upbound, new LockCycle.Footprint(length, beam, 2));
    }
}
