package org.towpath.waterway.keys;

import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;

/** What the analyses of a canal section check, and what its drawing reads of them. */
public final class CanalKeys {
    public static final String SECTION = "canal.section";
    public static final String RESISTANCE = "canal.resistance";

    public static final ResultKey<Value> SECTION_RATIO = ResultKey.value(SECTION, "sectionRatio");

    public static final ResultKey<Value> DRAWDOWN = ResultKey.value(RESISTANCE, "drawdown");
    public static final ResultKey<Value> BALANCE_RESISTANCE = ResultKey.value(RESISTANCE, "resistance");
    public static final ResultKey<Value> FIXED_RESISTANCE = ResultKey.value(RESISTANCE, "fixedResistance");
    public static final ResultKey<Value> DESIGN_POWER = ResultKey.value(RESISTANCE, "designPower");
    public static final ResultKey<Value> LIMIT_SPEED = ResultKey.value(RESISTANCE, "limitSpeed");
    public static final ResultKey<Value> KEEL_CLEARANCE = ResultKey.value(RESISTANCE, "keelClearance");

    public static final CheckKey PROFILE_DEPTH = new CheckKey("profileDepth", "Depth");
    public static final CheckKey BOTTOM_WIDTH = new CheckKey("bottomWidth", "Bottom width");
    public static final CheckKey AFLOAT = new CheckKey("afloat", "Afloat");
    public static final CheckKey BELOW_LIMIT_SPEED = new CheckKey("belowLimitSpeed", "Speed");
    public static final CheckKey WIDTH_FOUND = new CheckKey("widthFound", "A width that will do");

    private CanalKeys() {}
}
