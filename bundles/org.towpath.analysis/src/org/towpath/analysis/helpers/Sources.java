package org.towpath.analysis.helpers;

/** Where the methods for waterways and ports are published. */
public final class Sources {
    public static final String BOOK = "Waterways and ports textbook, University of Belgrade, Civil Engineering, 2023";
    public static final String DUTCH = "Rijkswaterstaat, Richtlijnen Vaarwegen 2020";
    public static final String THESIS =
            "Čakširan, Tehno-ekonomska analiza prometa na europskim unutarnjim plovnim putovima, 2014";
    public static final String SCHIJF = "Schijf's energy method, in the form of OpenTNSim (TU Delft)";
    public static final String BARRASS = "Barrass, in the form of OpenTNSim (TU Delft)";
    public static final String PLANNING = "OpenTISim (TU Delft), after PIANC 2014";
    public static final String OWN = "Towpath's own rule";

    private Sources() {}
}
