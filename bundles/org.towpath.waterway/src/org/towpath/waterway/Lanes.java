package org.towpath.waterway;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.DutchProfile;
import org.towpath.waterway.formulas.Widening;

/**
 * The width that one lane or two need by the Dutch guidelines, on a waterway and in a canal section alike.
 *
 * @param beams the width at keel level in straight, still water
 * @param current km/h, either way
 */
public record Lanes(int count, double beams, BoxHull hull, double current) {
    /** In m/s: the allowances for a current end here. */
    private static final double FASTEST_ALLOWED_FOR = 2.5;

    /** At keel level where the fairway is straight. */
    public Step width(String label, ResultBuilder result) {
        if (stream() > FASTEST_ALLOWED_FOR + 1e-9) {
            result.notChecked("The width for a current of over 9 km/h, which is beyond the guidelines");
        }
        double allowance = Widening.forCurrent(stream());
        return result.step(label, "B_k = (f + n · a) · B_s")
                .with("f", beams)
                .with("n", count)
                .with("a", allowance)
                .with("B_s", hull.beam(), "m")
                .source(Sources.DUTCH)
                .validFor("n lanes; a is 0.1 in a current from 0.5 m/s and 0.2 from 1 to 2.5 m/s")
                .gives((beams + count * allowance) * hull.beam(), "m");
    }

    /** Whether any widening takes the vessel round a bend of this radius in m. */
    public boolean canRound(double radius) {
        return radius > hull.length() / 2;
    }

    /** @param angle by which the bend turns, degrees */
    public Step widening(String label, Element bend, double radius, double angle, ResultBuilder result) {
        if (stream() > Widening.FASTEST_TABULATED) {
            result.warning(
                    bend,
                    "The current of " + Numbers.display(Math.abs(current), "km/h")
                            + " is beyond the 2 m/s of the guidelines' table for bends, which is extrapolated.");
        }
        Widening.Sweep sweep = Widening.sweep(count, hull.length(), hull.beam(), stream());
        return result.step(label, "ΔB = min(1, β / 30) · max(C · L_c² / R, 2 · (R − √(R² − L² / 4)))")
                .with("β", angle, "°")
                .with("C", sweep.coefficient())
                .with("L_c", sweep.length(), "m")
                .with("R", radius, "m")
                .with("L", hull.length(), "m")
                .source(Sources.DUTCH + "; " + Sources.BOOK)
                .validFor("13 km/h in 1.4 draughts of water; C is for class " + sweep.waterwayClass()
                        + " in a current of "
                        + Numbers.significant(stream(), 3) + " m/s, "
                        + (count == 1 ? "empty and going down" : "a laden vessel meeting an empty one")
                        + "; L_c is L, or the limit of a smaller class that needs more")
                .gives(
                        Math.min(1, angle / Widening.FULL_ANGLE)
                                * Math.max(
                                        Widening.empirical(sweep.coefficient(), sweep.length(), radius),
                                        Widening.geometric(hull.length(), radius)),
                        "m");
    }

    /** Says so if the bend is one that the guidelines do not size by rule. */
    public void doubtIfSharp(Element bend, double radius, ResultBuilder result) {
        if (radius < DutchProfile.NARROW.radius() * hull.length()) {
            result.warning(
                    bend,
                    "Its radius is " + Numbers.significant(radius / hull.length(), 3)
                            + " vessel lengths. Below four, the Dutch guidelines ask for a manoeuvring simulation.");
            result.notChecked("Bends of under four vessel lengths in radius, which need a manoeuvring simulation");
        }
    }

    private double stream() {
        return Math.abs(current) / Water.KMH;
    }
}
