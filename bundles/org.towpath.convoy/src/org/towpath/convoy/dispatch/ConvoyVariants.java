package org.towpath.convoy.dispatch;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.analysis.Check;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.convoy.edit.Formations;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.convoy.prediction.Service;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Elements;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.PoweredType;

/** Tries the drawn convoy with another pusher or number of barges, so that nothing is offered that would fail when drawn. */
record ConvoyVariants(Convoy convoy) {
    /**
     * The published force curves know neither the depth nor the engines' regime, and the predictor does. It overrules
     * them only where the wanted speed lies beyond its error band.
     */
    static void checkPredictor(Convoy convoy, Service.Sailing sailing, ResultBuilder result) {
        double band = sailing.powering().band().speed90();
        double depth = sailing.loaded().depth();
        double fastest = sailing.powering().greatestSpeed(depth);
        result.check(
                ConvoyKeys.PREDICTED_SPEED,
                convoy,
                convoy.getWantedSpeed(),
                result.step("Speed at the fast end of the predictor's band", "v_max = min(v · (1 + e / 100), v_h)")
                        .with("v", sailing.loaded().speed(), "km/h")
                        .with("e", band, "%")
                        .with("v_h", fastest, "km/h")
                        .source(Sources.OWN + "; v_h is the most that the depth allows")
                        .gives(Math.min(sailing.loaded().speed() * (1 + band / 100), fastest), "km/h")
                        .outcome(),
                "km/h");
    }

    /** What stops the drawn barges with this pusher, besides its thrust. */
    Optional<String> obstacle(PoweredType pusher) {
        Convoy variant = EcoreUtil.copy(convoy);
        if (!pusher.equals(convoy.getPusher())) {
            variant.setPusher(pusher);
            variant.setEnginesRunning(null);
            variant.setShipCargo(null);
        }
        return first(Cargoes.faults(variant)).or(() -> obstacle(variant));
    }

    /** The same for the first so many barges. Those beyond the drawn ones copy the last, in rows as wide as the widest. */
    Optional<String> obstacle(int count) {
        Convoy variant = EcoreUtil.copy(convoy);
        List<Barge> barges = Formations.barges(variant);
        barges.stream().skip(count).forEach(EcoreUtil::remove);
        variant.getRows().removeIf(row -> row.getBarges().isEmpty());
        int abreast = variant.getRows().stream()
                .mapToInt(row -> row.getBarges().size())
                .max()
                .orElseThrow();
        for (int added = barges.size(); added < count; added++) {
            if (bow(variant).size() == abreast) {
                variant.getRows().add(Elements.create(BargeRow.class, ""));
            }
            Barge barge = EcoreUtil.copy(barges.get(barges.size() - 1));
            barge.setShift(0);
            bow(variant).add(barge);
        }
        return obstacle(variant);
    }

    private static List<Barge> bow(Convoy variant) {
        return variant.getRows().get(variant.getRows().size() - 1).getBarges();
    }

    private static Optional<String> obstacle(Convoy variant) {
        Service service = Service.of(variant);
        try {
            return first(service.faults(variant)).or(() -> {
                ResultBuilder result = new ResultBuilder("", "", variant);
                checkPredictor(variant, service.sail(variant), result);
                return first(result.build().checks());
            });
        } catch (NoSolutionException e) {
            return Optional.of(e.getMessage());
        }
    }

    private static Optional<String> first(List<Check> checks) {
        return checks.stream().filter(check -> !check.passed()).findFirst().map(Check::shortfall);
    }
}
