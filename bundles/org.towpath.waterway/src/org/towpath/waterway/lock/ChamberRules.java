package org.towpath.waterway.lock;

import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.SizingRules;
import org.towpath.waterway.Splitting;
import org.towpath.waterway.formulas.ClassEnvelope;

/**
 * The least chamber for a vessel or a part of it, in metres, by one set of rules. Neither set asks for less than the
 * clearances of the lock's traffic.
 *
 * @param keelMargin that a waterway asks for, or 0
 */
record ChamberRules(Lock lock, SizingRules rules, VesselParticulars vessel, boolean towed, double keelMargin) {
    /** Ours: whatever the factors, a hull does not touch the chamber. */
    private static final double LEAST_CLEARANCE = 0.1;

    private static final double MOST_BLOCKAGE = 0.75;
    private static final double GAP_PER_LENGTH = 0.015;
    private static final double ROUNDING = 1e-9;
    private static final String BLOCKAGE = "a ship that fills at most 0.75 of the wet section";

    String name() {
        return isDutch() ? "Dutch" : "Textbook";
    }

    ChamberRules other() {
        return new ChamberRules(lock, isDutch() ? SizingRules.TEXTBOOK : SizingRules.DUTCH, vessel, towed, keelMargin);
    }

    boolean admit(Splitting.Part part, Chamber chamber) {
        return length(part) <= chamber.getLength() + ROUNDING
                && width(part, chamber) <= chamber.getWidth() + ROUNDING
                && depth(part, chamber) <= LockGeometry.navigableDepth(chamber) + ROUNDING;
    }

    double length(Splitting.Part part) {
        return usable(towed ? tow(part.length(), part.rows()) : part.length());
    }

    double width(Splitting.Part part, Chamber chamber) {
        return Math.max(
                part.beam() + sideClearance(),
                isDutch() ? section(part) / chamber.getDepth() : lock.getWidthFactor() * part.beam());
    }

    double depth(Splitting.Part part, Chamber chamber) {
        return Math.max(
                vessel.draught() + keelClearance(),
                isDutch() ? section(part) / chamber.getWidth() : lock.getDepthFactor() * vessel.draught());
    }

    /** With which the part would be admitted; 0 if it is too long or too wide at any. */
    double greatestDraught(Splitting.Part part, Chamber chamber) {
        double width = Math.max(part.beam() + sideClearance(), isDutch() ? 0 : width(part, chamber));
        if (length(part) > chamber.getLength() + ROUNDING || width > chamber.getWidth() + ROUNDING) {
            return 0;
        }
        double water = LockGeometry.navigableDepth(chamber);
        double byRule =
                isDutch() ? MOST_BLOCKAGE * chamber.getWidth() * water / part.beam() : water / lock.getDepthFactor();
        return Math.max(0, Math.min(water - keelClearance(), byRule));
    }

    /** @param label takes the words that follow it, such as "length needed" */
    Step length(String label, Splitting.Part part, ResultBuilder result) {
        double length = towed
                ? tow(label + "length of the tow, a gap at every coupling", part.length(), part.rows(), result)
                        .outcome()
                : part.length();
        return usable(label + "usable length", length, result);
    }

    Step usable(String label, double length, ResultBuilder result) {
        return step(
                        label,
                        isDutch() ? "L = max(1.1 · L_s, L_s + c)" : "L = L_s + max(2 · (0.015 · L_s + 1), c)",
                        result)
                .with("L_s", length, "m")
                .with("c", lengthClearance(), "m")
                .validFor("c is the traffic's clearance")
                .gives(usable(length), "m");
    }

    Step width(String label, Splitting.Part part, Chamber chamber, ResultBuilder result) {
        StepBuilder step = isDutch()
                ? step(label + "width at the depth drawn", "B = max(B_s + c, B_s · T / (0.75 · H))", result)
                        .with("T", vessel.draught(), "m")
                        .with("H", chamber.getDepth(), "m")
                        .validFor(BLOCKAGE + "; c is the traffic's clearance")
                : step(label + "width", "B = max(f_B · B_s, B_s + c)", result)
                        .with("f_B", lock.getWidthFactor())
                        .validFor("f_B from 1.08 to 1.10; c is the traffic's clearance");
        return step.with("B_s", part.beam(), "m")
                .with("c", sideClearance(), "m")
                .gives(width(part, chamber), "m");
    }

    Step depth(String label, Splitting.Part part, Chamber chamber, ResultBuilder result) {
        String margin = keelMargin > 0 ? ", or the waterway's keel margin if that is more" : "";
        StepBuilder step = isDutch()
                ? step(label + "depth at the width drawn", "H = max(T + c, B_s · T / (0.75 · B))", result)
                        .with("B_s", part.beam(), "m")
                        .with("B", chamber.getWidth(), "m")
                        .validFor(BLOCKAGE + "; c is 0.6 m to class III, 0.7 m to Vb and 1.0 m above" + margin)
                : step(label + "least depth", "H = max(f_H · T, T + c)", result)
                        .with("f_H", lock.getDepthFactor())
                        .validFor("f_H from 1.20 to 1.25; c is our 0.1 m" + margin);
        return step.with("T", vessel.draught(), "m")
                .with("c", keelClearance(), "m")
                .gives(depth(part, chamber), "m");
    }

    /** @throws NoSolutionException if the gaps would be as long as the hulls */
    static Step tow(String label, double hulls, int gaps, ResultBuilder result) {
        if (Double.isInfinite(tow(hulls, gaps))) {
            throw new NoSolutionException("A tow of " + gaps + " barges in one file is beyond the rule for its gaps.");
        }
        return result.step(label, "L_s = (L_u + n) / (1 − 0.015 · n)")
                .with("L_u", hulls, "m")
                .with("n", gaps)
                .source(Sources.BOOK)
                .validFor("n gaps of ΔL = 0.015 · L_s + 1 between hulls that add up to L_u")
                .gives(tow(hulls, gaps), "m");
    }

    private static double tow(double hulls, int gaps) {
        return GAP_PER_LENGTH * gaps < 0.5 ? (hulls + gaps) / (1 - GAP_PER_LENGTH * gaps) : Double.POSITIVE_INFINITY;
    }

    private double usable(double length) {
        return length + Math.max(lengthClearance(), isDutch() ? 0.1 * length : 2 * (GAP_PER_LENGTH * length + 1));
    }

    /** The wet section that the Dutch rules ask for, m². */
    private double section(Splitting.Part part) {
        return part.beam() * vessel.draught() / MOST_BLOCKAGE;
    }

    private double lengthClearance() {
        return LockGeometry.traffic(lock).getLengthClearance();
    }

    private double sideClearance() {
        return Math.max(LEAST_CLEARANCE, LockGeometry.traffic(lock).getSideClearance());
    }

    private double keelClearance() {
        double own = isDutch()
                ? ClassEnvelope.around(vessel.length(), vessel.beam())
                        .map(ClassEnvelope::sillClearance)
                        .orElse(1.0)
                : LEAST_CLEARANCE;
        return Math.max(own, keelMargin);
    }

    private boolean isDutch() {
        return rules == SizingRules.DUTCH;
    }

    private StepBuilder step(String label, String formula, ResultBuilder result) {
        return result.step(label, formula).source(isDutch() ? Sources.DUTCH : Sources.BOOK);
    }
}
