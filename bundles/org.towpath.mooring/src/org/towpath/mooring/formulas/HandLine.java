package org.towpath.mooring.formulas;

/**
 * A line from the waterline to an anchor, taken as straight for its forces and as a parabola for its length. It holds
 * for a depth up to about the span. Forces are in kN.
 *
 * @param span horizontal distance to the anchor, m
 * @param depth of the anchor, m
 */
public record HandLine(double span, double depth) {
    /** The forces at an anchor, and the vertical holding that it needs to resist both. */
    public record AnchorLoad(double horizontal, double vertical, double holding) {}

    /** Beyond this the parabola would be longer than span and depth together. */
    public boolean isTooSteep() {
        return span == 0 || depth > 1.5 * span;
    }

    /** In m. */
    public double length() {
        return span + 2 * depth * depth / (3 * span);
    }

    /** The tension whose horizontal part is {@code pull}. */
    public double tension(double pull) {
        return pull * Math.hypot(span, depth) / span;
    }

    /**
     * The anchor takes the whole horizontal pull.
     *
     * @param weight of the whole line in water
     */
    public AnchorLoad anchorLoad(double pull, double weight, double holdingCoefficient) {
        double vertical = Math.max(0, pull * depth / span - weight);
        return new AnchorLoad(pull, vertical, pull / holdingCoefficient + vertical);
    }

    /**
     * As the report has it: the horizontal pull is resolved again as if it were the tension, which gives too little.
     *
     * @param weight of the whole line in air
     */
    public AnchorLoad publishedAnchorLoad(double pull, double weight, double holdingCoefficient) {
        double slope = Math.atan2(depth, span);
        double vertical = Math.max(0, pull * Math.sin(slope) - weight);
        double horizontal = vertical > 0 ? pull * Math.cos(slope) : pull;
        return new AnchorLoad(horizontal, vertical, horizontal / holdingCoefficient + vertical);
    }
}
