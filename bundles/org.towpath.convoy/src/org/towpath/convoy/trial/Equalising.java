package org.towpath.convoy.trial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.convoy.formulas.TrialFormulas;
import org.towpath.convoy.prediction.Citations;
import org.towpath.convoy.prediction.ReducedRun;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.BargeLot;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.geometry.Notation;

/** Raises the runs at full power to one engine regime, so that pushers can be compared. */
record Equalising(List<ReducedRun> runs, double rated, ResultBuilder result) {
    /** The thesis raises no run's power by more. */
    private static final double MOST_RAISED = 1.365;

    void add() {
        List<ReducedRun> full = runs.stream()
                .filter(run -> run.run().isFullPower() && run.speed() > 0)
                .toList();
        if (full.isEmpty()) {
            return;
        }
        ReducedRun first = full.get(0);
        result.section("Equalised engine regime");
        result.step("Equalised speed of " + Names.of(first.run()), "v_o = v · ∛(max(N_e, 0.95 · N_i) / N_e)")
                .with("v", first.speed(), "km/h")
                .with("N_e", first.power(), "kW")
                .with("N_i", rated, "kW")
                .source(Citations.equation("7.15"))
                .validFor("deep water, and up to 36 % more power")
                .gives(speed(first), "km/h");
        TableBuilder table = table("equalised", "Runs raised to 95 % of rated power");
        Map<List<Object>, List<ReducedRun>> alike = new LinkedHashMap<>();
        for (ReducedRun run : full) {
            row(table, Names.of(run.run()), List.of(run));
            if (power(run) > MOST_RAISED * run.power()) {
                result.warning(
                        run.run(),
                        "Equalising raises the power by " + Numbers.fixed(100 * (power(run) / run.power() - 1), 0)
                                + " %; the cube law has been used up to 36 %.");
            }
            if (!run.run().getFormation().isBlank()) {
                List<BargeType> types =
                        run.run().getBarges().stream().map(BargeLot::getType).toList();
                alike.computeIfAbsent(
                                List.of(
                                        Notation.parse(run.run().getFormation()),
                                        run.run().getOddBarge(),
                                        types),
                                key -> new ArrayList<>())
                        .add(run);
            }
        }
        if (alike.values().stream().anyMatch(group -> group.size() > 1)) {
            TableBuilder means = table("equalisedMeans", "Means of the equalised runs of each formation");
            alike.forEach((key, group) -> row(means, key.get(0).toString(), group));
        }
    }

    private TableBuilder table(String key, String title) {
        return result.table(key, title)
                .text("name", "Run")
                .number("power", "Shaft power", "kW", 1)
                .number("speed", "Speed", "km/h", 2)
                .number("powerLoading", "Power loading", "t/kW", 3)
                .number("productivity", "Productivity", "tkm/kWh", 2);
    }

    private void row(TableBuilder table, String name, List<ReducedRun> group) {
        table.row(
                name,
                mean(group, this::power),
                mean(group, this::speed),
                mean(group, run -> run.cargo() / power(run)),
                mean(group, run -> run.cargo() * speed(run) / power(run)));
    }

    private double power(ReducedRun run) {
        return TrialFormulas.equalisedPower(run.power(), rated);
    }

    private double speed(ReducedRun run) {
        return TrialFormulas.speedAtPower(run.speed(), run.power(), power(run));
    }

    private static double mean(List<ReducedRun> group, ToDoubleFunction<ReducedRun> figure) {
        return group.stream().mapToDouble(figure).average().orElseThrow();
    }
}
