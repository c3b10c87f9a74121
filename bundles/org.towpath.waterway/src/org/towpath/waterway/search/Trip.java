package org.towpath.waterway.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.Proposal;
import org.towpath.convoy.search.Formation;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.SearchGoal;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.RouteSearch;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;

/**
 * A formation that has made the round trip.
 *
 * @param draught to which its hulls are loaded, unless they are full before, m
 * @param splits how many locks it is split at
 * @param productivity on the laden runs, in tkm per kWh of shaft work
 * @param cautions the warnings of its passage and its voyage
 * @param unchecked what those two leave out for it
 */
record Trip(
        Formation formation,
        double draught,
        double cargo,
        double distance,
        long splits,
        double hours,
        double fuel,
        double productivity,
        double costPerTonneKilometre,
        List<String> cautions,
        List<String> unchecked) {
    /** The more the better. */
    double merit(SearchGoal goal) {
        return goal == SearchGoal.COST ? 1 / costPerTonneKilometre : productivity;
    }

    /** The new convoy's own results are then those for the voyage's distance and fuel price on the shallowest reach. */
    Proposal proposal() {
        return new Proposal("Draw", subject -> {
            Waterway waterway = ((RouteSearch) subject).getWaterway();
            Convoy convoy = TrialVoyage.send(formation, draught, waterway);
            WaterStage stage = waterway.getVoyage() == null
                    ? WaterStage.MEAN
                    : waterway.getVoyage().getStage();
            convoy.setDistance(distance);
            if (waterway.getVoyage() != null) {
                convoy.setFuelPrice(waterway.getVoyage().getFuelPrice());
                convoy.setLoadedUpstream(waterway.getVoyage().isLadenUpstream());
            }
            ToDoubleFunction<Reach> depth =
                    reach -> WaterwayGeometry.section(reach, stage).depth();
            waterway.getReaches().stream()
                    .min(Comparator.comparingDouble(depth))
                    .ifPresent(reach -> {
                        convoy.setDepth(depth.applyAsDouble(reach));
                        convoy.setCurrent(reach.getCurrent());
                    });
        });
    }
}
