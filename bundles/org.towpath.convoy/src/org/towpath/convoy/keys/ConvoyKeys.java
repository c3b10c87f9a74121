package org.towpath.convoy.keys;

import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;

/** What the analyses of a convoy in its water check, and what its drawing reads of them. */
public final class ConvoyKeys {
    public static final String PERFORMANCE = "convoy.performance";

    public static final ResultKey<Value> SPEED = ResultKey.value(PERFORMANCE, "speed");
    public static final ResultKey<Value> SPEED_ERROR = ResultKey.value(PERFORMANCE, "speedError");
    public static final ResultKey<Value> FUEL = ResultKey.value(PERFORMANCE, "fuel");
    public static final ResultKey<Value> PRODUCTIVITY = ResultKey.value(PERFORMANCE, "productivity");

    public static final CheckKey SHAFT_POWER = new CheckKey("shaftPower", "Shaft power against rated power");
    public static final CheckKey LENGTH_LIMIT = new CheckKey("lengthLimit", "Length against the size limit");
    public static final CheckKey BEAM_LIMIT = new CheckKey("beamLimit", "Beam against the size limit");
    public static final CheckKey KEEL_CLEARANCE = new CheckKey("keelClearance", "Water under the keel");
    public static final CheckKey SPEED_AGAINST_CURRENT =
            new CheckKey("speedAgainstCurrent", "Speed against the current");
    public static final CheckKey DISPATCHER_SPEED =
            new CheckKey("dispatcherSpeed", "Wanted speed, by the dispatcher's method");
    public static final CheckKey PREDICTED_SPEED = new CheckKey("predictedSpeed", "Wanted speed, by the predictor");
    public static final CheckKey GRAPHICAL_THRUST =
            new CheckKey("graphicalThrust", "Thrust at the wanted speed, by the graphical method");
    public static final CheckKey FORMATION_FOUND = new CheckKey("formationFound", "A formation that will do");
    public static final CheckKey SERVICE = new CheckKey("service", "Service in its own water");

    private ConvoyKeys() {}
}
