package org.towpath.convoy.performance;

import java.util.List;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Curves;
import org.towpath.convoy.formulas.Body;
import org.towpath.convoy.formulas.Predictor;
import org.towpath.convoy.formulas.TransportTasks;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.convoy.prediction.OperatingPoint;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.Service;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.ComparedConvoy;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.ConvoyComparison;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;

/** The analysis {@code convoy.compare}. */
public final class SideBySide implements Analysis<ConvoyComparison> {
    @Override
    public void analyse(ConvoyComparison comparison, ResultBuilder result, Progress progress) {
        if (comparison.getEntries().isEmpty()) {
            throw new NoSolutionException(Names.of(comparison) + " lists no convoys.");
        }
        String at = " at " + Numbers.display(comparison.getReferenceSpeed(), "km/h");
        TableBuilder table = result.table(
                        "convoys",
                        "In still water " + Numbers.display(comparison.getDepth(), "m") + " deep, at "
                                + Numbers.display(comparison.getPowerRatio(), "%") + " of rated power")
                .element("name", "Convoy")
                .text("formation", "Formation")
                .number("slenderness", "L/B of the barges", "", 1)
                .number("cargo", "Cargo", "t", 0)
                .number("speed", "Speed", "km/h", 2)
                .number("speedError", "Error band", "%", 0)
                .number("productivity", "Productivity, on shaft power", "tkm/kWh", 1)
                .number("specificResistance", "Resistance per tonne displaced" + at, "N/t", 1)
                .number("tonnageQuality", "Tonnage quality" + at, "t·m²/(N·s²)", 3)
                .yesNo("works", "Passes its checks");
        ChartBuilder chart = result.chart(
                "resistance",
                "Resistance per tonne displaced",
                new Chart.Axis("Speed through the water", "km/h"),
                new Chart.Axis("Resistance", "N/t"));
        for (ComparedConvoy entry : comparison.getEntries()) {
            result.attempt(entry.getConvoy(), () -> add(comparison, entry.getConvoy(), result, table, chart));
        }
        result.note(
                comparison,
                "Speeds within 5 % of each other are a tie. The predictors do not tell a centred barge from an offset one.");
    }

    private static boolean check(CheckKey key, Convoy convoy, Service service, ResultBuilder result) {
        List<Check> faults = service.faults(convoy);
        result.checkThat(
                key,
                convoy,
                faults.isEmpty(),
                faults.isEmpty() ? "" : faults.get(0).shortfall());
        return faults.isEmpty();
    }

    private static void add(
            ConvoyComparison comparison, Convoy convoy, ResultBuilder result, TableBuilder table, ChartBuilder chart) {
        Cargoes.warnIfImpossible(convoy, result);
        if (!Cargoes.faults(convoy).isEmpty()) {
            result.note(convoy, "It is left out of the table, since it fails a check of its hulls.");
            return;
        }
        VesselParticulars vessel = VesselParticulars.of(convoy);
        if (vessel.capacity() == 0) {
            throw new NoSolutionException(Names.of(convoy) + " has no barges.");
        }
        Service here = new Service(
                comparison.getDepth(), 0, convoy.getKeelClearance(), comparison.getPowerRatio(), convoy.getSizeLimit());
        boolean worksHere = check(ConvoyKeys.SERVICE.named("Service in the water compared"), convoy, here, result);
        boolean worksAtHome = check(ConvoyKeys.SERVICE, convoy, Service.of(convoy), result);
        if (vessel.draught() >= here.depth()) {
            return;
        }
        Service.Sailing sailing = here.sail(convoy);
        Powering powering = sailing.powering();
        OperatingPoint point = sailing.loaded();
        if (point.power() < powering.servicePower()) {
            result.warning(
                    convoy, "Its engines are eased to " + Numbers.display(point.power(), "kW") + " for this depth.");
        }
        if (comparison.getReferenceSpeed() > powering.greatestSpeed(here.depth())) {
            result.warning(
                    convoy, "This depth does not allow it the reference speed, so its resistance there is too low.");
        }
        powering.cautions(point).forEach(caution -> result.warning(convoy, caution));
        Predictor predictor = powering.predictor(comparison.getDepth());
        double resistance = predictor.resistance(comparison.getReferenceSpeed());
        Body body = powering.body();
        List<VesselUnit> barges = vessel.units().subList(1, vessel.units().size());
        Double slenderness = barges.isEmpty()
                ? null
                : (Double) ((body.length() - body.drive().hull().length())
                        / ConvoyGeometry.bounds(barges).height());
        table.row(
                convoy,
                Notation.of(convoy),
                slenderness,
                vessel.cargo(),
                point.speed(),
                powering.band().speed90(),
                vessel.cargo() * point.speed() / point.power(),
                1000 * resistance / vessel.displacement(),
                vessel.cargo() / TransportTasks.reduced(resistance, comparison.getReferenceSpeed()),
                worksHere && worksAtHome);
        chart.series(
                Names.of(convoy),
                Chart.Kind.LINE,
                Curves.sample(8, 14, speed -> 1000 * predictor.resistance(speed) / vessel.displacement()));
    }
}
