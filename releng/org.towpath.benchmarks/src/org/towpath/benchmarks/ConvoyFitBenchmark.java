package org.towpath.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.towpath.convoy.formulas.DragCoefficients;
import org.towpath.convoy.formulas.ErrorBand;
import org.towpath.convoy.formulas.Observation;
import org.towpath.convoy.formulas.PhysicalModel;
import org.towpath.convoy.formulas.Predictor;
import org.towpath.convoy.prediction.ReducedRun;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Trial;
import org.towpath.testing.Examples;

/**
 * Fits the physical predictor's drag coefficients to the Danube trials, and judges it by predicting each trial from the
 * other 19. What it prints belongs in {@link DragCoefficients} and {@link ErrorBand}.
 */
class ConvoyFitBenchmark {
    private static final int STEPS = 30;
    private static final double NUDGE = 1e-5;

    private final List<List<Observation>> trials = Elements.all(Examples.load("danube-trials"), Trial.class).stream()
            .map(ReducedRun::observations)
            .toList();

    @Test
    void fitAndJudge() {
        List<Double> speed = new ArrayList<>();
        List<Double> power = new ArrayList<>();
        List<Double> calibratedSpeed = new ArrayList<>();
        List<Double> calibratedPower = new ArrayList<>();
        for (List<Observation> trial : trials) {
            DragCoefficients drag = fit(trials.stream()
                    .filter(other -> !other.equals(trial))
                    .flatMap(List::stream)
                    .toList());
            for (Observation run : trial) {
                addErrors(run, model(run, drag, 1), speed, power);
                List<Observation> others =
                        trial.stream().filter(other -> !other.equals(run)).toList();
                if (!others.isEmpty()) {
                    double factor = Observation.calibration(others, other -> model(other, drag, 1));
                    addErrors(run, model(run, drag, factor), calibratedSpeed, calibratedPower);
                }
            }
        }
        System.out.println(
                "Fitted:  " + fit(trials.stream().flatMap(List::stream).toList()));
        System.out.println("Shipped: " + DragCoefficients.FITTED);
        System.out.println(speed.size() + " runs: " + band(speed, power));
        System.out.println(calibratedSpeed.size() + " runs, calibrated by the rest of their trial: "
                + band(calibratedSpeed, calibratedPower));
        Figures.atMost(
                "Convoy speed error, median",
                percentile(speed, 0.5),
                4,
                "%",
                "curve fit: " + ErrorBand.BASELINE.speedMedian() + " %");
        Figures.atMost(
                "Convoy speed error, 90th percentile",
                percentile(speed, 0.9),
                12,
                "%",
                "curve fit: " + ErrorBand.BASELINE.speed90() + " %");
    }

    /** Least squares on the logarithm of speed, by Gauss-Newton in logarithms so that no coefficient turns negative. */
    private static DragCoefficients fit(List<Observation> runs) {
        double[] logs = {-3, -4, -2};
        for (int step = 0; step < STEPS; step++) {
            RealMatrix slopes = new Array2DRowRealMatrix(runs.size(), logs.length);
            RealVector misses = new ArrayRealVector(
                    runs.stream().mapToDouble(run -> miss(run, logs)).toArray());
            for (int i = 0; i < logs.length; i++) {
                double[] nudged = logs.clone();
                nudged[i] += NUDGE;
                slopes.setColumnVector(
                        i,
                        new ArrayRealVector(runs.stream()
                                        .mapToDouble(run -> miss(run, nudged))
                                        .toArray())
                                .subtract(misses)
                                .mapDivide(NUDGE));
            }
            RealVector excess = new QRDecomposition(slopes).getSolver().solve(misses);
            Arrays.setAll(logs, i -> logs[i] - Math.max(-0.5, Math.min(0.5, excess.getEntry(i))));
        }
        return coefficients(logs);
    }

    private static double miss(Observation run, double... logs) {
        return Math.log(model(run, coefficients(logs), 1).speed(run.power()) / run.speed());
    }

    private static DragCoefficients coefficients(double... logs) {
        return new DragCoefficients(Math.exp(logs[0]), Math.exp(logs[1]), Math.exp(logs[2]));
    }

    private static Predictor model(Observation run, DragCoefficients drag, double calibration) {
        return new PhysicalModel(run.body(), drag, run.depth(), calibration);
    }

    private static void addErrors(Observation run, Predictor model, List<Double> speed, List<Double> power) {
        speed.add(100 * Math.abs(model.speed(run.power()) / run.speed() - 1));
        power.add(100 * Math.abs(model.power(run.speed()) / run.power() - 1));
    }

    private static ErrorBand band(List<Double> speed, List<Double> power) {
        return new ErrorBand(percentile(speed, 0.5), percentile(speed, 0.9), percentile(power, 0.9));
    }

    private static double percentile(List<Double> errors, double share) {
        List<Double> sorted = errors.stream().sorted().toList();
        double place = share * (sorted.size() - 1);
        int below = (int) place;
        return Numbers.round(sorted.get(below) + (place - below) * (sorted.get(below + 1) - sorted.get(below)), 1);
    }
}
