package org.towpath.convoy.trial;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.formulas.Shallows;
import org.towpath.convoy.formulas.TrialFormulas;
import org.towpath.convoy.prediction.Citations;
import org.towpath.convoy.prediction.ReducedRun;
import org.towpath.model.Names;
import org.towpath.model.fleet.EngineReading;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.TrialRun;

/** The steps from what was read in one run to its speed and power. */
record RunWorking(Trial trial, ReducedRun reduced, ResultBuilder result) {
    /** @param indicators whether to work out the indicators too, as a pattern for the tables */
    void add(boolean indicators) {
        TrialRun run = reduced.run();
        result.section(Names.of(run));
        if (run.getSpeed() == null) {
            doubleRun("Speed through the water", "v = (v_down + v_up) / 2", reduced.speed());
            doubleRun("Current", "c = (v_down − v_up) / 2", current(run));
            if (current(run) < 0) {
                result.warning(run, "The run was faster upstream than downstream. The two speeds may be interchanged.");
            }
        }
        run.getReadings().stream()
                .filter(reading -> reading.getPower() == null && reading.getTwist() != null)
                .forEach(this::twist);
        if (indicators) {
            indicators();
        }
    }

    /** In km/h; 0 unless it was a double run. */
    static double current(TrialRun run) {
        return run.getSpeed() == null ? (run.getSpeedDownstream() - run.getSpeedUpstream()) / 2 : 0;
    }

    private void doubleRun(String label, String formula, double outcome) {
        result.step(label, formula)
                .with("v_down", reduced.run().getSpeedDownstream(), "km/h")
                .with("v_up", reduced.run().getSpeedUpstream(), "km/h")
                .source(Citations.equation("4.3 to 4.6"))
                .validFor("the same engine setting both ways")
                .gives(outcome, "km/h");
    }

    private void twist(EngineReading reading) {
        Step torque = result.step("Torque, " + Names.of(reading), "M = 10⁹ · G · π · d⁴ / 32 · φ / l")
                .with("G", trial.getShearModulus(), "GPa")
                .with("d", trial.getShaftDiameter(), "m")
                .with("φ", reading.getTwist(), "rad")
                .with("l", trial.getGaugeLength(), "m")
                .source("Torsion of a solid round shaft")
                .gives(
                        TrialFormulas.torque(
                                trial.getShearModulus(),
                                trial.getShaftDiameter(),
                                reading.getTwist(),
                                trial.getGaugeLength()),
                        "N·m");
        result.step("Shaft power, " + Names.of(reading), "N = M · n / i · π / 30000")
                .with("M", torque)
                .with("n", reading.getEngineSpeed(), "rpm")
                .with("i", trial.getGearRatio())
                .source("Torque times angular speed")
                .gives(ReducedRun.power(reading).orElseThrow(), "kW");
    }

    private void indicators() {
        double speed = reduced.speed();
        Step loading = result.step("Power loading, on shaft power", "p = Q / N_e")
                .with("Q", reduced.cargo(), "t")
                .with("N_e", reduced.power(), "kW")
                .source(Citations.equation("5.7"))
                .gives(reduced.powerLoading(), "t/kW");
        result.step("Transport output", "PU = Q · v")
                .with("Q", reduced.cargo(), "t")
                .with("v", speed, "km/h")
                .source(Citations.equation("5.9"))
                .gives(reduced.cargo() * speed, "tkm/h");
        result.step("Productivity, on shaft power", "P_r = p · v")
                .with("p", loading)
                .with("v", speed, "km/h")
                .source(Citations.equation("5.13"))
                .gives(reduced.productivity(), "tkm/kWh");
        result.step("Least depth of deep water", "h_min = 4 · (v / 3.6)² / g")
                .with("v", speed, "km/h")
                .with("g", Water.GRAVITY, "m/s²")
                .source(Citations.equation("4.1"))
                .gives(Shallows.leastDepth(speed), "m");
        result.step("Depth Froude number", "Fr_h = v / (3.6 · √(g · h))")
                .with("v", speed, "km/h")
                .with("g", Water.GRAVITY, "m/s²")
                .with("h", reduced.run().getDepth(), "m")
                .source(Citations.equation("4.2"))
                .gives(Shallows.depthFroude(speed, reduced.run().getDepth()), "");
    }
}
