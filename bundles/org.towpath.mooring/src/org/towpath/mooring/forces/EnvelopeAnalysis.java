package org.towpath.mooring.forces;

import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.fit.Fit;
import org.towpath.mooring.fit.GangwayFit;
import org.towpath.mooring.line.LineMake;

/** Solves every wind direction, water level, draught and single broken line, and keeps the worst of each force and clearance. */
public final class EnvelopeAnalysis implements Analysis<MooredBody> {
    @Override
    public void analyse(MooredBody body, ResultBuilder result, Progress progress) {
        Fit.check(body, result);
        if (body instanceof FloatingStructure structure) {
            GangwayFit.check(structure, false, result);
        }
        Moored moored = Moored.of(body, result);
        List<SolvedCase> outcomes = moored.solveEnvelope(moored.weathers(), share -> progress.done(0.8 * share));
        WorstCases worst = new WorstCases(moored, outcomes);
        worst.writeTo(result);
        result.value("cases", "Cases solved", outcomes.size(), "");
        if (worst.failures().isEmpty()) {
            WorstLine.write(moored, worst, result);
        }
        Clearance.write(
                Clearances.of(moored, outcomes, other -> neighbour(other, result)), moored.layout.getSite(), result);
        if (moored instanceof StructureMooring) {
            floats(moored, result);
        }
        WindRose.write(moored, result, share -> progress.done(0.8 + 0.2 * share));
    }

    /** Another body's mooring; none, with a warning, if it cannot be solved. */
    public static Optional<Moored> neighbour(MooredBody body, ResultBuilder result) {
        try {
            Moored moored = Moored.of(body, result.aside());
            moored.rig(LoadCase.intact(0, MooringGeometry.lowestLevel(moored.layout), false));
            return Optional.of(moored);
        } catch (NoSolutionException e) {
            result.warning(
                    body, "Its neighbours are checked for contact with it only as it is drawn. " + e.getMessage());
            return Optional.empty();
        }
    }

    /** The water has no surface in the line equations. */
    private static void floats(Moored moored, ResultBuilder result) {
        double lowest = MooringGeometry.lowestLevel(moored.layout);
        for (Moored.RiggedLine leg : moored.legs) {
            MooringLine line = (MooringLine) leg.line();
            LineMake make = moored.make(leg);
            if (make.hasBuoyancy()
                    && make.overshoot(leg.plan().length(), MooringGeometry.rise(line) + lowest)
                            > 0.01 + Math.max(0, -line.getHeight())) {
                result.warning(
                        line,
                        "It floats up to the surface at low water. Its buoyancy is then overstated, and boats can foul it.");
            }
        }
    }
}
