package org.towpath.mooring.keys;

import org.towpath.analysis.CheckKey;

/** The checks of what holds a body. The hand method and the solved forces share them. */
public final class GearKeys {
    public static final String HAND_METHOD = "mooring.hand";

    public static final CheckKey LINE_STRENGTH = new CheckKey("lineStrength", "Line strength");
    public static final CheckKey SHACKLE_LOAD = new CheckKey("shackleLoad", "Shackle");
    public static final CheckKey ANCHOR_HOLDING = new CheckKey("anchorHolding", "Anchor holding");
    public static final CheckKey ANCHOR_UPLIFT = new CheckKey("anchorUplift", "Anchor uplift");
    public static final CheckKey ANCHOR_CAPACITY = new CheckKey("anchorCapacity", "Anchor capacity");
    public static final CheckKey SPECIFIED_HOLDING = new CheckKey("specifiedHolding", "Specified holding");
    public static final CheckKey MINIMUM_HOLDING = new CheckKey("minimumHolding", "Minimum holding");
    public static final CheckKey PILE_FORCE = new CheckKey("pileForce", "Pile");
    public static final CheckKey BOLLARD_PULL = new CheckKey("bollardPull", "Bollard");
    public static final CheckKey FENDER_FORCE = new CheckKey("fenderForce", "Fender");
    public static final CheckKey JOINT_FORCE = new CheckKey("jointForce", "Joint force");
    public static final CheckKey JOINT_MOMENT = new CheckKey("jointMoment", "Joint moment");
    public static final CheckKey RESERVE_BUOYANCY = new CheckKey("reserveBuoyancy", "Reserve buoyancy");
    public static final CheckKey BOW_LINE_LENGTH = new CheckKey("bowLineLength", "Bow line length");
    public static final CheckKey BOW_LINE_STRENGTH = new CheckKey("bowLineStrength", "Bow line strength");
    public static final CheckKey BOW_LINE_SHACKLE = new CheckKey("bowLineShackle", "Bow line shackle");
    public static final CheckKey ORDERED_LENGTH = new CheckKey("orderedLength", "Ordered length");
    public static final CheckKey GEAR_IN_STOCK = new CheckKey("gearInStock", "Gear in stock");

    private GearKeys() {}
}
