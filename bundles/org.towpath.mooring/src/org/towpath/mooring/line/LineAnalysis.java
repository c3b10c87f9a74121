package org.towpath.mooring.line;

import java.util.ArrayList;
import java.util.List;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.mooring.SingleLine;
import org.towpath.mooring.formulas.catenary.LineSolver;
import org.towpath.mooring.keys.GearKeys;
import org.towpath.mooring.loads.Sources;

/** Solves one line between fixed ends. */
public final class LineAnalysis implements Analysis<SingleLine> {
    @Override
    public void analyse(SingleLine line, ResultBuilder result, Progress progress) {
        LineMake make = LineMake.of(line);
        LineSolver solver = make.solver();
        double span = line.getSpan();
        double height = line.getHeight();
        solver.solve(span, height);
        LineSteps steps = LineSteps.write(make, solver, span, height, result);
        result.value("fairleadHorizontal", steps.horizontal());
        result.value("fairleadVertical", steps.vertical());
        result.value("fairleadTension", steps.tension());
        result.value("anchorHorizontal", "Horizontal force at the anchor", solver.anchorHorizontal() / 1000, "kN");
        result.value("anchorVertical", "Upward force at the anchor", solver.anchorVertical() / 1000, "kN");
        result.value("groundedLength", "Length on the seabed", solver.grounded(), "m");
        result.value("greatestTension", "Greatest tension", solver.tension() / 1000, "kN");
        result.value("stiffness", "Horizontal stiffness", solver.stiffness() / 1000, "kN/m");
        if (make.breakingLoad() != null) {
            checkStrength("", line, make, solver, result);
        } else if (line.getBreakingLoad() != null) {
            result.error(line, "Its strength is not checked: the type of one of its segments has no breaking load.");
        } else {
            result.notChecked("Its strength, since it has no breaking load");
        }
        if (solver.horizontal() == 0 && span > 0) {
            result.note(line, "It is slack: it has no horizontal force and no horizontal stiffness.");
        }
        if (make.hasBuoyancy() && make.overshoot(span, height) > 0.01) {
            result.warning(
                    line, "It floats higher than its fairlead. The figures hold only if all of it stays under water.");
        }
        result.note(line, "Quasi-static: no wave dynamics, and no drag on the line.");
        checkOverTheTide(line, make, result);
        if (!result.isBrief()) {
            List<LineViews.Position> positions =
                    new ArrayList<>(List.of(new LineViews.Position("As given", span, height)));
            if (line.getTide() > 0) {
                positions.add(new LineViews.Position("Low water", span, height - line.getTide()));
                positions.add(new LineViews.Position("High water", span, height + line.getTide()));
            }
            LineViews.write(line, make, positions, result);
        }
    }

    private static void checkOverTheTide(SingleLine line, LineMake make, ResultBuilder result) {
        if (line.getTide() == 0 || make.breakingLoad() == null) {
            return;
        }
        LineSolver solver = make.solver();
        for (int sign : new int[] {1, -1}) {
            double height = line.getHeight() + sign * line.getTide();
            if (height >= -make.clearance()) {
                solver.solve(line.getSpan(), height);
                checkStrength(sign > 0 ? " at high water" : " at low water", line, make, solver, result);
            } else {
                result.notChecked("Low water, at which the fairlead would lie below the seabed");
            }
        }
    }

    private static void checkStrength(
            String when, SingleLine line, LineMake make, LineSolver solver, ResultBuilder result) {
        result.check(
                GearKeys.LINE_STRENGTH.named(GearKeys.LINE_STRENGTH.name() + when),
                line,
                result.step("Breaking load needed" + when, "T_b = γ · T")
                        .with("γ", line.getSafetyFactor())
                        .with("T", solver.tension() / 1000, "kN")
                        .source(Sources.OURS)
                        .gives(line.getSafetyFactor() * solver.tension() / 1000, "kN"),
                make.breakingLoad());
    }
}
