package org.towpath.port.keys;

import org.towpath.analysis.CheckKey;

/** The lasting names of the checks of the drawn parts, their levels and the shores. */
public final class LayoutKeys {
    public static final String ANALYSIS = "port.layout";

    public static final CheckKey OVERLAP = new CheckKey("overlap", "Overlap");
    public static final CheckKey CLEAR_OF_LAND = new CheckKey("clearOfLand", "Clear of the land");
    public static final CheckKey CLEAR_OF_WATER = new CheckKey("clearOfWater", "Clear of the water");
    public static final CheckKey LINK_TO_LAND = new CheckKey("linkToLand", "Link to the land");
    public static final CheckKey WAY_IN = new CheckKey("wayIn", "Way in");
    public static final CheckKey TERRAIN_LEVEL = new CheckKey("terrainLevel", "Terrain level");
    public static final CheckKey LOW_WATER_DEPTH = new CheckKey("lowWaterDepth", "Depth at low water");
    public static final CheckKey UNDER_KEEL = new CheckKey("underKeel", "Depth under the keel");
    public static final CheckKey PORT_LEVELS = new CheckKey("portLevels", "Water levels of the port");
    public static final CheckKey OPERATING_STRIP = new CheckKey("operatingStrip", "Operating strip");
    public static final CheckKey NAVIGATION_STRIP = new CheckKey("navigationStrip", "Navigation strip");
    public static final CheckKey ROOM_BETWEEN_VESSELS = new CheckKey("roomBetweenVessels", "Room between vessels");
    public static final CheckKey CRANE_REACH = new CheckKey("craneReach", "Crane reach");
    public static final CheckKey CRANE_APRON = new CheckKey("craneApron", "Apron under the cranes");
    public static final CheckKey CARGO_LANDING = new CheckKey("cargoLanding", "Somewhere to land cargo");
    public static final CheckKey TRAIN_LENGTH = new CheckKey("trainLength", "Length for one train");
    public static final CheckKey STORAGE_TRACKS = new CheckKey("storageTracks", "Rail tracks at the stores");
    public static final CheckKey QUAY_TRACKS = new CheckKey("quayTracks", "Rail tracks on the quay");
    public static final CheckKey ANCHORAGE_PLACES = new CheckKey("anchoragePlaces", "Anchorage places");
    public static final CheckKey CRANE_EDGE = new CheckKey("craneEdge", "Cranes behind the quay's edge");
    public static final CheckKey TRAIN_LOAD = new CheckKey("trainLoad", "Load on a metre of train");

    private LayoutKeys() {}
}
