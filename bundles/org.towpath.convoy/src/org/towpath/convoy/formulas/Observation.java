package org.towpath.convoy.formulas;

import java.util.List;
import java.util.function.Function;

/** A measured run: depth in m, speed through the water in km/h and shaft power in kW. */
public record Observation(Body body, double depth, double speed, double power) {
    /** The factor on resistance that brings a predictor onto some runs, as a geometric mean; 1 if there are none. */
    public static double calibration(List<Observation> runs, Function<Observation, Predictor> predictors) {
        return Math.exp(runs.stream()
                .mapToDouble(run -> Math.log(run.factor(predictors.apply(run))))
                .average()
                .orElse(0));
    }

    /** The factor on resistance that brings a predictor onto this run alone. */
    public double factor(Predictor predictor) {
        return predictor.thrust(speed, power) / predictor.resistance(speed);
    }
}
