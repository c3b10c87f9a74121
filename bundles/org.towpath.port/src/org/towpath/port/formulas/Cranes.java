package org.towpath.port.formulas;

/** What a crane lifts and a berth serves, after the textbook. Masses are in t. */
public final class Cranes {
    private static final double ROUNDING = 1e-9;

    private Cranes() {}

    /** Whether a full grab weighs less than the crane's gross capacity. Density in t/m³, volume in m³. */
    public static boolean carries(double grossCapacity, double density, double volume, double grabMass) {
        return density * volume + grabMass < grossCapacity - ROUNDING;
    }

    /** In t/h, for a cycle time in s. */
    public static double output(double lift, double cycleTime, double efficiency) {
        return lift * 3600 / cycleTime * efficiency;
    }

    /** Loads a month that one berth or track serves, for an output in t/h and hours lost between loads. */
    public static double serviceRate(double hoursAMonth, double load, double output, double hoursBetween) {
        return hoursAMonth / (load / output + hoursBetween);
    }
}
