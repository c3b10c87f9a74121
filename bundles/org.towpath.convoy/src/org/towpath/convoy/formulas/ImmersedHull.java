package org.towpath.convoy.formulas;

/**
 * The immersed part of one hull, in metres, as it lies in the convoy.
 *
 * @param gapAft the share of a full eddying gap that the end towards the pusher leaves at a joint
 */
public record ImmersedHull(double length, double beam, double draught, double gapAft, double gapFore) {
    /** Two rakes of symmetric barges make one full gap. */
    public static final double RAKE = 0.5;

    /** Assumed: the bow of an asymmetric barge leaves half as much. */
    public static final double BOW = 0.25;

    public static final double SQUARE = 0;

    public double section() {
        return beam * draught;
    }

    public double side() {
        return length * draught;
    }

    public ImmersedHull turned() {
        return new ImmersedHull(length, beam, draught, gapFore, gapAft);
    }
}
