package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.analysis.Value;
import org.towpath.model.Elements;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Loading;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Waterway;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.Invariants;
import org.towpath.waterway.edit.RouteEdits;
import org.towpath.waterway.formulas.Widening;

/** What holds for any design, tried on generated ones. */
class PropertiesTest {
    private static final int SEEDS = 20;

    static List<String> analyses() {
        return List.of(
                "route.passage",
                "route.voyage",
                "route.search",
                "lock.size",
                "lock.filling",
                "lock.capacity",
                "lock.traffic",
                "canal.section",
                "canal.resistance",
                "canal.width");
    }

    /** A search runs a passage and a voyage for every formation. */
    private static int seeds(String analysis) {
        return "route.search".equals(analysis) ? SEEDS / 3 : SEEDS;
    }

    private static Result run(String analysis, Generated design) {
        return Analyses.run(analysis, design.subject(analysis));
    }

    /**
     * Each design is worsened step by step, so that it crosses its limits. One true exception is known: a vessel that is
     * held to 0.9 of its limit speed goes slower in a tighter reach, and may sink a few millimetres less.
     */
    @ParameterizedTest
    @MethodSource("analyses")
    void nothingWorseDoesBetter(String analysis) {
        List<Worsening> ways = Worsening.ALL.stream()
                .filter(way -> analysis.matches(way.analyses()))
                .toList();
        List<Result> all = new ArrayList<>();
        for (int seed = 0; seed < seeds(analysis); seed++) {
            Random random = new Random(seed * 7919L);
            Generated design = new Generated(seed);
            Result before = run(analysis, design);
            all.add(before);
            for (int step = 0; step < 8; step++) {
                Worsening way = ways.get(random.nextInt(ways.size()));
                way.change().accept(design, random.nextDouble(1.03, 1.25));
                Result after = run(analysis, design);
                assertNoBetter("seed " + seed + ", step " + step + ", " + way.name(), before, after);
                all.add(after);
                before = after;
            }
        }
        Invariants.assertMixedVerdicts(all.stream());
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void theOriginAndTheDirectionOfTheKilometresChangeNothing(String analysis) {
        for (int seed = 0; seed < seeds(analysis) / 2; seed++) {
            Generated design = new Generated(seed);
            Result before = run(analysis, design);
            double origin = new Random(seed).nextInt(-9000, 9000) + 0.125;
            remark(design.waterway, kilometre -> kilometre + origin);
            Invariants.assertSameChecks(before, run(analysis, design), 1e-6);
            remark(design.waterway, kilometre -> -kilometre);
            design.waterway.setCountsUpstream(false);
            Result mirrored = run(analysis, design);
            assertEquals(before.verdict(), mirrored.verdict());
            assertArrayEquals(severities(before), severities(mirrored), 1e-6);
            before.values().stream()
                    .filter(found -> !"bottleneckKilometre".equals(found.key()))
                    .forEach(found ->
                            assertValue(found.number(), mirrored, found.key(), 1e-6 * (1 + Math.abs(found.number()))));
        }
    }

    /** The lock is sized for another vessel, so the route's may be split in it. */
    @Test
    void aLockTakesAVesselOnARouteExactlyWhenItsOwnSizeSaysSo() {
        List<Result> sizes = new ArrayList<>();
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            Generated design = new Generated(seed);
            Vessel boat = Creation.create(design.project, Vessel.class);
            Map.of("length", 12, "beam", 3, "draught", 1, "cargoCapacity", 5)
                    .forEach((attribute, typed) -> Examples.set(design.project, boat.getName(), attribute, typed));
            design.lock.setDesignVessel(boat);
            design.lock.setTraffic(null);
            design.waterway.setKeelMargin(0);
            double shrink = new Random(seed * 7919L).nextDouble(0.6, 1);
            design.lock.getChambers().forEach(chamber -> chamber.setLength(shrink * chamber.getLength()));
            Result size = run("lock.size", design);
            LockSite site = Elements.all(design.waterway, LockSite.class).get(0);
            for (String analysis : List.of("route.passage", "route.voyage")) {
                assertEquals(
                        size.verdict().isAcceptable(),
                        run(analysis, design).checks().stream()
                                .filter(found -> found.element().is(site))
                                .allMatch(Check::passed),
                        analysis + ", seed " + seed);
            }
            sizes.add(size);
        }
        Invariants.assertMixedVerdicts(sizes.stream());
    }

    @Test
    void aConvoyPassesWithItsGreatestLoadAndNoMore() {
        int limited = 0;
        for (int seed = 0; seed < 5 * SEEDS; seed++) {
            Generated design = new Generated(seed);
            Elements.all(design.waterway, Bridge.class).forEach(bridge -> bridge.setClearance(20));
            design.waterway.getReaches().forEach(reach -> RouteEdits.deepen(reach, -0.5));
            Result result = run("route.passage", design);
            double load = value(result, "greatestLoad");
            if (design.vessel instanceof Convoy
                    && load > 0
                    && load < 0.99 * VesselParticulars.of(design.vessel).capacity()) {
                limited++;
                for (double more : new double[] {-0.002, 0.002}) {
                    Elements.all(design.vessel, Barge.class)
                            .forEach(barge -> barge.setCargo(
                                    Loading.of(barge.getType()).cargo(value(result, "greatestDraught") + more)));
                    assertEquals(
                            more < 0, run("route.passage", design).verdict().isAcceptable(), "seed " + seed);
                }
            }
        }
        assertTrue(limited > 3, "few designs limit the load");
    }

    @Test
    void aLargerVesselNeverNeedsLessInABend() {
        Random random = new Random(16);
        for (int i = 0; i < 5000; i++) {
            int lanes = 1 + i % 2;
            double length = random.nextDouble(20, 300);
            double beam = random.nextDouble(4, 36);
            double current = random.nextDouble(0, 3);
            Widening.Sweep small = Widening.sweep(lanes, length, beam, current);
            Widening.Sweep large =
                    Widening.sweep(lanes, length + random.nextDouble(0, 5), beam + random.nextDouble(0, 2), current);
            assertTrue(Widening.empirical(small.coefficient(), small.length(), 1000)
                    <= Widening.empirical(large.coefficient(), large.length(), 1000) + 1e-9);
        }
    }

    private static void assertNoBetter(String what, Result before, Result after) {
        assertAll(what, () -> Invariants.assertNoBetter(before, after), () -> {
            double was = before.value("greatestLoad").map(Value::number).orElse(0.0);
            double is = after.value("greatestLoad").map(Value::number).orElse(0.0);
            assertTrue(is <= was + 0.05, () -> "The greatest load rises from " + was + " to " + is + " t");
        });
    }

    private static double[] severities(Result result) {
        return result.checks().stream().mapToDouble(Check::severity).sorted().toArray();
    }

    private static void remark(Waterway waterway, DoubleUnaryOperator mark) {
        waterway.getReaches().forEach(reach -> {
            reach.setStartKm(mark.applyAsDouble(reach.getStartKm()));
            reach.setEndKm(mark.applyAsDouble(reach.getEndKm()));
        });
        waterway.getLandmarks().forEach(landmark -> landmark.setKilometre(mark.applyAsDouble(landmark.getKilometre())));
    }
}
