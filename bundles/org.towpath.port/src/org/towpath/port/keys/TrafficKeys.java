package org.towpath.port.keys;

import org.towpath.analysis.CheckKey;

/** The lasting names of the checks of the simulated traffic. */
public final class TrafficKeys {
    public static final String ANALYSIS = "port.traffic";

    public static final CheckKey ROOM_FOR_SHIPLOAD = new CheckKey("roomForShipload", "Storage for one shipload");
    public static final CheckKey STORES_KEEP_UP = new CheckKey("storesKeepUp", "Stores keep up");
    public static final CheckKey TRAINS_KEEP_UP = new CheckKey("trainsKeepUp", "Trains keep up");
    public static final CheckKey TERMINAL_KEEPS_UP = new CheckKey("terminalKeepsUp", "Terminal keeps up");
    public static final CheckKey ADDED_WAIT = new CheckKey("addedWait", "Storage's added wait, simulated");
    public static final CheckKey ANCHORAGE_OVERFLOW =
            new CheckKey("anchorageOverflow", "Anchorage overfull, simulated");

    private TrafficKeys() {}
}
