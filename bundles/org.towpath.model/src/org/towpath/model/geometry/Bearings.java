package org.towpath.model.geometry;

import org.towpath.model.Numbers;
import org.towpath.model.core.Site;

/** Between true bearings, clockwise from north, and plan angles, anticlockwise from the x axis. Both are in degrees. */
public final class Bearings {
    private Bearings() {}

    public static double planAngle(Site site, double bearing) {
        return 90 + site.getBearingOfY() - bearing;
    }

    /** From 0 to below 360°. */
    public static double bearing(Site site, double planAngle) {
        double bearing = Numbers.round(90 + site.getBearingOfY() - planAngle, 9) % 360;
        return bearing < 0 ? bearing + 360 : bearing + 0.0;
    }
}
