package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.NoSolutionException;
import org.towpath.mooring.formulas.catenary.Catenary;
import org.towpath.mooring.formulas.catenary.LinePart;
import org.towpath.mooring.formulas.catenary.LineSolver;
import org.towpath.mooring.formulas.catenary.SegmentedLine;

class CatenaryTest {
    private static final int CASES = 20_000;

    /** MoorPy 1.2.1, in m, N and N/m. */
    @ParameterizedTest
    @CsvSource({
        "slack, 5, 5, 11.7, 41.4e6, 74.8, 0, 0, 373.998, 0, 0, 6.700",
        "grounded, 10, 5, 11.7, 41.4e6, 74.8, 0, 609.122, 771.677, 609.122, 0, 1.383",
        "friction, 18.2, 4, 19, 41.4e6, 74.8, 0.7, 1570.04, 1014.39, 1285.28, 0, 5.439",
        "friction takes all, 17, 4, 19, 41.4e6, 74.8, 0.7, 180.709, 444.584, 0, 0, 13.056",
        "suspended, 10.5, 5, 11.7, 41.4e6, 74.8, 0, 1856.66, 1334.85, 1856.66, 459.687, 0",
        "taut, 10.59, 5, 11.7, 41.4e6, 74.8, 0, 35896, 17386.3, 35896, 16511.2, 0",
        "vertical, 0, 5, 4.998, 41.4e6, 74.8, 0, 0, 16753.6, 0, 16379.7, 0",
        "on the bottom, 20.001, 0, 20, 87.7e6, 158.2, 0.7, 5492.4, 0, 3277.6, 0, 20.000",
        "near-zero weight, 20, 6, 20.9, 480e3, 0.001, 0, 0.128333, 0.0490277, 0.128333, 0.0281277, 0"
    })
    void bothSolversGiveTheReferenceCases(ArgumentsAccessor row) {
        LinePart part = new LinePart(row.getDouble(3), row.getDouble(4), row.getDouble(5), 0);
        double tolerance = 1e-4 * Math.hypot(row.getDouble(7), row.getDouble(8));
        for (LineSolver line : List.of(
                new Catenary(part, row.getDouble(6), true), new SegmentedLine(split(part, 0.3), row.getDouble(6), 0))) {
            line.solve(row.getDouble(1), row.getDouble(2));
            assertArrayEquals(
                    new double[] {row.getDouble(7), row.getDouble(8), row.getDouble(9), row.getDouble(10)},
                    forces(line),
                    tolerance);
            assertEquals(row.getDouble(11), line.grounded(), 1e-3);
        }
    }

    /** The ends are worked out from chosen forces by the textbook equations, and the solver must find those forces again. */
    @Test
    void overTwelveDecadesTheForcesAreFoundAgainAndSplittingChangesNothing() {
        Random random = new Random(1);
        for (int i = 0; i < CASES; i++) {
            double length = decades(random, 0, 3);
            double weight = decades(random, -6, 6);
            double total = weight * length;
            double axial = total * decades(random, -2, 10);
            double friction = random.nextBoolean() ? 0 : random.nextDouble();
            double h = total * decades(random, -3, 2);
            double v = total * decades(random, -2, 1.5);
            double[] end = end(new LinePart(length, axial, weight, 0), friction, h, v);
            LinePart part = new LinePart(length, axial, weight, 0);
            for (LineSolver line : List.of(
                    new Catenary(part, friction, true),
                    new SegmentedLine(split(part, 0.05 + 0.9 * random.nextDouble()), friction, 0))) {
                line.solve(end[0], end[1]);
                double[] expected = {h, v, Math.max(0, h - friction * Math.max(0, total - v)), Math.max(0, v - total)};
                assertArrayEquals(expected, forces(line), 1e-4 * Math.hypot(h, v), line.getClass() + " case " + i);
            }
        }
    }

    @Test
    void anyEndsAreSolvedAndBothSolversAgree() {
        Random random = new Random(2);
        for (int i = 0; i < CASES; i++) {
            double weight = i % 17 == 0 ? 0 : decades(random, -6, 6) * (i % 5 == 0 ? -1 : 1);
            LinePart part = new LinePart(decades(random, -1, 3), decades(random, 0, 12), weight, 0);
            double chord = part.length()
                    * (i % 3 == 0
                            ? 1 + (random.nextDouble() - 0.5) * decades(random, -6, 0)
                            : 1.2 * random.nextDouble());
            double slope = random.nextDouble() * Math.PI / 2;
            double span = i % 11 == 0 ? 0 : chord * Math.cos(slope);
            double height = i % 13 == 0 ? 0 : chord * Math.sin(slope);
            LineSolver whole = new Catenary(part, 0.5, true);
            LineSolver halves = new SegmentedLine(split(part, 0.4), 0.5, 0);
            whole.solve(span, height);
            halves.solve(span, height);
            double tolerance =
                    1e-5 * whole.tension() + 1e-7 * Math.abs(weight) * part.length() + 1e-14 * part.stiffness();
            assertArrayEquals(forces(whole), forces(halves), tolerance, part + " at " + span + ", " + height);
        }
    }

    @Test
    void stiffnessMatchesFiniteDifferences() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            List<LinePart> parts = randomParts(random, 1 + i % 3);
            LineSolver line = LineSolver.of(parts, i % 2 * 0.6, i % 7 == 0 ? 2 : 0);
            double length = parts.stream().mapToDouble(LinePart::length).sum();
            double height = length * (0.05 + 0.4 * random.nextDouble());
            double span = Math.sqrt(length * length - height * height) * (0.85 + 0.17 * random.nextDouble());
            line.solve(span + 1e-6, height);
            double further = line.horizontal();
            line.solve(span - 1e-6, height);
            double nearer = line.horizontal();
            line.solve(span, height);
            assertEquals((further - nearer) / 2e-6, line.stiffness(), 1e-3 * line.stiffness() + 1e-2, "case " + i);
        }
    }

    /** A shape that joins the ends, stays above the seabed and is carried only where it touches is the only solution. */
    @Test
    void aLineWithSinkersAndFloatsJoinsItsEndsAboveTheSeabed() {
        Random random = new Random(4);
        for (int i = 0; i < 2000; i++) {
            List<LinePart> parts = randomParts(random, 2 + i % 4);
            double clearance = i % 3 == 0 ? 3 * random.nextDouble() : 0;
            SegmentedLine line = new SegmentedLine(parts, 0, clearance);
            double length = parts.stream().mapToDouble(LinePart::length).sum();
            double height = length * 0.3 * random.nextDouble();
            double span = length * (0.7 + 0.3 * random.nextDouble());
            line.solve(span, height);
            List<SegmentedLine.Station> shape = line.profile();
            assertEquals(span, shape.get(shape.size() - 1).x(), 1e-5, "case " + i);
            assertEquals(height, shape.get(shape.size() - 1).z(), 1e-5, "case " + i);
            double lowest =
                    shape.stream().mapToDouble(SegmentedLine.Station::z).min().orElseThrow();
            assertTrue(lowest > -clearance - 1e-5, "case " + i);
            double carried = parts.stream()
                            .mapToDouble(part -> part.weight() * part.length() + part.sinker())
                            .sum()
                    - line.vertical()
                    + line.anchorVertical();
            assertTrue(carried > -1e-6 && (carried < 1e-6 || lowest < 1e-5 - clearance), "case " + i);
        }
    }

    /** Each leg of the arch hangs with half the buoyancy at its top and none at its foot. */
    /** From a chain of 80 links a part, whose potential energy a conic solver (Clarabel) minimised. */
    @Test
    void sinkersFloatsAndRopesAgreeWithAChainOfLinks() {
        LineSolver line = LineSolver.of(
                List.of(
                        new LinePart(14.9, 87.7e6, 158.2, -400),
                        new LinePart(7.8, 900e3, -6, 500),
                        new LinePart(11.9, 41.4e6, 74.8, 0)),
                0,
                0);
        line.solve(32.85, 7.6);
        assertEquals(2032.1, line.horizontal(), 0.2);
        assertEquals(1626.5, line.vertical(), 0.2);
    }

    @Test
    void aFloatRaisesASymmetricArch() {
        LinePart chain = new LinePart(30, 1e12, 100, 0);
        double[] leg = end(new LinePart(5, 1e12, 100, 0), 0, 400, 500);
        SegmentedLine line = new SegmentedLine(List.of(new LinePart(30, 1e12, 100, -1000), chain), 0, 0);
        line.solve(50 + 2 * leg[0], 0);
        assertEquals(400, line.horizontal(), 1e-3);
        assertEquals(50, line.grounded(), 1e-6);
        assertEquals(
                leg[1],
                line.profile().stream()
                        .mapToDouble(SegmentedLine.Station::z)
                        .max()
                        .orElseThrow(),
                1e-6);
    }

    @Test
    void aLineFromARaisedAnchorIsTwoTouchdownCurves() {
        double[] falling = end(new LinePart(4, 1e7, 100, 0), 0, 700, 400);
        double[] rising = end(new LinePart(26, 1e7, 100, 0), 0, 700, 900);
        LineSolver line = LineSolver.of(List.of(new LinePart(30, 1e7, 100, 0)), 0.8, falling[1]);
        line.solve(falling[0] + rising[0], rising[1] - falling[1]);
        assertArrayEquals(new double[] {700, 900, 700, -400}, forces(line), 1e-4);
        assertEquals(17, line.grounded(), 1e-6);
    }

    @Test
    void impossibleLinesAreRefused() {
        LinePart part = new LinePart(10, 1e6, 50, 0);
        assertThrows(NoSolutionException.class, () -> new LinePart(0, 1e6, 50, 0));
        assertThrows(NoSolutionException.class, () -> new LinePart(10, 0, 50, 0));
        assertThrows(NoSolutionException.class, () -> new Catenary(part, 0, true).solve(5, -1));
        assertThrows(NoSolutionException.class, () -> new Catenary(part, 0, true).solve(-1, 1));
        assertThrows(NoSolutionException.class, () -> new Catenary(part, -1, true).solve(5, 1));
        assertThrows(NoSolutionException.class, () -> new Catenary(part, 0, true).solve(Double.NaN, 1));
    }

    private static double[] end(LinePart line, double friction, double h, double v) {
        double w = line.weight();
        double length = line.length();
        double ea = line.stiffness();
        double t = Math.hypot(h, v);
        double va = v - w * length;
        if (va >= 0) {
            double ta = Math.hypot(h, va);
            return new double[] {
                h / w * Math.log1p(w * length * (1 + (v + va) / (t + ta)) / (va + ta)) + h * length / ea,
                length * (v + va) * (1 / (t + ta) + 1 / (2 * ea))
            };
        }
        double lying = length - v / w;
        double s = friction == 0 ? lying : Math.min(lying, h / (friction * w));
        return new double[] {
            lying + h / w * Math.log1p((v + v * v / (t + h)) / h) + (h * v / w + h * s - friction * w * s * s / 2) / ea,
            v * v / (t + h) / w + v * v / (2 * w * ea)
        };
    }

    private static List<LinePart> randomParts(Random random, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new LinePart(
                        5 + 20 * random.nextDouble(),
                        decades(random, 5, 8),
                        200 * random.nextDouble() - 30,
                        i == count - 1 || random.nextBoolean() ? 0 : 3000 * (random.nextDouble() - 0.5)))
                .toList();
    }

    private static List<LinePart> split(LinePart part, double share) {
        return Stream.of(share, 1 - share)
                .map(size -> new LinePart(size * part.length(), part.stiffness(), part.weight(), 0))
                .toList();
    }

    private static double[] forces(LineSolver line) {
        return new double[] {line.horizontal(), line.vertical(), line.anchorHorizontal(), line.anchorVertical()};
    }

    private static double decades(Random random, double from, double to) {
        return Math.pow(10, from + (to - from) * random.nextDouble());
    }
}
