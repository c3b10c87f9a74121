package org.towpath.model;

/** Which Towpath this is. */
public final class Release {
    /** The bundles' version; a test keeps the two in step. */
    public static final String VERSION = "1.1.0";

    private Release() {}

    public static String name() {
        return "Towpath " + VERSION;
    }
}
