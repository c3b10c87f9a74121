package org.towpath.convoy.search;

import java.util.stream.Stream;
import org.towpath.analysis.Proposal;
import org.towpath.convoy.formulas.RoundTrip;
import org.towpath.convoy.prediction.OperatingPoint;
import org.towpath.convoy.prediction.Powering;
import org.towpath.model.Elements;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FleetPackage;
import org.towpath.model.fleet.FormationSearch;
import org.towpath.model.fleet.SearchGoal;

/**
 * One formation with its load and figures.
 *
 * @param share of what each hull can take in this depth, that it carries
 */
record Candidate(Formation formation, double share, Powering powering, OperatingPoint point, RoundTrip trip) {
    /** Over the ground on the loaded run, in tkm per kWh of shaft work. */
    double productivity() {
        return trip.cargo() * trip.loaded().speed() / point.power();
    }

    /** The more the better. */
    double merit(SearchGoal goal) {
        return goal == SearchGoal.COST ? 1 / trip.costPerTonneKilometre() : productivity();
    }

    /** Draws it as a new convoy on the search's terms. */
    Proposal proposal(FormationSearch search) {
        return new Proposal("Draw", subject -> {
            Convoy convoy =
                    formation.addTo(Elements.project(subject), type -> share * FormationScreening.room(search, type));
            Stream.of(FleetPackage.Literals.CONVOY_SERVICE, FleetPackage.Literals.TRIP_TERMS)
                    .flatMap(type -> type.getEStructuralFeatures().stream())
                    .forEach(feature -> convoy.eSet(feature, subject.eGet(feature)));
            convoy.setKeelClearance(((FormationSearch) subject).getKeelClearance());
        });
    }
}
