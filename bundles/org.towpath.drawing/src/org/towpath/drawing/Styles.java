package org.towpath.drawing;

/** How water, ground and concrete look in every section and profile. */
public final class Styles {
    public static final Style WATER = Style.area(Colour.WATER);
    public static final Style FLOOD = Style.area(Colour.OPEN_WATER);
    public static final Style SURFACE = Style.line(Colour.WATER_LINE, 1.5);

    /** A level at which the water does not stand now. */
    public static final Style LEVEL = Style.line(Colour.WATER_LINE, 1).dashed(Style.Dash.DASHED);

    public static final Style GROUND = Style.area(Colour.LAND);
    public static final Style BED = Style.line(Colour.LAND_LINE, 2);
    public static final Style CONCRETE = Style.area(Colour.CONCRETE, Colour.MUTED);

    /** For scales, and for the names of minor parts. */
    public static final Lettering QUIET = Lettering.SMALL.in(Colour.MUTED);

    private Styles() {}
}
