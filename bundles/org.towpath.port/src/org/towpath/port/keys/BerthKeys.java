package org.towpath.port.keys;

import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;

/** The lasting names of the checks of the berths, cranes and costs, and of the figures that others read. */
public final class BerthKeys {
    public static final String ANALYSIS = "port.berths";

    public static final ResultKey<Value> RECOMMENDED_BERTHS = ResultKey.value(ANALYSIS, "recommendedBerths");
    public static final ResultKey<Value> OCCUPANCY = ResultKey.value(ANALYSIS, "occupancy");
    public static final ResultKey<Value> YEAR_WAIT = ResultKey.value(ANALYSIS, "yearWait");
    public static final ResultKey<Value> COST_PER_TONNE = ResultKey.value(ANALYSIS, "costPerTonne");

    public static final CheckKey BERTH_LENGTH = new CheckKey("berthLength", "Length for one berth");
    public static final CheckKey CRANE_LOAD = new CheckKey("craneLoad", "Crane load");
    public static final CheckKey BERTHS_KEEP_UP = new CheckKey("berthsKeepUp", "Berths keep up");
    public static final CheckKey BERTH_OCCUPANCY = new CheckKey("berthOccupancy", "Berth occupancy");
    public static final CheckKey PEAK_OCCUPANCY = new CheckKey("peakOccupancy", "Berth occupancy in the peak month");
    public static final CheckKey WAITING_FACTOR = new CheckKey("waitingFactor", "Berth waiting factor");
    public static final CheckKey MONTH_WAITING_FACTOR =
            new CheckKey("monthWaitingFactor", "Berth waiting factor in the worst month");
    public static final CheckKey BERTH_TAKEN = new CheckKey("berthTaken", "Berth taken on arrival");
    public static final CheckKey COST_AGAINST_REVENUE =
            new CheckKey("costAgainstRevenue", "Yearly cost against revenue");
    public static final CheckKey CRANE_CYCLE = new CheckKey("craneCycle", "Time for a crane's cycle");
    public static final CheckKey STOWAGE = new CheckKey("stowage", "Height of the cargo aboard");

    private BerthKeys() {}
}
