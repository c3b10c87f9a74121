package org.towpath.convoy.trial;

import java.util.ArrayList;
import java.util.List;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.convoy.keys.VesselKeys;
import org.towpath.convoy.prediction.PredictionMethod;
import org.towpath.convoy.prediction.ReducedRun;
import org.towpath.convoy.prediction.Units;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.BargeLot;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.PredictorKind;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.TrialRun;

/** The analysis {@code convoy.trial}. */
public final class TrialAnalysis implements Analysis<Trial> {
    @Override
    public void analyse(Trial trial, ResultBuilder result, Progress progress) {
        checkHulls(trial, result);
        double rated = Units.ratedPower(trial.getPusher(), trial.getEnginesRunning());
        List<ReducedRun> runs = new ArrayList<>();
        trial.getRuns().forEach(run -> result.attempt(run, () -> runs.add(ReducedRun.of(run))));
        if (runs.isEmpty()) {
            result.warning(trial, Names.of(trial) + " has no run to reduce.");
            return;
        }
        result.value("ratedPower", "Rated power of the running engines", rated, "kW");
        result.value(
                "powerRatio",
                "Highest shaft power over rated power",
                runs.stream().mapToDouble(ReducedRun::power).max().orElseThrow() / rated,
                "");
        runs.forEach(run -> new RunWorking(trial, run, result).add(run.equals(runs.get(0))));
        runs.forEach(run -> doubtLoad(run, result));
        new RunTables(trial, runs, rated, result).add();
        new MostProductiveSpeed(trial, runs, result).add();
        new Equalising(runs, rated, result).add();
        new EngineReport(trial, runs, result).add();
        calibration(trial, runs, result);
    }

    private static void checkHulls(Trial trial, ResultBuilder result) {
        Cargoes.warnIfImpossible(trial.getPusher(), result);
        for (TrialRun run : trial.getRuns()) {
            List<BargeType> types = run.getBarges().stream()
                    .filter(lot -> lot.getCount() > 0)
                    .map(BargeLot::getType)
                    .toList();
            types.forEach(type -> Cargoes.warnIfImpossible(type, result));
            if (run.getDraught() != null && !types.isEmpty()) {
                // The draught is the barges' mean, so only the highest side proves a deck under water.
                double freeboard = types.stream()
                                .mapToDouble(BargeType::getSideHeight)
                                .max()
                                .orElseThrow()
                        - run.getDraught();
                if (freeboard < Cargoes.LEAST_FREEBOARD) {
                    result.checkGap(VesselKeys.FREEBOARD, run, freeboard, Cargoes.LEAST_FREEBOARD, "m");
                }
            }
        }
    }

    private static void doubtLoad(ReducedRun reduced, ResultBuilder result) {
        TrialRun run = reduced.run();
        double inBarges = reduced.cargo() - reduced.pusher().cargo();
        String cargo = Numbers.display(inBarges, "t");
        if (run.getBargeDisplacement() != null && run.getBargeDisplacement() <= inBarges) {
            result.warning(run, "The barges cannot displace less than their cargo of " + cargo + ". Check both.");
        }
        double plan = run.getBarges().stream()
                .mapToDouble(lot -> lot.getCount()
                        * lot.getType().getLength()
                        * lot.getType().getBeam())
                .sum();
        if (run.getDraught() != null && plan > 0 && plan * run.getDraught() < inBarges) {
            result.warning(
                    run,
                    "At a draught of " + Numbers.display(run.getDraught(), "m")
                            + " the barges cannot float their cargo of " + cargo + ". Check both.");
        }
    }

    private static void calibration(Trial trial, List<ReducedRun> runs, ResultBuilder result) {
        PredictionMethod calibrated =
                PredictionMethod.calibrated(PredictorKind.PHYSICAL, ReducedRun.observations(trial));
        if (calibrated.runs() == 0) {
            return;
        }
        result.value("calibration", "Resistance in this trial over the physical model's", calibrated.calibration(), "");
        if (!calibrated.isCredible()) {
            result.warning(
                    trial,
                    "The runs are more than four times off the physical model, so they cannot calibrate the pusher. Check their speeds and powers.");
            return;
        }
        TableBuilder table = result.table("predictions", "Measured speed against the physical model")
                .element("name", "Run")
                .number("speed", "Measured", "km/h", 2)
                .number("predicted", "Predicted", "km/h", 2)
                .number("calibrated", "Calibrated by this trial", "km/h", 2);
        runs.forEach(run -> run.observation()
                .ifPresent(seen -> table.row(
                        run.run(),
                        seen.speed(),
                        PredictionMethod.PHYSICAL
                                .predictor(seen.body(), seen.depth())
                                .speed(seen.power()),
                        calibrated.predictor(seen.body(), seen.depth()).speed(seen.power()))));
        if (!trial.equals(trial.getPusher().getCalibration())) {
            result.propose(
                    "Calibrate " + Names.of(trial.getPusher()) + " by this trial",
                    subject -> ((Trial) subject).getPusher().setCalibration((Trial) subject));
        }
    }
}
