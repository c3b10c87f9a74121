package org.towpath.port.formulas;

/** SizingRules of thumb for sizing a port. Lengths are in m and masses in t. */
public final class SizingRules {
    /** OpenTISim's limit on the mean wait over the mean service time, for dry bulk. */
    public static final double WAITING_FACTOR = 0.3;

    public static final int MOST_CRANES_A_BERTH = 3;
    /** OpenTISim allows 0.5 m each for sinkage, waves and safety. */
    public static final double PLANNING_RESERVE = 1.5;
    /** Richtlijnen Vaarwegen 2020, against propeller scour in a harbour. */
    public static final double DUTCH_RESERVE = 1;

    private SizingRules() {}

    /** OpenTISim's quay length. */
    public static double planningQuay(int berths, double vesselLength) {
        return berths == 1 ? vesselLength + 30 : 1.1 * berths * (vesselLength + 15);
    }

    /** The quay length of Richtlijnen Vaarwegen 2020. */
    public static double dutchQuay(int berths, double vesselLength, boolean everAbreast) {
        return (everAbreast ? 1.2 : 1.1) * berths * vesselLength;
    }

    /** OpenTISim's storage capacity. */
    public static double planningStorage(double payload, double yearlyCargo) {
        return Math.max(payload, 1.1 * 0.05 * yearlyCargo);
    }

    /** The textbook's area of one storage module, m². */
    public static double moduleArea(double quayLength) {
        return 0.8 * quayLength * 10;
    }
}
