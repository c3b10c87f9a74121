package org.towpath.waterway.keys;

import org.towpath.analysis.CheckKey;

/** The checks that a waterway and a canal section share. */
public final class FairwayKeys {
    public static final CheckKey DEPTH_UNDER_WAY = new CheckKey("depthUnderWay", "Depth");
    public static final CheckKey DEPTH_AT_REST = new CheckKey("depthAtRest", "Depth at rest");
    public static final CheckKey KEEL_WIDTH = new CheckKey("keelWidth", "Width at keel level");
    public static final CheckKey BEND_RADIUS = new CheckKey("bendRadius", "Bend radius");
    public static final CheckKey BEND_WIDTH = new CheckKey("bendWidth", "Width in the bend");
    public static final CheckKey ENGINE_POWER = new CheckKey("enginePower", "Power");
    public static final CheckKey PROPULSION = new CheckKey("propulsion", "Propulsion");

    private FairwayKeys() {}
}
