package org.towpath.analysis.waterway.search;

import java.util.List;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.convoy.search.Formation;
import org.towpath.model.fleet.SearchGoal;
import org.towpath.model.waterway.RouteSearch;

/**
 * A formation that has made the round trip.
 *
 * @param draught to which its hulls are loaded, unless they are full before, m
 * @param splits how many locks it is split at
 * @param productivity on the laden runs, in tkm per kWh of shaft work
 * @param cautions the voyage's warnings
 */
record Trip(
        Formation formation,
        double draught,
        double cargo,
        long splits,
        double hours,
        double fuel,
        double productivity,
        double costPerTonneKilometre,
        List<String> cautions) {
    /** The more the better. */
    double merit(SearchGoal goal) {
        return goal == SearchGoal.COST ? 1 / costPerTonneKilometre : productivity;
    }

    Proposal proposal() {
        return new Proposal(
                "Draw", subject -> Rehearsal.send(formation, draught, ((RouteSearch) subject).getWaterway()));
    }
}
