package org.towpath.convoy.performance;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.formulas.Baseline;
import org.towpath.convoy.formulas.Body;
import org.towpath.convoy.formulas.DragCoefficients;
import org.towpath.convoy.formulas.PhysicalModel;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.convoy.prediction.Citations;
import org.towpath.convoy.prediction.OperatingPoint;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.PredictionMethod;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;

/** Shows that thrust meets resistance at the speed that the solver found. */
record SpeedWorking(Convoy convoy, Powering powering, OperatingPoint point, ResultBuilder result) {
    private static final String RAVEN = "Raven's correction of ISO 15016";
    private static final String DISC = "Momentum theory of the actuator disc";

    void add() {
        result.section("Speed");
        Step power = result.step("Shaft power in service", "N_e = η_pr · N_i")
                .with("η_pr", convoy.getPowerRatio() / 100)
                .with("N_i", powering.ratedPower(), "kW")
                .source(Citations.THESIS)
                .gives(powering.servicePower(), "kW");
        if (point.power() < powering.servicePower()) {
            result.warning(
                    convoy,
                    "The engines are eased to " + Numbers.display(point.power(), "kW")
                            + (point.depthFroude() < Water.WORKING_FROUDE - 1e-9
                                    ? ", since at more speed squat would put it on the bed."
                                    : " to keep the depth Froude number at 0.7."));
            result.value("power", "Shaft power", point.power(), "kW");
        } else {
            result.value("power", "Shaft power", power);
        }
        if (powering.predictor(point.depth()) instanceof PhysicalModel model) {
            physical(model);
        } else {
            baseline((Baseline) powering.predictor(point.depth()));
        }
        PredictionMethod method = powering.method();
        if (method.runs() > 0) {
            result.value("calibration", "Calibration factor on resistance", method.calibration(), "");
            result.note(
                    convoy.getPusher(),
                    "Calibrated by " + method.runs() + (method.runs() == 1 ? " run of " : " runs of ")
                            + Names.of(convoy.getPusher().getCalibration()) + ".");
        }
        result.note(
                convoy,
                "The trials measured speed and power, not force. Use resistance and thrust to compare formations, not to size anything.");
    }

    private String speedLabel() {
        return "Speed through the water, as loaded, in " + Numbers.display(point.depth(), "m") + " of water";
    }

    private void physical(PhysicalModel model) {
        Body body = powering.body();
        Step resistance = resistance(model, body);
        double u = point.speed() / Water.KMH;
        Step ideal = result.step(
                        "Ideal efficiency of the propellers", "η_i = 2 / (1 + √(1 + 2000 · R / (ρ · A_0 · u²)))")
                .with("R", resistance)
                .with("ρ", PhysicalModel.DENSITY, "kg/m³")
                .with("A_0", body.drive().discArea(), "m²")
                .with("u", u, "m/s")
                .source(DISC)
                .gives(model.idealEfficiency(point.speed(), point.resistance()), "");
        result.value(
                ConvoyKeys.SPEED,
                speedLabel(),
                result.step("Speed through the water", "v = 3.6 · m · η_i · N_e / R")
                        .with("m", PhysicalModel.MERIT)
                        .with("η_i", ideal)
                        .with("N_e", point.power(), "kW")
                        .with("R", resistance)
                        .source(DISC + "; m is assumed")
                        .validFor("the steady speed u = v / 3.6, found by iteration")
                        .gives(point.speed(), "km/h"));
        result.value("resistance", resistance);
        result.value("efficiency", "Propulsive efficiency", PhysicalModel.MERIT * ideal.outcome(), "");
        if (convoy.getPusher().getPropellerDiameter() == null) {
            result.note(convoy.getPusher(), "Assumed: a propeller diameter estimated from the draught.");
        }
    }

    private Step resistance(PhysicalModel model, Body body) {
        DragCoefficients drag = DragCoefficients.FITTED;
        Step depth = result.step("Depth within the range of Raven's factor", "h_R = (h⁸ + (2.5 · T)⁸)^(1 / 8)")
                .with("h", point.depth(), "m")
                .with("T", body.draught(), "m")
                .source(Sources.OWN)
                .gives(model.ravenDepth(), "m");
        Step shallow = result.step("Shallow-water factor", "k_h = 1 + 0.57 · (T / h_R)^1.79")
                .with("T", body.draught(), "m")
                .with("h_R", depth)
                .source(RAVEN)
                .validFor("at least 2.5 draughts of water")
                .gives(model.ravenFactor(), "");
        Step flow = result.step(
                        "Equivalent speed in deeper water",
                        "w = u · (2 + 0.1242 · A_M · (1 / h² − 1 / h_R²) − √(tanh(g · h / u²)))")
                .with("u", point.speed() / Water.KMH, "m/s")
                .with("A_M", body.section(), "m²")
                .with("h", point.depth(), "m")
                .with("h_R", depth)
                .with("g", Water.GRAVITY, "m/s²")
                .source("Lackenby's speed loss, its back-flow term counted from the depth h_R")
                .validFor("a wide waterway, below the critical speed")
                .gives(model.flowSpeed(point.speed()), "m/s");
        Step friction = result.step("Friction coefficient", "C_F = 0.075 / (log(max(100000, w · L / ν)) − 2)² + C_A")
                .with("w", flow)
                .with("L", body.length(), "m")
                .with("ν", PhysicalModel.VISCOSITY, "m²/s")
                .with("C_A", PhysicalModel.ROUGHNESS)
                .source("ITTC 1957 line; C_A is assumed")
                .gives(model.friction(flow.outcome()), "");
        Step area = result.step(
                        "Drag area of bow, joints, seams, stern and square ends",
                        "A_D = c_b · A_M + c_j · A_j + c_s · A_s + c_p · A_p + c_q · A_q")
                .with("c_b", PhysicalModel.BOW)
                .with("A_M", body.section(), "m²")
                .with("c_j", drag.joints())
                .with("A_j", body.joints(), "m²")
                .with("c_s", drag.seams())
                .with("A_s", body.seams(), "m²")
                .with("c_p", drag.stern())
                .with("A_p", body.drive().sternArea(), "m²")
                .with("c_q", PhysicalModel.BLUNT)
                .with("A_q", body.blunt(), "m²")
                .source(Citations.FIT + "; c_b and c_q are assumed")
                .validFor("1 to 12 barges, up to 4 abreast, 1.9 to 2.65 m of draught")
                .gives(model.dragArea(), "m²");
        return result.step("Resistance", "R = k · k_h · ½ · ρ · w² · (C_F · S + A_D) / 1000")
                .with("k", powering.method().calibration())
                .with("k_h", shallow)
                .with("ρ", PhysicalModel.DENSITY, "kg/m³")
                .with("w", flow)
                .with("C_F", friction)
                .with("S", body.wetted(), "m²")
                .with("A_D", area)
                .source(Citations.FIT)
                .gives(point.resistance(), "kN");
    }

    private void baseline(Baseline model) {
        Body body = powering.body();
        Step constant = result.step(
                        "Power constant", "K = k · 4710 · n^0.878 · w^0.17 · (T / 2.3)^0.6 · exp(0.445 / (h − T))")
                .with("k", powering.method().calibration())
                .with("n", body.barges())
                .with("w", body.abreast())
                .with("T", body.bargeDraught(), "m")
                .with("h", point.depth(), "m")
                .source(Citations.FIT + "; the draught and depth factors are assumed")
                .validFor("1 to 12 barges of 60 to 78 by 7.6 to 11.6 m, 2.0 to 2.5 m of draught, at least 6 m of water")
                .gives(model.constant(), "W·s³/m³");
        Step speed = result.step("Speed through the water", "v = 3.6 · ∛(1000 · N_e / K)")
                .with("N_e", point.power(), "kW")
                .with("K", constant)
                .source(Citations.FIT)
                .gives(point.speed(), "km/h");
        result.value(ConvoyKeys.SPEED, speedLabel(), speed);
        result.value(
                "resistance",
                result.step("Resistance", "R = 0.68 · K · (v / 3.6)² / 1000")
                        .with("K", constant)
                        .with("v", speed)
                        .source(Citations.FIT)
                        .gives(point.resistance(), "kN"));
        for (Barge barge : Elements.all(convoy, Barge.class)) {
            BargeType type = barge.getType();
            if (type.getLength() < 60 || type.getLength() > 80 || type.getBeam() < 7.6 || type.getBeam() > 11.6) {
                result.warning(
                        type,
                        "The baseline cannot see barge size, and was fitted to none like " + Names.of(type) + ".");
            }
        }
    }
}
