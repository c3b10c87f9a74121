package org.towpath.mooring.formulas;

/** How boats shelter each other. */
public final class Shielding {
    /** The share of its force that a boat takes in the lee of another row. */
    public static final double LEE_ROW = 0.8;

    private static final double REACH_IN_HEIGHTS = 8;

    private Shielding() {}

    /** The share of its force that a boat takes in a row struck from the side: 100 %, 50 %, then 30 % each. */
    public static double inRow(int boatsUpwind) {
        return switch (boatsUpwind) {
            case 0 -> 1;
            case 1 -> 0.5;
            default -> 0.3;
        };
    }

    /** Whether a boat of this height above the water shelters what lies a gap behind it, both in m. */
    public static boolean shelters(double height, double gap) {
        return gap < REACH_IN_HEIGHTS * height;
    }
}
