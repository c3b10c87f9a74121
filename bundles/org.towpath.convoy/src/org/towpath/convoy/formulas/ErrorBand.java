package org.towpath.convoy.formulas;

/** Absolute errors in per cent, of trials that were predicted without their own data. */
public record ErrorBand(double speedMedian, double speed90, double power90) {
    /** This and the next as ConvoyFitBenchmark prints them. */
    public static final ErrorBand PHYSICAL = new ErrorBand(6.0, 14.5, 47.2);

    public static final ErrorBand PHYSICAL_CALIBRATED = new ErrorBand(3.8, 13.3, 33.4);

    /** Calibration does not narrow the baseline's band. */
    public static final ErrorBand BASELINE = new ErrorBand(5.3, 15.9, 44.7);
}
