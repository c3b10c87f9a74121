package org.towpath.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.run.Runner;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.JointKind;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Pontoons;
import org.towpath.mooring.forces.LoadCase;
import org.towpath.mooring.forces.Moored;
import org.towpath.mooring.formulas.catenary.Catenary;
import org.towpath.mooring.formulas.catenary.LinePart;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class MooringBenchmark {
    private static final int LINES = 4096;
    private static final double LENGTH = 11.7;
    private static final double STIFFNESS = 41.4e6;
    private static final double WEIGHT = 74.8;
    private static final int HALVINGS = 44;

    private final double[] spans = new double[LINES];
    private final double[] heights = new double[LINES];
    private final Catenary chain = new Catenary(new LinePart(LENGTH, STIFFNESS, WEIGHT, 0), 0, true);

    /** Grounded, suspended and taut lines in random order, so that none starts from the last solution. */
    @Test
    void oneLineBesideNestedBisection() throws JMException {
        Random random = new Random(1);
        for (int i = 0; i < LINES; i++) {
            heights[i] = 3 + 4 * random.nextDouble();
            spans[i] = Math.sqrt(LENGTH * LENGTH - heights[i] * heights[i]) + 0.02 - Math.pow(random.nextDouble(), 3);
        }
        assertEquals(bisectAll(), solveAll(), 1e-6 * solveAll());
        double solved = Figures.seconds(101, this::solveAll) / LINES;
        double bisected = Figures.seconds(11, this::bisectAll) / LINES;
        String baseline = "nested bisection, " + Figures.text(1e6 * bisected, "µs");
        Figures.atMost("One catenary", 1e6 * solved, 1.5, "µs", baseline);
        Figures.atLeast("One catenary, against the baseline", bisected / solved, 10, "times", baseline);
        allocated();
        long before = allocated();
        for (int run = 0; run < 250; run++) {
            solveAll();
        }
        Figures.atMost(
                "Memory allocated for a catenary", Math.floorDiv(allocated() - before, 250L * LINES), 0, "bytes", "");
    }

    @Test
    void pierAAndTheWholeEnvelope() {
        Project project = Examples.load("verudela");
        double pier = fromRest(Examples.find(project, FloatingStructure.class, "Pier A"));
        Figures.atMost("Pier A's equilibrium from rest", 1000 * pier, 0.5, "ms", "");
        List<Task> envelopes = Task.all(List.of(Analyses.installed().byId("mooring.envelope")), project);
        List<Task> sizing = Task.all(List.of(Analyses.installed().byId("mooring.sizing")), project);
        Snapshot snapshot = Snapshot.of(project);
        Figures.atMost(
                "Verudela's whole envelope, on one core",
                Figures.seconds(5, () -> new Runner().run(snapshot, envelopes, Progress.NONE)),
                1,
                "s",
                "");
        Figures.atMost(
                "Sizing Verudela",
                Figures.seconds(5, () -> new Runner().run(snapshot, sizing, Progress.NONE)),
                1,
                "s",
                "");
    }

    @ParameterizedTest
    @EnumSource(names = {"RIGID", "HINGED"})
    void tenTimesThePontoons(JointKind joints) {
        double few = fromRest(pier(10, joints));
        double many = fromRest(pier(100, joints));
        Figures.atMost(
                "A pier of 100 pontoons, " + joints.getLiteral() + ", " + Figures.text(1000 * many, "ms"),
                many / few,
                12,
                "times",
                "10 pontoons, " + Figures.text(1000 * few, "ms"));
    }

    private static FloatingStructure pier(int pontoons, JointKind joints) {
        MooringLayout layout = Layouts.add(Elements.newProject("Benchmark"));
        Pontoons.addPier(layout, Point.ORIGIN, new Point(12.0 * pontoons, 0), 0);
        FloatingStructure pier = layout.getStructures().get(0);
        pier.setJoints(joints);
        List<MooringLine> lines = Lines.addCrossed(pier);
        for (int i = 0; i < lines.size(); i++) {
            lines.get(i).getAnchor().setDepth(4 + 0.5 * (i % 5));
        }
        return pier;
    }

    /** Seconds for the load across a pier. */
    private static double fromRest(FloatingStructure pier) {
        Moored moored = Moored.of(pier, new ResultBuilder("", "", pier));
        LoadCase across = LoadCase.intact(90, 0, false);
        assertTrue(moored.solve(across, null).isBalanced());
        return Figures.seconds(501, () -> moored.solve(across, null));
    }

    private static long allocated() throws JMException {
        return (Long) ManagementFactory.getPlatformMBeanServer()
                .getAttribute(new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME), "CurrentThreadAllocatedBytes");
    }

    private double solveAll() {
        double sum = 0;
        for (int i = 0; i < LINES; i++) {
            chain.solve(spans[i], heights[i]);
            sum += chain.horizontal();
        }
        return sum;
    }

    /** Bisects on H for the span, and inside that on V for the height. */
    private double bisectAll() {
        double sum = 0;
        for (int i = 0; i < LINES; i++) {
            double low = 0;
            double high = 1e6;
            for (int step = 0; step < HALVINGS; step++) {
                double h = (low + high) / 2;
                double v = vertical(h, heights[i]);
                double lower = Math.max(0, v - WEIGHT * LENGTH);
                double span = LENGTH
                        - (v - lower) / WEIGHT
                        + h * LENGTH / STIFFNESS
                        + h
                                / WEIGHT
                                * Math.log((v + Math.sqrt(h * h + v * v)) / (lower + Math.sqrt(h * h + lower * lower)));
                if (span > spans[i]) {
                    high = h;
                } else {
                    low = h;
                }
            }
            sum += low;
        }
        return sum;
    }

    private static double vertical(double h, double height) {
        double low = 0;
        double high = 1e6;
        for (int step = 0; step < HALVINGS; step++) {
            double v = (low + high) / 2;
            double lower = Math.max(0, v - WEIGHT * LENGTH);
            double rise = (v * v - lower * lower)
                    / WEIGHT
                    * (1 / (Math.sqrt(h * h + v * v) + Math.sqrt(h * h + lower * lower)) + 0.5 / STIFFNESS);
            if (rise > height) {
                high = v;
            } else {
                low = v;
            }
        }
        return low;
    }
}
