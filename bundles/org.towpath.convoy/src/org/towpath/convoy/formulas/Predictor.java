package org.towpath.convoy.formulas;

/** Ties speed through the water (km/h), shaft power (kW) and force (kN) together for one unit in one depth. */
public interface Predictor {
    double resistance(double speed);

    /** What is left to overcome the resistance. */
    double thrust(double speed, double power);

    /** The power at which thrust equals resistance. */
    double power(double speed);

    /** The inverse of {@link #power}. */
    double speed(double power);
}
