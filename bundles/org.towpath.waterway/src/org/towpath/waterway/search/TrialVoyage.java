package org.towpath.waterway.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Value;
import org.towpath.convoy.search.Formation;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.Loading;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.RouteSearch;
import org.towpath.model.waterway.Voyage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.keys.RouteKeys;
import org.towpath.waterway.route.Passage;
import org.towpath.waterway.route.RoundTrip;

/** Sends one formation after another along a copy of the waterway, through the same passage and voyage as a drawn convoy. */
final class TrialVoyage {

    private final RouteSearch search;
    private final Waterway waterway;
    private final Obstacles obstacles;

    TrialVoyage(RouteSearch search, Obstacles obstacles) {
        this.search = search;
        this.obstacles = obstacles;
        Project copy = EcoreUtil.copy(Elements.project(search));
        waterway = (Waterway) Elements.byId(copy, search.getWaterway().getId()).orElseThrow();
        // Designs that are referred to work as well outside the project, and naming each convoy reads all that is in
        // it.
        copy.getDesigns().retainAll(List.of(waterway));
    }

    /** Adds the formation, loaded to a draught, as the waterway's design vessel. Its hulls then set the hourly cost. */
    static Convoy send(Formation formation, double draught, Waterway waterway) {
        Convoy convoy = formation.addTo(
                Elements.project(waterway), type -> Loading.of(type).cargo(draught));
        waterway.setDesignVessel(convoy);
        if (waterway.getVoyage() != null) {
            waterway.getVoyage().setHourlyCost(null);
        }
        return convoy;
    }

    /** None if something stops it. With no cargo asked for, it is lightened from {@code draught} until it has the depth. */
    Optional<Trip> sail(Formation formation, double draught) {
        double loaded = draught;
        Result passage = passage(formation, loaded);
        double allowed =
                RouteKeys.GREATEST_DRAUGHT.in(passage).map(Value::number).orElse(loaded);
        if (search.getCargo() == null && allowed < Math.min(loaded, vessel().draught())) {
            loaded = Math.floor(100 * allowed + 1e-9) / 100;
            passage = passage(formation, loaded);
        }

        boolean stopped = obstacles.addAll(passage);
        if (search.isKeepsToClass() && exceedsClass(passage) || stopped) {
            return Optional.empty();
        }
        if (vessel().cargo() <= 0) {
            obstacles.add(ElementRef.of(waterway), "No depth for any cargo");
            return Optional.empty();
        }
        Result voyage = run(RouteKeys.VOYAGE, new RoundTrip());
        return obstacles.addAll(voyage) ? Optional.empty() : Optional.of(trip(formation, loaded, passage, voyage));
    }

    private Result passage(Formation formation, double draught) {
        Elements.project(waterway).getDesigns().remove(waterway.getDesignVessel());
        send(formation, draught, waterway);
        return run(RouteKeys.PASSAGE, new Passage());
    }

    private Result run(String analysisId, Analysis<Waterway> analysis) {
        ResultBuilder result = new ResultBuilder(analysisId, "The voyage", waterway);
        result.attempt(waterway, () -> analysis.analyse(waterway, result, Progress.NONE));
        return result.build();
    }

    private boolean exceedsClass(Result passage) {
        List<ElementRef> exceeded = RouteKeys.REACHES.in(passage).stream()
                .flatMap(table -> table.keyedRows().stream())
                .filter(row -> !row.find(RouteKeys.WITHIN_CLASS).orElse(true))
                .map(row -> row.get(RouteKeys.PLACE))
                .toList();
        exceeded.forEach(reach -> obstacles.add(reach, "Over its class"));
        return !exceeded.isEmpty();
    }

    private Trip trip(Formation formation, double draught, Result passage, Result voyage) {
        Voyage terms = waterway.getVoyage();
        double ladenFuel = (terms.isLadenUpstream() ? voyage.number(RouteKeys.UPSTREAM_FUEL) : 0)
                + (terms.isLadenDownstream() ? voyage.number(RouteKeys.DOWNSTREAM_FUEL) : 0);
        List<ElementRef> splitAt = RouteKeys.SPLITS.in(passage).stream()
                .flatMap(table -> table.keyedRows().stream())
                .map(row -> row.get(RouteKeys.PLACE))
                .toList();
        return new Trip(
                formation,
                draught,
                vessel().cargo(),
                voyage.number(RouteKeys.DISTANCE),
                Elements.all(waterway, LockSite.class).stream()
                        .map(ElementRef::of)
                        .filter(splitAt::contains)
                        .count(),
                voyage.number(RouteKeys.TIME),
                voyage.number(RouteKeys.FUEL),
                voyage.number(RouteKeys.TRANSPORT_WORK)
                        / (1000 * ladenFuel / formation.pusher().getSpecificFuel()),
                voyage.number(RouteKeys.COST_PER_TONNE_KILOMETRE),
                Stream.of(passage, voyage)
                        .flatMap(result -> result.findings().stream())
                        .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                        .map(finding -> (finding.element().is(terms)
                                        ? ""
                                        : finding.element().name() + ": ")
                                + finding.message())
                        .toList(),
                Stream.of(passage, voyage)
                        .flatMap(result -> result.notChecked().stream())
                        .toList());
    }

    private VesselParticulars vessel() {
        return VesselParticulars.of(waterway.getDesignVessel());
    }
}
