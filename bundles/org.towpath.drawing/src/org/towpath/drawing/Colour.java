package org.towpath.drawing;

import java.util.HexFormat;

/** @param opacity from 0, clear, to 1 */
public record Colour(int rgb, double opacity) {
    public static final Colour NONE = new Colour(0, 0);
    public static final Colour WHITE = of(0xffffff);
    public static final Colour INK = of(0x22313f);
    public static final Colour MUTED = of(0x62737f);
    public static final Colour RULE = of(0xd5dde3);
    public static final Colour ACCENT = of(0x1668b3);
    public static final Colour OPEN_WATER = of(0xeaf4fa);
    public static final Colour WATER = of(0xbfdff2);
    public static final Colour WATER_LINE = of(0x3f8fc4);
    public static final Colour LAND = of(0xefe7d2);
    public static final Colour LAND_LINE = of(0x9a8a62);
    public static final Colour CONCRETE = of(0xd3d6d8);
    public static final Colour DECK = of(0xdcc7a1);
    public static final Colour STEEL = of(0x8697a6);
    public static final Colour PASSED = of(0x1c7c54);
    public static final Colour FAILED = of(0xc8202f);

    private static final int[] SERIES = {0x1668b3, 0xd9730d, 0x1c7c54, 0x8a4fb3, 0xc8202f, 0x5d6b76, 0x0f9aa8, 0xa88600
    };

    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    /** Of a chart's series, wherever it is drawn. */
    public static Colour ofSeries(int index) {
        return of(SERIES[index % SERIES.length]);
    }

    public Colour faded(double share) {
        return new Colour(rgb, opacity * share);
    }

    /** Mixed with white; a share of 0 is white. */
    public Colour tinted(double share) {
        return WHITE.towards(this, share);
    }

    /** A share of the way to another colour, with that one's opacity. */
    public Colour towards(Colour other, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = rgb >> shift & 0xff;
            mixed |= (int) Math.round(from + share * ((other.rgb >> shift & 0xff) - from)) << shift;
        }
        return new Colour(mixed, other.opacity);
    }

    public boolean isVisible() {
        return opacity > 0;
    }

    public String hex() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
