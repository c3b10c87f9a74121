package org.towpath.mooring.formulas.catenary;

/**
 * Finds the vertical forces in a line of several parts under a given horizontal force.
 *
 * <p>The vertical force anywhere is the weight from the anchor to there plus an offset. The offset is constant where the
 * line hangs, and drops where the seabed carries it. Let the whole line hang with one trial offset: the greater that is,
 * the nearer to the anchor its lowest point lies. A place's true offset is the one at which the lowest point passes it.
 * This finds every arch that floats raise, without guessing how many there are.
 */
final class SeabedContact {
    private static final int HALVINGS = 56;

    /** The vertical force at each part's lower and upper end. */
    final double[] lower;

    final double[] upper;
    /** The sum of all weights and buoyancies, regardless of sign. */
    final double load;

    private final LinePart[] parts;
    private final double[] weightBelow;
    private final double clearance;
    private final boolean arches;

    private double pull;
    private double drop;
    private double dropSlope;
    /** 2i + 1 inside part i, 2i at the joint below it, so 0 at the anchor. */
    private int lowestPlace;

    SeabedContact(LinePart[] parts, double clearance) {
        this.parts = parts.clone();
        this.clearance = clearance;
        lower = new double[parts.length];
        upper = new double[parts.length];
        weightBelow = new double[parts.length + 1];
        double sum = 0;
        boolean buoyant = false;
        for (int i = 0; i < parts.length; i++) {
            LinePart part = parts[i];
            weightBelow[i + 1] = weightBelow[i] + part.weight() * part.length() + part.sinker();
            sum += Math.abs(part.weight()) * part.length() + Math.abs(part.sinker());
            buoyant |= part.weight() < 0 || part.sinker() < 0;
        }
        load = sum;
        arches = buoyant || clearance > 0;
    }

    void solve(double horizontal, double height) {
        pull = horizontal;
        double offset = topOffset(height);
        hang(offset);
        int touchdown = lowestPlace;
        for (int i = parts.length - 1; i >= 0; i--) {
            double weight = parts[i].weight() * parts[i].length();
            if (touchdown > 2 * i + 1) {
                offset = offsetPassing(2 * i + 2, offset, -weightBelow[i] - weight);
            }
            upper[i] = offset + (weightBelow[i] + weight);
            if (touchdown > 2 * i && weight > 0) {
                offset = offsetPassing(2 * i + 1, offset, -weightBelow[i]);
            }
            lower[i] = offset + weightBelow[i];
        }
    }

    /** The offset with which the fairlead is at its height, and nothing is below the seabed. */
    private double topOffset(double height) {
        double low = -load;
        double high = load;
        double steep = 0;
        for (LinePart part : parts) {
            steep = Math.max(steep, part.stiffness() / part.length() * Math.abs(height));
        }
        if (height < 0) {
            low -= steep;
        } else {
            high += steep;
        }
        double offset = Math.max(low, Math.min(high, lower[lower.length - 1] - weightBelow[lower.length - 1]));
        for (int step = 0; step < 40 * HALVINGS; step++) {
            hang(offset);
            double miss = drop - height;
            if (miss > 0) {
                high = offset;
            } else {
                low = offset;
            }
            double next = offset - miss / dropSlope;
            double resolution = LineSolver.NOISE * (load + pull + Math.abs(offset));
            if (Math.abs(next - offset) <= resolution
                    || high - low <= resolution
                    || Math.abs(miss) <= LineSolver.NOISE * Math.abs(height)) {
                break;
            }
            offset = next > low && next < high && (step < 8 || step % 2 == 0) ? next : (low + high) / 2;
        }
        return offset;
    }

    /** The least offset, from {@code least} up, at which the lowest point is below a place. {@code flat} lays the line flat there. */
    private double offsetPassing(int place, double least, double flat) {
        if (!arches) {
            return Math.max(least, flat);
        }
        hang(least);
        if (lowestPlace < place) {
            return least;
        }
        double low = least;
        double high = load;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            hang(middle);
            if (lowestPlace < place) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.abs(high - flat) <= 4 * LineSolver.NOISE * load ? Math.max(least, flat) : high;
    }

    /** Hangs the line from the fairlead and finds what comes nearest to its own floor: the anchor, or a dip above the seabed. */
    private void hang(double offset) {
        double fallen = 0;
        double slope = 0;
        double above = 1;
        drop = Double.NEGATIVE_INFINITY;
        for (int i = parts.length - 1; i >= 0; i--) {
            LinePart part = parts[i];
            double bottom = offset + weightBelow[i];
            double top = offset + (weightBelow[i] + part.weight() * part.length());
            if (top <= 0 && above > 0) {
                offer(2 * i + 2, fallen - clearance, slope);
            }
            if (top > 0 && bottom <= 0) {
                double length = top / part.weight();
                offer(
                        2 * i + 1,
                        fallen + Hanging.rise(pull, 0, top, length, part.stiffness()) - clearance,
                        slope + riseSlope(0, top, length, part.stiffness()));
            }
            fallen += Hanging.rise(pull, bottom, top, part.length(), part.stiffness());
            slope += riseSlope(bottom, top, part.length(), part.stiffness());
            above = bottom;
        }
        if (above > 0 || clearance > 0) {
            offer(0, fallen, slope);
        }
    }

    private double riseSlope(double bottom, double top, double length, double stiffness) {
        double below = Math.sqrt(pull * pull + bottom * bottom);
        double above = Math.sqrt(pull * pull + top * top);
        double turning = bottom * top > 0
                ? pull * pull * (bottom + top) / (below * above * (top * below + bottom * above))
                : top == bottom ? 1 / pull : (top / above - bottom / below) / (top - bottom);
        return length * (turning + 1 / stiffness);
    }

    private void offer(int place, double depth, double slope) {
        if (depth > drop) {
            drop = depth;
            dropSlope = slope;
            lowestPlace = place;
        }
    }
}
