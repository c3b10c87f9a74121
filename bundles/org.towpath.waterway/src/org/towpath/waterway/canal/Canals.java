package org.towpath.waterway.canal;

import java.util.Optional;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.WettedForm;
import org.towpath.waterway.Lanes;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.DutchProfile;
import org.towpath.waterway.formulas.MomentumBalance;

/** Reads a canal into the plain formulas. */
final class Canals {
    /** Below this the friction line has no meaning. */
    private static final double LEAST_REYNOLDS = 1e5;

    private Canals() {}

    static MomentumBalance balance(Canal canal, Trapezoid section, ResultBuilder result) {
        BoxHull hull = Ships.hull(canal.getDesignVessel());
        return new MomentumBalance(
                section,
                hull,
                canal.getManning(),
                canal.getViscosity() * 1e-6,
                wettedArea(canal, hull, result).outcome());
    }

    /** Through the water, in m/s. */
    static Step speed(Canal canal, ResultBuilder result) {
        double speed = (canal.getDesignSpeed() + canal.getCurrent()) / Water.KMH;
        if (speed <= 0) {
            throw new NoSolutionException(
                    canal.getCurrent() < 0
                            ? "The current is at least as fast as the vessel, which therefore does not move through the water."
                            : "The vessel does not move through the water.");
        }
        if (!isTurbulent(canal, speed)) {
            throw new NoSolutionException(
                    "The vessel moves too slowly through the water for the friction formula to hold.");
        }
        return result.step("Speed through the water", "V_1 = (v + v_c) / 3.6")
                .with("v", canal.getDesignSpeed(), "km/h")
                .with("v_c", canal.getCurrent(), "km/h")
                .source(Sources.BOOK)
                .gives(speed, "m/s");
    }

    static boolean isTurbulent(Canal canal, double speed) {
        return speed * Ships.hull(canal.getDesignVessel()).length() / (canal.getViscosity() * 1e-6) >= LEAST_REYNOLDS;
    }

    /** The Dutch profile that decides; none if the textbook's rule does. */
    static Optional<DutchProfile> profile(Canal canal) {
        return switch (canal.getProfile()) {
            case NORMAL -> Optional.of(DutchProfile.NORMAL);
            case NARROW -> Optional.of(DutchProfile.NARROW);
            case SINGLE_LANE -> Optional.of(DutchProfile.SINGLE_LANE);
            case TEXTBOOK -> Optional.empty();
        };
    }

    static Lanes lanes(Canal canal, BoxHull hull, DutchProfile profile) {
        return new Lanes(profile.lanes(), profile.keelWidth(), hull, canal.getCurrent());
    }

    static Step wettedArea(Canal canal, BoxHull hull, ResultBuilder result) {
        double rake = canal.getBowRake();
        WettedForm form = canal.getHullForm();
        if (form != WettedForm.MOTOR_SHIP
                && rake * hull.draught() * (form == WettedForm.TWO_RAKES ? 2 : 1) > hull.length()) {
            throw new NoSolutionException("The raked ends are longer than the hull.");
        }
        StepBuilder step = result.step(
                        "Wetted area of the hull",
                        switch (form) {
                            case MOTOR_SHIP -> "A_o = 0.9 · L · (2 · T + δ · B_s)";
                            case TWO_RAKES ->
                                "A_o = 0.9 · (2 · B_s · T · √(1 + r²) + 2 · T · (L − r · T) + B_s · (L − 2 · r · T))";
                            case ONE_RAKE ->
                                "A_o = 0.9 · (B_s · T · √(1 + r²) + 2 · T · (L − r · T / 2) + B_s · (L − r · T) + B_s · T)";
                        })
                .with("L", hull.length(), "m")
                .with("B_s", hull.beam(), "m")
                .with("T", hull.draught(), "m")
                .source(Sources.BOOK)
                .validFor("the whole convoy as one box");
        return form == WettedForm.MOTOR_SHIP
                ? step.with("δ", hull.blockCoefficient()).gives(hull.wettedAsMotorShip(), "m²")
                : step.with("r", rake)
                        .gives(
                                form == WettedForm.TWO_RAKES
                                        ? hull.wettedWithTwoRakes(rake)
                                        : hull.wettedWithOneRake(rake),
                                "m²");
    }
}
