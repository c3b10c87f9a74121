package org.towpath.waterway.formulas;

import java.util.List;
import java.util.Optional;

/**
 * The largest vessel of a European waterway class. Classes IV to VII follow Annex III of the AGN agreement; I to III are those west of the Elbe. Classes do not nest: a Vb convoy is too long for VIa.
 *
 * @param bridgeHeight the least that the class allows, m
 */
public record ClassEnvelope(String waterwayClass, double length, double beam, double bridgeHeight) {
    private static final double ROUNDING = 1e-9;
    private static final List<ClassEnvelope> ALL = List.of(
            new ClassEnvelope("I", 38.5, 5.05, 4),
            new ClassEnvelope("II", 55, 6.6, 4),
            new ClassEnvelope("III", 80, 8.2, 4),
            new ClassEnvelope("IV", 85, 9.5, 5.25),
            new ClassEnvelope("Va", 110, 11.4, 5.25),
            new ClassEnvelope("Vb", 185, 11.4, 5.25),
            new ClassEnvelope("VIa", 110, 22.8, 7),
            new ClassEnvelope("VIb", 195, 22.8, 7),
            new ClassEnvelope("VIc", 280, 22.8, 9.1),
            new ClassEnvelope("VIc", 200, 34.2, 9.1),
            new ClassEnvelope("VII", 285, 34.2, 9.1));

    public static List<ClassEnvelope> all() {
        return ALL;
    }

    /** One, or the long and the wide one of VIc. */
    public static List<ClassEnvelope> of(String waterwayClass) {
        return ALL.stream()
                .filter(envelope -> envelope.waterwayClass.equals(waterwayClass))
                .toList();
    }

    /** The lowest class that holds a vessel. */
    public static Optional<ClassEnvelope> around(double length, double beam) {
        return ALL.stream().filter(envelope -> envelope.holds(length, beam)).findFirst();
    }

    public boolean holds(double vesselLength, double vesselBeam) {
        return vesselLength <= length + ROUNDING && vesselBeam <= beam + ROUNDING;
    }

    /** Under the keel on a lock's sill, m (Richtlijnen Vaarwegen 2020, which stops at VIb). */
    public double sillClearance() {
        if (waterwayClass.startsWith("VI")) {
            return 1;
        }
        return waterwayClass.contains("V") ? 0.7 : 0.6;
    }

    /** The layers of containers that pass under a bridge, the margin included; 0 below the 5.25 m that two need. */
    public static int containerLayers(double clearance) {
        if (clearance >= 7) {
            return clearance >= 9.1 ? 4 : 3;
        }
        return clearance >= 5.25 ? 2 : 0;
    }
}
