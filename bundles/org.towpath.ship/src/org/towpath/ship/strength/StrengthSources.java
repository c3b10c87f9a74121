package org.towpath.ship.strength;

/** What the steps of the strength check cite. */
final class StrengthSources {
    static final String THESIS = "Čakširan (2014), after the Bureau Veritas inland rules of 2009";
    static final String CORRECTED = "Čakširan (2014), corrected";
    static final String BEAM = "Beam theory";
    static final String BUCKLING = "Classical buckling theory; not checked in the thesis";
    static final String MINER = "S-N curve given by the user, with the Palmgren-Miner sum";

    private StrengthSources() {}
}
