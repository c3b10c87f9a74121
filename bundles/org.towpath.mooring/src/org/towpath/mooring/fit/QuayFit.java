package org.towpath.mooring.fit;

import java.util.List;
import org.towpath.analysis.ResultBuilder;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Names;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;
import org.towpath.model.mooring.Bollard;
import org.towpath.model.mooring.Fender;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.QuayLine;
import org.towpath.model.ship.Ship;
import org.towpath.mooring.keys.FitKeys;
import org.towpath.mooring.loads.Sources;

/** Finds what the forces on a vessel alongside would pass over. */
final class QuayFit {
    /** A fairlead may stand this far outside the side, in m. */
    private static final double OVERHANG = 0.5;

    /** A fender may be drawn this far inside the side, in m. */
    private static final double SQUEEZE = 0.1;

    private QuayFit() {}

    static void check(MooredVessel vessel, ResultBuilder result) {
        Cargoes.warnIfImpossible(vessel.getVessel(), result);
        if (vessel.getVessel() instanceof Vessel plain && !(plain instanceof Ship)) {
            result.note(
                    plain,
                    "Its deck is taken at 1.2 times its draught. Add any greater freeboard to the deck areas, or use a Ship.");
        }
        MooringLayout layout = MooringGeometry.layout(vessel);
        List<VesselUnit> hulls = VesselParticulars.of(vessel.getVessel()).units();
        Frame frame = MooringGeometry.frame(vessel);
        for (Fender fender : layout.getFenders()) {
            Point face = frame.toLocal(Point.of(fender));
            if (hulls.stream().anyMatch(unit -> unit.bounds().grown(-SQUEEZE).contains(face))) {
                result.checkThat(FitKeys.PLACE_AT_FENDERS, vessel, false, "as drawn it lies over " + Names.of(fender));
            }
        }
        TightestGaps bollards = new TightestGaps(FitKeys.BOLLARD_LEVEL, vessel, 0);
        double highWater = layout.getSite().getHighWater();
        for (QuayLine line : vessel.getLines()) {
            Point fairlead = new Point(line.getAlong(), line.getAcross());
            if (hulls.stream().noneMatch(unit -> unit.bounds().grown(OVERHANG).contains(fairlead))) {
                result.checkThat(
                        FitKeys.PLACE_ON_DECK,
                        line,
                        false,
                        "it is made fast outside the hull of " + Names.of(vessel.getVessel()));
            }
            Bollard bollard = line.getBollard();
            bollards.add(
                    bollard,
                    result.aside()
                            .step(Names.of(bollard) + " over high water", "c = z − z_high")
                            .with("z", bollard.getLevel(), "m")
                            .with("z_high", highWater, "m")
                            .source(Sources.OURS)
                            .gives(bollard.getLevel() - highWater, "m"));
        }
        bollards.writeTo(result);
    }
}
