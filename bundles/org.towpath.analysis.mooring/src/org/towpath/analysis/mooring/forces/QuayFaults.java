package org.towpath.analysis.mooring.forces;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.shared.Cargoes;
import org.towpath.model.Names;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.Fender;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.QuayLine;
import org.towpath.model.ship.Ship;

/** Finds what the forces on a vessel alongside would pass over. */
final class QuayFaults {
    /** A fairlead may stand this far outside the side, in m. */
    private static final double OVERHANG = 0.5;

    /** A fender may be drawn this far inside the side, in m. */
    private static final double SQUEEZE = 0.1;

    private QuayFaults() {}

    static void report(MooredVessel vessel, ResultBuilder result) {
        Cargoes.warnIfNeverLight(vessel.getVessel(), result);
        if (vessel.getVessel() instanceof Vessel plain && !(plain instanceof Ship)) {
            result.note(
                    plain,
                    "Its deck is taken at 1.2 times its draught. Add any greater freeboard to the deck areas, or use a Ship.");
        }
        VesselParticulars particulars = VesselParticulars.of(vessel.getVessel());
        Frame frame = MooringGeometry.frame(vessel);
        for (Fender fender : MooringGeometry.layout(vessel).getFenders()) {
            Point face = frame.toLocal(Point.of(fender));
            if (particulars.units().stream()
                    .anyMatch(unit -> unit.bounds().grown(-SQUEEZE).contains(face))) {
                result.warning(
                        vessel,
                        "As drawn it lies over " + Names.of(fender)
                                + ", which pushes it out against its lines. Move it off the quay.");
            }
        }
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
