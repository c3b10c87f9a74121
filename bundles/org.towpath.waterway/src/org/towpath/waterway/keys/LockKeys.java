package org.towpath.waterway.keys;

import org.towpath.analysis.Chart;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;

/** What the analyses of a lock check, and what its drawing reads of them. */
public final class LockKeys {
    public static final String FILLING = "lock.filling";

    public static final ResultKey<Value> FILLING_TIME = ResultKey.value(FILLING, "fillingTime");
    public static final ResultKey<Value> PEAK_DISCHARGE = ResultKey.value(FILLING, "peakDischarge");
    public static final ResultKey<Value> FORCE_SHARE = ResultKey.value(FILLING, "forceShare");
    public static final ResultKey<Value> GREATEST_ROPE_TENSION = ResultKey.value(FILLING, "greatestRopeTension");

    public static final ResultKey<Chart> LEVEL = ResultKey.chart(FILLING, "level");
    public static final ResultKey<Chart> DISCHARGE = ResultKey.chart(FILLING, "discharge");

    public static final CheckKey CHAMBER_LENGTH = new CheckKey("chamberLength", "Chamber length");
    public static final CheckKey CHAMBER_WIDTH = new CheckKey("chamberWidth", "Chamber width");
    public static final CheckKey CHAMBER_DEPTH = new CheckKey("chamberDepth", "Chamber depth");
    public static final CheckKey SILL_DEPTH = new CheckKey("sillDepth", "Depth on the sill");
    public static final CheckKey ROOM_IN_CHAMBER = new CheckKey("roomInChamber", "Room in the chamber");
    public static final CheckKey HAWSER_FORCE = new CheckKey("hawserForce", "Hawser force");
    public static final CheckKey CULVERT_BEND = new CheckKey("culvertBend", "Radius of the culvert's bends");
    public static final CheckKey CULVERT_HEIGHT = new CheckKey("culvertHeight", "Height of the culverts");
    public static final CheckKey TRAFFIC_OVER_CAPACITY = new CheckKey("trafficOverCapacity", "Traffic over capacity");
    public static final CheckKey LOCK_OVERLOAD = new CheckKey("lockOverload", "Capacity of the lock");
    public static final CheckKey MEAN_WAIT = new CheckKey("meanWait", "Mean wait");
    public static final CheckKey WAIT_WITH_EMPTY_TURNS =
            new CheckKey("waitWithEmptyTurns", "Mean wait with empty turns");
    public static final CheckKey EMPTY_TURN_WAIT = new CheckKey("emptyTurnWait", "Wait for empty turns");
    public static final CheckKey SIMULATED_WAIT = new CheckKey("simulatedWait", "Simulated mean wait");
    public static final CheckKey ADOPTED_LEVELLING_TIME =
            new CheckKey("adoptedLevellingTime", "Adopted levelling time");
    public static final CheckKey ADOPTED_LOCKAGE_TIME = new CheckKey("adoptedLockageTime", "Adopted lockage time");

    /** The series of the charts of levelling. */
    public enum Curve {
        FILLING,
        EMPTYING,
        COARSE_FILLING
    }

    private LockKeys() {}
}
