package org.towpath.convoy.prediction;

import java.util.List;
import java.util.function.Function;
import org.towpath.analysis.NoSolutionException;
import org.towpath.convoy.formulas.Baseline;
import org.towpath.convoy.formulas.Body;
import org.towpath.convoy.formulas.DragCoefficients;
import org.towpath.convoy.formulas.ErrorBand;
import org.towpath.convoy.formulas.Observation;
import org.towpath.convoy.formulas.PhysicalModel;
import org.towpath.convoy.formulas.Predictor;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.PredictorKind;
import org.towpath.model.fleet.Trial;

/**
 * A kind of predictor, scaled to a pusher's own trial if it has one.
 *
 * @param runs how many runs the calibration rests on
 * @param strays how many of them differ from the plain predictor by more than {@link #STRAY_FACTOR}
 */
public record PredictionMethod(PredictorKind kind, double calibration, int runs, long strays) {
    public static final PredictionMethod PHYSICAL = new PredictionMethod(PredictorKind.PHYSICAL, 1, 0, 0);

    /** Beyond every run of the Danube trials, and short of a slipped decimal point. */
    static final double STRAY_FACTOR = 4;

    /** In m² a hull: about twice the wetted area of the largest barge on trial. */
    private static final double BASELINE_WETTED = 2500;

    /** @throws NoSolutionException if the pusher's trial is of another vessel, has no run that can be used, or is not credible */
    public static PredictionMethod of(PredictorKind kind, PoweredType pusher) {
        Trial trial = pusher.getCalibration();
        if (trial == null) {
            return new PredictionMethod(kind, 1, 0, 0);
        }
        if (!pusher.equals(trial.getPusher())) {
            throw new NoSolutionException(Names.of(pusher) + " cannot be calibrated by " + Names.of(trial)
                    + ", which is the trial of another vessel.");
        }
        PredictionMethod method = calibrated(kind, ReducedRun.observations(trial));
        if (method.runs == 0) {
            throw new NoSolutionException(Names.of(pusher) + " cannot be calibrated by " + Names.of(trial)
                    + ", which has no run with a formation, its barges, a speed and a power.");
        }
        if (!method.isCredible()) {
            throw new NoSolutionException(Names.of(pusher) + " cannot be calibrated by " + Names.of(trial)
                    + ", which would multiply its resistance by " + Numbers.significant(method.calibration, 2)
                    + ". Check the speeds and powers of the runs.");
        }
        return method;
    }

    public static PredictionMethod calibrated(PredictorKind kind, List<Observation> observations) {
        PredictionMethod plain = new PredictionMethod(kind, 1, 0, 0);
        List<Observation> runs = observations.stream()
                .filter(run -> plain.isPhysical() || run.body().barges() > 0)
                .toList();
        Function<Observation, Predictor> predictors = run -> plain.predictor(run.body(), run.depth());
        long strays = runs.stream()
                .mapToDouble(run -> run.factor(predictors.apply(run)))
                .filter(factor -> factor > STRAY_FACTOR || factor < 1 / STRAY_FACTOR)
                .count();
        return new PredictionMethod(kind, Observation.calibration(runs, predictors), runs.size(), strays);
    }

    /** Whether the factor is one that wear, fouling or the predictor's error could explain. */
    public boolean isCredible() {
        return calibration <= STRAY_FACTOR && calibration >= 1 / STRAY_FACTOR;
    }

    public boolean isPhysical() {
        return kind == PredictorKind.PHYSICAL;
    }

    public ErrorBand band() {
        if (!isPhysical()) {
            return ErrorBand.BASELINE;
        }
        return runs > 0 ? ErrorBand.PHYSICAL_CALIBRATED : ErrorBand.PHYSICAL;
    }

    /** @throws NoSolutionException if the unit is aground, or the method cannot see it */
    public Predictor predictor(Body body, double depth) {
        if (depth <= body.draught()) {
            throw new NoSolutionException("The depth of " + Numbers.display(depth, "m")
                    + " is not above the draught of " + Numbers.display(body.draught(), "m") + ".");
        }
        if (isPhysical()) {
            return new PhysicalModel(body, DragCoefficients.FITTED, depth, calibration);
        }
        if (body.barges() == 0) {
            throw new NoSolutionException("The baseline needs at least one barge. Choose the physical predictor.");
        }
        if (body.wetted() > BASELINE_WETTED * (body.barges() + 1)) {
            throw new NoSolutionException(
                    "The baseline cannot see the size of hulls, and these are far larger than any that it was fitted to. Choose the physical predictor.");
        }
        Baseline baseline = Baseline.of(body.barges(), body.abreast(), body.bargeDraught(), depth, calibration);
        if (!Double.isFinite(baseline.constant())) {
            throw new NoSolutionException("The baseline gives no speed with so little water under the keel.");
        }
        return baseline;
    }
}
