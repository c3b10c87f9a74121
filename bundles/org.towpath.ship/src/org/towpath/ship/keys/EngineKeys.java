package org.towpath.ship.keys;

import org.towpath.analysis.Chart;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;

/** What the choice of main engine checks, and what the drawing of the engines reads of it. */
public final class EngineKeys {
    public static final String ANALYSIS = "ship.engine";

    public static final ResultKey<Value> IRR = ResultKey.value(ANALYSIS, "irr");
    public static final ResultKey<Chart> LOAD_CHART = ResultKey.chart(ANALYSIS, "loadDiagram");

    public static final CheckKey LAYOUT_DIAGRAM = new CheckKey("layoutDiagram", "Layout diagram");
    public static final CheckKey LOAD_DIAGRAM = new CheckKey("loadDiagram", "Load diagram");
    public static final CheckKey ENGINE_SIZE = new CheckKey("engineSize", "Size for the hull");
    public static final CheckKey HEAVY_WEATHER_SPEED =
            new CheckKey("heavyWeatherSpeed", "Speed at the greatest added resistance");
    public static final CheckKey CARGO_MASS = new CheckKey("cargoMass", "Cargo");

    /** The lines of {@link #LOAD_CHART}, and its marked points. */
    public enum LoadSeries {
        LIMITS,
        QUADRILATERAL,
        WITHOUT_LIMITS,
        LAYOUT_CURVE,
        MAXIMUM_RATING,
        OPTIMISATION_POINT
    }

    private EngineKeys() {}
}
