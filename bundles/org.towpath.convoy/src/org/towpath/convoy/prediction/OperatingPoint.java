package org.towpath.convoy.prediction;

import org.towpath.convoy.formulas.Shallows;

/**
 * A vessel at a steady speed.
 *
 * @param depth in m
 * @param speed through the water, in km/h
 * @param power on all shafts, in kW
 * @param resistance in kN
 * @param fuel in kg/h
 */
public record OperatingPoint(double depth, double speed, double power, double resistance, double fuel) {
    public double depthFroude() {
        return Shallows.depthFroude(speed, depth);
    }
}
