package org.towpath.waterway.formulas;

import java.util.List;

/** The canal profiles of Richtlijnen Vaarwegen 2020, as multiples of the design vessel's draught, beam and length. A radius of 0 means that none is set. */
public record DutchProfile(String name, double depth, double bottomWidth, double keelWidth, double radius, int lanes) {
    public static final DutchProfile NORMAL = new DutchProfile("Normal", 1.4, 2, 4, 6, 2);
    public static final DutchProfile NARROW = new DutchProfile("Narrow", 1.3, 2, 3, 4, 2);
    public static final DutchProfile SINGLE_LANE = new DutchProfile("Single lane", 1.3, 1, 2, 0, 1);
    public static final List<DutchProfile> ALL = List.of(NORMAL, NARROW, SINGLE_LANE);
    /** The Belgrade textbook's width at keel level for two-way traffic, in beams. */
    public static final double BOOK_KEEL_WIDTH = 2.6;
}
