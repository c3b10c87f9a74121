package org.towpath.convoy.keys;

import org.towpath.analysis.CheckKey;

/** The checks of a design vessel's own figures, which any analysis that uses the vessel may fail. */
public final class VesselKeys {
    public static final CheckKey FREEBOARD = new CheckKey("freeboard", "Freeboard");
    public static final CheckKey WATERLINE_LENGTH = new CheckKey("waterlineLength", "Waterline length");
    public static final CheckKey DISPLACEMENT = new CheckKey("displacement", "Displacement");
    public static final CheckKey VESSEL_HEIGHT = new CheckKey("vesselHeight", "Height");
    public static final CheckKey PROPELLER_FIT = new CheckKey("propellerFit", "Propellers");
    public static final CheckKey POWER_FOR_MASS = new CheckKey("powerForMass", "Rated power for its mass");
    public static final CheckKey DRAUGHTS = new CheckKey("draughts", "Draughts");
    public static final CheckKey LIGHT_MASS = new CheckKey("lightMass", "Light mass");
    public static final CheckKey CARGO_CAPACITY = new CheckKey("cargoCapacity", "Capacity");
    public static final CheckKey PLACE_IN_FORMATION = new CheckKey("placeInFormation", "Place in the formation");
    public static final CheckKey LASHING = new CheckKey("lashing", "Lashing");
    public static final CheckKey LINE_OF_THRUST = new CheckKey("lineOfThrust", "Line of thrust");

    private VesselKeys() {}
}
