package org.towpath.mooring.forces;

import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.formulas.bodies.Tether;
import org.towpath.mooring.line.LineMake;
import org.towpath.mooring.line.LineSteps;
import org.towpath.mooring.loads.Sources;

/** Writes out the working of the hardest worked line. */
final class WorstLine {
    private WorstLine() {}

    static void write(Moored moored, WorstCases worst, ResultBuilder result) {
        worst.greatest(Gauge.Kind.TENSION, false).ifPresent(gauge -> {
            SolvedCase outcome = worst.of(gauge, false).orElseThrow();
            Element line = moored.gauges().get(gauge).element();
            moored.solve(outcome.loadCase(), outcome);
            result.section("The worst line: " + Names.of(line) + ", "
                    + outcome.loadCase().text(moored.layout.getSite()));
            for (Moored.RiggedLine leg : moored.legs) {
                if (leg.line() == line) {
                    write(leg, moored.make(leg), result);
                }
            }
        });
    }

    private static void write(Moored.RiggedLine leg, LineMake make, ResultBuilder result) {
        Tether tether = leg.tether();
        LineSteps.write(make, tether.line(), tether.span(), tether.height(), result);
        if (leg.line() instanceof MooringLine line) {
            double coefficient = line.getAnchor().getAnchorType().getHoldingCoefficient();
            double flat = tether.line().anchorHorizontal() / 1000;
            double up = tether.line().anchorVertical() / 1000;
            result.step("Holding needed", "W = H_a / μ + max(0, V_a)")
                    .with("H_a", flat, "kN")
                    .with("μ", coefficient)
                    .with("V_a", up, "kN")
                    .source(Sources.CORRECTED)
                    .gives(flat / coefficient + Math.max(0, up), "kN");
        }
    }
}
