package org.towpath.mooring.keys;

import org.towpath.analysis.Chart;
import org.towpath.analysis.ColumnKey;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Table;

/** What the side view reads of a line. {@link ForceKeys#EQUILIBRIUM} gives the same for one line of a structure. */
public final class LineKeys {
    public static final String SINGLE_LINE = "mooring.line";

    /** These two have a series for each row of {@link #POSITIONS}, in its order. */
    public static final ResultKey<Chart> SHAPE = ResultKey.chart(SINGLE_LINE, "shape");

    public static final ResultKey<Chart> FORCE_OFFSET = ResultKey.chart(SINGLE_LINE, "forceOffset");

    public static final ResultKey<Table> POSITIONS = ResultKey.table(SINGLE_LINE, "positions");
    public static final ColumnKey<ElementRef> LINE = ColumnKey.element("line");
    public static final ColumnKey<Double> TENSION = ColumnKey.number("tension");
    public static final ColumnKey<Double> GROUNDED_LENGTH = ColumnKey.number("groundedLength");

    private LineKeys() {}
}
