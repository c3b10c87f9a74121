package org.towpath.mooring.line;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.mooring.formulas.catenary.LinePart;
import org.towpath.mooring.formulas.catenary.LineSolver;
import org.towpath.mooring.loads.Sources;

/** The working of a solved line. The forces come from iteration, so the steps put them back into the equations for a checker. */
public record LineSteps(Step horizontal, Step vertical, Step tension) {
    public static LineSteps write(LineMake make, LineSolver line, double span, double height, ResultBuilder result) {
        Step horizontal = found(result, "Horizontal force at the fairlead", "H", make, span, height)
                .gives(line.horizontal() / 1000, "kN");
        Step vertical = found(result, "Vertical force at the fairlead", "V", make, span, height)
                .gives(line.vertical() / 1000, "kN");
        Step tension = result.step("Tension at the fairlead", "T = √(H² + V²)")
                .with("H", horizontal)
                .with("V", vertical)
                .source(Sources.CATENARY)
                .gives(Math.hypot(horizontal.outcome(), vertical.outcome()), "kN");
        LinePart part = make.parts().get(0);
        // Outside these ratios the plain formulas lose their digits on a calculator.
        boolean followable = line.horizontal() > 1e-4 * line.tension()
                && Math.abs(part.weight()) * part.length() > 1e-6 * line.tension();
        if (followable && make.parts().size() == 1 && !result.isBrief()) {
            if (line.grounded() == 0) {
                suspended(part, line, span, height, result);
            } else if (make.clearance() == 0) {
                grounded(make, line, span, height, result);
            }
        }
        return new LineSteps(horizontal, vertical, tension);
    }

    private static StepBuilder found(
            ResultBuilder result, String label, String symbol, LineMake make, double span, double height) {
        return result.step(label, symbol + " = root of the catenary equations")
                .with("x", span, "m")
                .with("z", height, "m")
                .with("L", make.length(), "m")
                .source(Sources.CATENARY)
                .validFor("still water, no bending stiffness, linear stretch");
    }

    private static void suspended(LinePart part, LineSolver line, double span, double height, ResultBuilder result) {
        double atAnchor = result.step("Vertical force at the anchor", "V_a = V − w · L")
                .with("V", line.vertical(), "N")
                .with("w", part.weight(), "N/m")
                .with("L", part.length(), "m")
                .source(Sources.CATENARY)
                .gives(line.vertical() - part.weight() * part.length(), "N")
                .outcome();
        proof(result, "span", "x = (H / w) · (asinh(V / H) − asinh(V_a / H)) + H · L / EA", part, line)
                .with("V_a", atAnchor, "N")
                .with("w", part.weight(), "N/m")
                .with("L", part.length(), "m")
                .gives(span, "m");
        proof(result, "height", "z = L · (V + V_a) · (1 / (√(H² + V²) + √(H² + V_a²)) + 1 / (2 · EA))", part, line)
                .with("V_a", atAnchor, "N")
                .with("L", part.length(), "m")
                .gives(height, "m");
    }

    private static void grounded(LineMake make, LineSolver line, double span, double height, ResultBuilder result) {
        LinePart part = make.parts().get(0);
        Step lying = result.step("Length on the seabed", "L_b = L − V / w")
                .with("L", part.length(), "m")
                .with("V", line.vertical(), "N")
                .with("w", part.weight(), "N/m")
                .source(Sources.CATENARY)
                .gives(line.grounded(), "m");
        double tensioned = make.friction() == 0
                ? line.grounded()
                : result.step("Of that, the length under tension", "s = min(L_b, H / (f · w))")
                        .with("L_b", lying)
                        .with("H", line.horizontal(), "N")
                        .with("f", make.friction())
                        .with("w", part.weight(), "N/m")
                        .source(Sources.CATENARY)
                        .gives(Math.min(line.grounded(), line.horizontal() / (make.friction() * part.weight())), "m")
                        .outcome();
        proof(
                        result,
                        "span",
                        "x = L_b + (H / w) · asinh(V / H) + (H · V / w + H · s − f · w · s² / 2) / EA",
                        part,
                        line)
                .with("L_b", lying)
                .with("w", part.weight(), "N/m")
                .with("s", tensioned, "m")
                .with("f", make.friction())
                .gives(span, "m");
        proof(result, "height", "z = V² / (w · (√(H² + V²) + H)) + V² / (2 · w · EA)", part, line)
                .with("w", part.weight(), "N/m")
                .gives(height, "m");
    }

    private static StepBuilder proof(
            ResultBuilder result, String what, String formula, LinePart part, LineSolver line) {
        return result.step("These forces give back the " + what, formula)
                .with("H", line.horizontal(), "N")
                .with("V", line.vertical(), "N")
                .with("EA", part.stiffness(), "N")
                .source(Sources.CATENARY);
    }
}
