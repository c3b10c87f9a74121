package org.towpath.mooring.keys;

import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ColumnKey;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Table;
import org.towpath.analysis.Value;

/** What the solved forces check of a body as a whole, and what the drawings read of them. */
public final class ForceKeys {
    public static final String EQUILIBRIUM = "mooring.equilibrium";
    public static final String ENVELOPE = "mooring.envelope";

    public static final ResultKey<Value> WORST_TENSION = ResultKey.value(EQUILIBRIUM, "worstTension");

    /** A row for each hull in the layout's shown case. */
    public static final ResultKey<Table> SHOWN_BODIES = ResultKey.table(EQUILIBRIUM, "shownBodies");

    public static final ColumnKey<ElementRef> BODY = ColumnKey.element("name");
    public static final ColumnKey<Double> DX = ColumnKey.number("dx");
    public static final ColumnKey<Double> DY = ColumnKey.number("dy");
    public static final ColumnKey<Double> YAW = ColumnKey.number("yaw");

    /** A row for each line, pile, bollard and fender in the shown case. */
    public static final ResultKey<Table> SHOWN_FORCES = ResultKey.table(EQUILIBRIUM, "shownForces");

    public static final ColumnKey<ElementRef> HOLDER = ColumnKey.element("name");
    public static final ColumnKey<Double> FORCE = ColumnKey.number("force");
    public static final ColumnKey<Double> UTILISATION = ColumnKey.number("utilisation");

    /** A row for each direction of the wind. */
    public static final ResultKey<Table> ROSE = ResultKey.table(ENVELOPE, "rose");

    public static final ColumnKey<Double> DIRECTION = ColumnKey.number("direction");
    public static final ColumnKey<Double> LIMITING_GUST = ColumnKey.number("limit");
    public static final ColumnKey<Double> DESIGN_GUST = ColumnKey.number("design");

    public static final CheckKey EQUILIBRIUM_FOUND = new CheckKey("equilibriumFound", "Cases without equilibrium");
    public static final CheckKey EXCURSION = new CheckKey("excursion", "Excursion");
    public static final CheckKey SWING = new CheckKey("swing", "Swing");

    private ForceKeys() {}
}
