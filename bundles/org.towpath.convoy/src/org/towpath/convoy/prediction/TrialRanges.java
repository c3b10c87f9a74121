package org.towpath.convoy.prediction;

import java.util.ArrayList;
import java.util.List;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.formulas.Body;
import org.towpath.convoy.formulas.PhysicalModel;
import org.towpath.model.Numbers;

/** Says where a prediction leaves the ground that the trials cover. */
final class TrialRanges {
    private TrialRanges() {}

    static List<String> cautions(Powering powering, OperatingPoint point) {
        Body body = powering.body();
        boolean physical = powering.method().isPhysical();
        List<String> outside = new ArrayList<>();
        range(outside, "number of barges", body.barges(), 1, 12, "");
        if (body.barges() > 0) {
            range(outside, "number abreast", body.abreast(), 1, 4, "");
            range(outside, "mean barge draught", body.bargeDraught(), physical ? 1.9 : 2, physical ? 2.65 : 2.5, "m");
        }
        range(outside, "shaft power", point.power(), 180, physical ? 2850 : 2800, "kW");
        range(outside, "speed", point.speed(), physical ? 8.5 : 9, 21, "km/h");
        List<String> cautions = new ArrayList<>();
        if (!outside.isEmpty()) {
            cautions.add("Outside the range of the trials, so the error may exceed its band: "
                    + String.join("; ", outside) + ".");
        }
        if (point.depth() < 6 || physical && point.depth() < PhysicalModel.LEAST_DEPTH_RATIO * body.draught()) {
            cautions.add(
                    "No trial ran in less than 6 m or 2.5 draughts of water. The loss of speed in "
                            + Numbers.display(point.depth(), "m")
                            + " is untested, and the predictor is optimistic in shallows: against published curves for a motor ship, its speed is up to 18 % too high in 3.5 m.");
        }
        double froude = physical ? Water.WORKING_FROUDE : 0.5;
        if (point.depthFroude() > froude + 1e-9) {
            cautions.add("The depth Froude number of " + Numbers.fixed(point.depthFroude(), 2) + " is above " + froude
                    + ". Waves will hold the vessel back more than is predicted.");
        }
        if (powering.method().strays() > 0) {
            cautions.add("In " + powering.method().strays() + " of the "
                    + powering.method().runs()
                    + " runs that calibrate the pusher, the resistance differs from the prediction more than "
                    + Numbers.display(PredictionMethod.STRAY_FACTOR) + " times. Check their speeds and powers.");
        }
        if (physical && body.blunt() > 1e-6) {
            cautions.add("A square stern meets the stream. No trial had that, so its drag is assumed.");
        }
        return cautions;
    }

    private static void range(List<String> outside, String what, double value, double least, double most, String unit) {
        if (value < least - 1e-9 || value > most + 1e-9) {
            outside.add(what + " " + Numbers.display(value, unit) + " (tried " + Numbers.display(least) + " to "
                    + Numbers.display(most, unit) + ")");
        }
    }
}
