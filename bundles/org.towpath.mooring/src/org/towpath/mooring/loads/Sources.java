package org.towpath.mooring.loads;

/** What the steps cite. */
public final class Sources {
    public static final String REPORT = "Verudela harbour design report, 2023";
    public static final String FITTED = REPORT + ", fitted to its results";
    public static final String CORRECTED = REPORT + ", corrected";
    public static final String OURS = "Towpath's own rule";
    public static final String CATENARY = "The elastic catenary on a flat seabed";
    public static final String STATICS = "The balance of forces and moments on every body";
    public static final String DRAWING = "The drawing";

    private Sources() {}
}
