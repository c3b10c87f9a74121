package org.towpath.waterway.lock;

import java.util.Collections;
import java.util.stream.Collectors;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;
import org.towpath.model.waterway.Lock;
import org.towpath.waterway.formulas.Levelling;

/**
 * The textbook's hawser forces, in kN.
 *
 * @param payload of one vessel, or of the heaviest row of a convoy, t
 * @param cargo of the whole vessel, t
 */
record Hawsers(double payload, int inFile, double cargo) {
    static Hawsers of(Lock lock, VesselParticulars vessel) {
        int inFile = Locks.inFile(lock);
        double heaviestRow = lock.getDesignVessel() instanceof Convoy
                ? Collections.max(vessel.units().stream()
                        .collect(Collectors.groupingBy(
                                unit -> unit.element().eContainer(), Collectors.summingDouble(VesselUnit::cargo)))
                        .values())
                : 0;
        return new Hawsers(Math.max(heaviestRow, vessel.cargo() / inFile), inFile, vessel.cargo());
    }

    double onOne(Levelling.Moment moment) {
        return moment.forcePerTonne() * payload;
    }

    double onConvoy(Levelling.Moment moment) {
        return onOne(moment) * (1 + inFile) / 2;
    }
}
