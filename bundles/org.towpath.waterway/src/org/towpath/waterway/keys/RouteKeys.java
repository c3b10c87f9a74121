package org.towpath.waterway.keys;

import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ColumnKey;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Table;
import org.towpath.analysis.Value;

/** What the analyses of a waterway check, and what its drawing and its search read of them. */
public final class RouteKeys {
    public static final String PASSAGE = "route.passage";
    public static final String VOYAGE = "route.voyage";

    public static final ResultKey<Value> GREATEST_DRAUGHT = ResultKey.value(PASSAGE, "greatestDraught");
    public static final ResultKey<Value> GREATEST_LOAD = ResultKey.value(PASSAGE, "greatestLoad");

    public static final ResultKey<Table> REACHES = ResultKey.table(PASSAGE, "reaches");
    public static final ResultKey<Table> SPLITS = ResultKey.table(PASSAGE, "splits");

    public static final ColumnKey<ElementRef> PLACE = ColumnKey.element("name");
    public static final ColumnKey<Boolean> WITHIN_CLASS = ColumnKey.yesNo("withinClass");
    public static final ColumnKey<Double> PARTS = ColumnKey.number("parts");

    public static final ResultKey<Value> DISTANCE = ResultKey.value(VOYAGE, "distance");
    public static final ResultKey<Value> CARGO = ResultKey.value(VOYAGE, "cargo");
    public static final ResultKey<Value> TIME = ResultKey.value(VOYAGE, "time");
    public static final ResultKey<Value> UPSTREAM_TIME = ResultKey.value(VOYAGE, "upstreamTime");
    public static final ResultKey<Value> DOWNSTREAM_TIME = ResultKey.value(VOYAGE, "downstreamTime");
    public static final ResultKey<Value> FUEL = ResultKey.value(VOYAGE, "fuel");
    public static final ResultKey<Value> UPSTREAM_FUEL = ResultKey.value(VOYAGE, "upstreamFuel");
    public static final ResultKey<Value> DOWNSTREAM_FUEL = ResultKey.value(VOYAGE, "downstreamFuel");
    public static final ResultKey<Value> TRANSPORT_WORK = ResultKey.value(VOYAGE, "transportWork");
    public static final ResultKey<Value> COST_PER_TONNE_KILOMETRE = ResultKey.value(VOYAGE, "costPerTonneKilometre");

    public static final CheckKey HEADROOM = new CheckKey("headroom", "Headroom");
    public static final CheckKey BRIDGE_OPENING = new CheckKey("bridgeOpening", "Opening");
    public static final CheckKey LOCK_SPACING = new CheckKey("lockSpacing", "Room between locks");
    public static final CheckKey HEADWAY = new CheckKey("headway", "Headway");
    public static final CheckKey SPEED_LIMIT = new CheckKey("speedLimit", "Speed limit with steerage way");
    public static final CheckKey TIME_ALLOWED = new CheckKey("timeAllowed", "Time allowed");

    private RouteKeys() {}
}
