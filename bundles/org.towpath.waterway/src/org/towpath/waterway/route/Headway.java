package org.towpath.waterway.route;

import java.util.function.DoubleUnaryOperator;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.formulas.Predictor;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.Service;
import org.towpath.waterway.formulas.Schijf;

/** The least speed at which a vessel gets along a reach, and the power that a speed takes. Speeds are in km/h through the water. */
final class Headway {

    private static final double DEEP_WATER = 1000;

    private Headway() {}

    /**
     * @param wanted a speed that the designer has chosen, which may be below steerage way
     * @param current against the vessel
     */
    static Step needed(String label, double wanted, double current, ResultBuilder result) {
        double steerage = Math.min(Service.LEAST_SPEED, wanted);
        double least = current > 0 ? Service.LEAST_HEADWAY : 0;
        return result.step(label, "V = max(V_s, v_c + v_g)")
                .with("V_s", steerage, "km/h")
                .with("v_c", Math.max(0, current), "km/h")
                .with("v_g", least, "km/h")
                .source(Sources.OWN)
                .validFor(
                        "V_s is steerage way, or the speed chosen if that is less; v_g is made good against a current")
                .gives(Math.max(steerage, Math.max(0, current) + least), "km/h");
    }

    /** On the shafts, kW. The predictor knows shallow water but no banks. Between banks the hull meets the return current too; the larger effect counts. */
    static DoubleUnaryOperator power(Powering powering, Schijf schijf) {
        Predictor shallow = powering.predictor(schijf.section().depth());
        Predictor deep = powering.predictor(DEEP_WATER);
        return speed -> {
            double back = Schijf.returnCurrent(
                    speed / Water.KMH, schijf.drawdown(speed / Water.KMH).orElseThrow());
            return speed > 0 ? Math.max(shallow.power(speed), deep.power(speed + back * Water.KMH)) : 0;
        };
    }

    /** The most that the water allows, whatever the engines. */
    static double shallowLimit(Schijf schijf) {
        return Water.WORKING_FROUDE
                * Water.KMH
                * Math.sqrt(Water.GRAVITY * schijf.section().depth());
    }
}
