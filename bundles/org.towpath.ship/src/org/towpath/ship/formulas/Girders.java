package org.towpath.ship.formulas;

import java.util.List;
import org.towpath.model.geometry.WebAndFlange;

/** Stiffeners and girders (Čakširan 2014, corrected): spans in metres, profiles in mm, moduli in cm³. */
public final class Girders {
    private Girders() {}

    /** In cm². */
    public static double shearArea(WebAndFlange size) {
        return size.webHeight() * size.webThickness() / 100;
    }

    /** The rules' short formula, on plating of this area in mm². It can be some per cent too high. */
    public static double approximateModulus(WebAndFlange size, double plating) {
        double flange = size.flangeWidth() * size.flangeThickness();
        double web = size.webHeight() * size.webThickness();
        return size.webHeight() * flange / 1000
                + web * size.webHeight() / 6000 * (1 + (plating - flange) / (plating + web / 2));
    }

    /** The profile on plating of this breadth and thickness in mm, with heights from the plating's far face. */
    public static SectionProperties onPlating(WebAndFlange size, double breadth, double thickness) {
        return SectionProperties.of(List.of(
                layer(breadth, 0, thickness),
                layer(size.webThickness(), thickness, size.webHeight()),
                layer(size.flangeWidth(), thickness + size.webHeight(), size.flangeThickness())));
    }

    /** The smaller of the two exact moduli of {@link #onPlating}. */
    public static double modulus(WebAndFlange size, double breadth, double thickness) {
        SectionProperties whole = onPlating(size, breadth, thickness);
        return Math.min(whole.modulus(0), whole.modulus((thickness + size.height()) / 10));
    }

    /**
     * The breadth of plating that works with a girder.
     *
     * @param basis S₀: the spacing, or half of it where the plating ends on the girder
     * @param cap S₁: a fifth of the span, likewise halved
     */
    public static double effectiveBreadth(double span, double basis, double cap, boolean fewPointLoads) {
        double ratio = span / basis;
        if (fewPointLoads) {
            return ratio < 8 ? 0.205 * basis * Math.pow(ratio, 0.72) : 0.9 * basis;
        }
        return ratio <= 4 ? 0.36 * basis * Math.pow(ratio, 0.67) : Math.min(basis, cap);
    }

    /** The length of span that a bracket with this shorter arm takes away. The web's depth is in metres. */
    public static double bracketLength(double arm, boolean girder, double webDepth) {
        return girder ? Math.max(arm - 0.25 * webDepth, 0) : 0.5 * arm;
    }

    /** β_s. Its square is β_b, for bending. */
    public static double shearFactor(double bracketLengths, double span) {
        return 1 - bracketLengths / span;
    }

    /** The hull girder stress in N/mm² at which nothing is left for local bending. */
    public static double stressLimit(double k) {
        return 226 / k;
    }

    /** The net modulus needed under a pressure in kN/m², for a stress below {@link #stressLimit}. */
    public static double requiredModulus(
            double bendingFactor, double pressure, double spacing, double span, double k, double stress) {
        return 1000 * bendingFactor * pressure * spacing * span * span / (8 * (stressLimit(k) - stress));
    }

    private static SectionProperties.Part layer(double width, double from, double height) {
        double area = width * height / 100;
        return new SectionProperties.Part(1, area, (from + height / 2) / 10, area * height * height / 1200);
    }
}
