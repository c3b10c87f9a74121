package org.towpath.mooring.hand;

import java.util.List;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.fit.Fit;
import org.towpath.mooring.fit.GangwayFit;
import org.towpath.mooring.loads.Boats;
import org.towpath.mooring.loads.StructureLoad;
import org.towpath.mooring.loads.Wind;

/** Checks a floating structure and its rows of boats by sharing each load equally among the lines that face it. */
public final class HandMethod implements Analysis<FloatingStructure> {
    private static final double MOST_KINK = 10;

    @Override
    public void analyse(FloatingStructure structure, ResultBuilder result, Progress progress) {
        Fit.check(structure, result);
        GangwayFit.check(structure, true, result);
        Frame frame = MooringGeometry.frame(structure);
        if (structure.getPontoons().stream().anyMatch(pontoon -> isOffAxis(pontoon, frame))) {
            result.warning(
                    structure,
                    "Its pontoons are not in one straight line. The hand method ignores the turning moment, and counts no load on a finger or a pontoon that lies in the lee of another.");
        }
        List<Wind> winds = Wind.of(MooringGeometry.layout(structure).getSite(), result);
        Boats.describe(structure, result);
        new PontoonLines(structure, result).check(StructureLoad.fromFourSides(structure, winds, result));
        BowMoorings.check(structure, winds, result);
        result.warning(
                structure,
                "Equal sharing can under-predict the worst line. On a rigid pier the first chains to come taut can carry three to four times their share. See the solved mooring forces.");
    }

    private static boolean isOffAxis(Pontoon pontoon, Frame frame) {
        return Math.abs(Math.IEEEremainder(pontoon.getHeading() - frame.heading(), 180)) > MOST_KINK
                || Math.abs(frame.toLocal(Point.of(pontoon)).y()) > pontoon.getWidth();
    }
}
