package org.towpath.port.berths;

import java.util.function.ToDoubleFunction;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.VesselUnit;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.flow.Lifting;
import org.towpath.port.flow.Prices;
import org.towpath.port.formulas.BerthStudy;
import org.towpath.port.formulas.Variant;
import org.towpath.port.keys.BerthKeys;

/** Compares numbers of berths, and gives the verdict on those that are drawn. */
public final class BerthAnalysis implements Analysis<Terminal> {
    @Override
    public void analyse(Terminal terminal, ResultBuilder result, Progress progress) {
        Cargoes.warnIfImpossible(terminal.getVessel(), result);
        CargoFlow flow = CargoFlow.of(terminal, result);
        checkStowage(flow, result);
        BerthStudy study = Prices.study(flow, terminal.getCranesPerBerth());
        BerthStudy.Ranking ranking = study.rank(PortGeometry.berths(terminal));
        new VariantTables(flow, study, ranking, result).add();
        result.attempt(terminal, () -> drawn(flow, study, ranking, result));
        Lifting.tabulate(terminal, result);
        result.section("Choice of variant");
        new BerthChoice(flow, ranking, result).explain();
        result.attempt(terminal, () -> PlanningRules.add(flow, result));
    }

    /** The holds are not known, but no hull carries a stack over its whole plan that is higher than its beam. Towpath's own rule. */
    private static void checkStowage(CargoFlow flow, ResultBuilder result) {
        Double density = flow.terminal().getCargo().getBulkDensity();
        if (density == null) {
            return;
        }
        ToDoubleFunction<VesselUnit> height = hull -> hull.cargo() / density / (hull.length() * hull.beam());
        flow.vessel().units().stream()
                .filter(hull -> height.applyAsDouble(hull) > hull.beam())
                .findFirst()
                .ifPresent(hull ->
                        result.check(BerthKeys.STOWAGE, flow.terminal(), height.applyAsDouble(hull), hull.beam(), "m"));
    }

    private static void drawn(CargoFlow flow, BerthStudy study, BerthStudy.Ranking ranking, ResultBuilder result) {
        Variant drawn = study.withQuay(
                ranking.with(flow.drawnBerths(result)).orElseThrow(), PortGeometry.quayLength(flow.terminal()));
        new SteadyWaiting(flow, drawn, result).add();
        SeasonalWaiting seasons = new SeasonalWaiting(flow, drawn, result);
        drawn.operation().map(Variant.Operation::year).ifPresent(seasons::add);
        new YearlyAccounts(flow, study.costs(), drawn, result).add();
        seasons.months();
    }
}
