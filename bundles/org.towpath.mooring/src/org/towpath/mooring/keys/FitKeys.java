package org.towpath.mooring.keys;

import org.towpath.analysis.CheckKey;

/** The checks that a body has room and lies where it can work, as drawn and as it moves. */
public final class FitKeys {
    public static final CheckKey KEEL_CLEARANCE = new CheckKey("keelClearance", "Water under the keel");
    public static final CheckKey PLACE_IN_WATER = new CheckKey("placeInWater", "Place in the water");
    public static final CheckKey SURVEYED_DEPTH = new CheckKey("surveyedDepth", "Depth against the survey");
    public static final CheckKey PLACE_AT_PONTOON = new CheckKey("placeAtPontoon", "Place at the pontoon");
    public static final CheckKey PLACE_AT_FENDERS = new CheckKey("placeAtFenders", "Place at the fenders");
    public static final CheckKey PLACE_ON_DECK = new CheckKey("placeOnDeck", "Place on deck");
    public static final CheckKey BERTH_WIDTH = new CheckKey("berthWidth", "Berth width");
    public static final CheckKey GAP_AS_DRAWN = new CheckKey("gapAsDrawn", "Gap as drawn");
    public static final CheckKey GAP_WHEN_MOVED = new CheckKey("gapWhenMoved", "Gap when moved");
    public static final CheckKey LINE_UNDER_HULL = new CheckKey("lineUnderHull", "Depth of a line under a hull");
    public static final CheckKey STERN_GAP = new CheckKey("sternGap", "Movement towards the sterns");
    public static final CheckKey HELD_AGAINST_TURNING = new CheckKey("heldAgainstTurning", "Held against turning");
    public static final CheckKey FENDERING = new CheckKey("fendering", "Fendering");
    public static final CheckKey PILE_HEIGHT = new CheckKey("pileHeight", "Pile height");
    public static final CheckKey BOLLARD_LEVEL = new CheckKey("bollardLevel", "Bollard over high water");
    public static final CheckKey GANGWAY_LANDING = new CheckKey("gangwayLanding", "Gangway landing");
    public static final CheckKey GANGWAY_LEVEL = new CheckKey("gangwayLevel", "Shore end over high water");
    public static final CheckKey GANGWAY_LENGTH = new CheckKey("gangwayLength", "Gangway length");
    public static final CheckKey GANGWAY_TRAVEL = new CheckKey("gangwayTravel", "Gangway travel");

    private FitKeys() {}
}
