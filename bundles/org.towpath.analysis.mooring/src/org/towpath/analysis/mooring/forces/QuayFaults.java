package org.towpath.analysis.mooring.forces;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.shared.Cargoes;
import org.towpath.model.Names;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.QuayLine;
import org.towpath.model.ship.Ship;

/** Finds what the forces on a vessel alongside would pass over. */
final class QuayFaults {
    /** A fairlead may stand this far outside the side, in m. */
    private static final double OVERHANG = 0.5;

    private QuayFaults() {}

    static void report(MooredVessel vessel, ResultBuilder result) {
        Cargoes.warnIfNeverLight(vessel.getVessel(), result);
        if (vessel.getVessel() instanceof Vessel plain && !(plain instanceof Ship)) {
            result.note(
                    plain,
                    "Its deck is taken at 1.2 times its draught. Add any greater freeboard to the deck areas, or use a Ship.");
        }
        VesselParticulars particulars = VesselParticulars.of(vessel.getVessel());
        double highWater = MooringGeometry.highestLevel(MooringGeometry.layout(vessel));
        for (QuayLine line : vessel.getLines()) {
            Point fairlead = new Point(line.getAlong(), line.getAcross());
            if (particulars.units().stream()
                    .noneMatch(unit -> unit.bounds().grown(OVERHANG).contains(fairlead))) {
                result.error(
                        line,
                        "It is made fast outside the hull of " + Names.of(vessel.getVessel())
                                + ". Drag its end onto the deck.");
            }
            if (line.getBollard().getLevel() < highWater) {
                result.warning(line.getBollard(), "It is under water at high water.");
            }
        }
    }
}
