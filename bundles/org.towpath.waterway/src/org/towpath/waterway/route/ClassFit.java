package org.towpath.waterway.route;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towpath.model.waterway.Reach;
import org.towpath.waterway.Splitting;
import org.towpath.waterway.formulas.ClassEnvelope;

/** A vessel against the class of a reach. A class is a rule and no obstacle, so exceeding it fails nothing. */
record ClassFit(Reach reach, Splitting splitting) {
    static final String NOT_CHECKED = "Permission to sail whole where the vessel is larger than the class allows";

    List<ClassEnvelope> envelopes() {
        return ClassEnvelope.of(reach.getWaterwayClass().getLiteral());
    }

    /** The fewest that keep to the class; none if no part does. */
    Optional<Integer> parts() {
        if (envelopes().isEmpty()) {
            return Optional.of(1);
        }
        return envelopes().stream()
                .flatMap(envelope -> splitting.cut(part -> envelope.holds(part.length(), part.beam())).stream())
                .map(Splitting.Cut::parts)
                .min(Comparator.naturalOrder());
    }

    boolean isWithin() {
        return parts().orElse(0) == 1;
    }
}
