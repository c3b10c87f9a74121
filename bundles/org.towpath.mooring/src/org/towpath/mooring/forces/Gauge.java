package org.towpath.mooring.forces;

import java.util.function.DoubleSupplier;
import org.towpath.analysis.CheckKey;
import org.towpath.model.core.Element;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.keys.ForceKeys;
import org.towpath.mooring.keys.GearKeys;

/**
 * A quantity that is read in every case.
 *
 * @param capacity in the kind's unit; null if there is none to check against
 */
public record Gauge(Kind kind, Element element, String name, Double capacity, DoubleSupplier reading) {
    /** What is read, with its names in checks, tables and values. */
    public enum Kind {
        TENSION(GearKeys.LINE_STRENGTH, "Tension", "kN", "lines", ForceKeys.WORST_TENSION.name()),
        SHACKLE(GearKeys.SHACKLE_LOAD, "Shackle load", "kN", "", ""),
        HOLDING(GearKeys.ANCHOR_HOLDING, "Holding needed", "kN", "anchors", "worstHolding"),
        UPLIFT(GearKeys.ANCHOR_UPLIFT, "Uplift", "kN", "uplift", "worstUplift"),
        PILE(GearKeys.PILE_FORCE, "Pile force", "kN", "piles", "worstPileForce"),
        BOLLARD(GearKeys.BOLLARD_PULL, "Bollard pull", "kN", "bollards", "worstBollardPull"),
        FENDER(GearKeys.FENDER_FORCE, "Fender force", "kN", "fenders", "worstFenderForce"),
        JOINT_FORCE(GearKeys.JOINT_FORCE, "Joint force", "kN", "joints", "worstJointForce"),
        JOINT_MOMENT(GearKeys.JOINT_MOMENT, "Joint moment", "kNm", "jointMoments", "worstJointMoment"),
        EXCURSION(ForceKeys.EXCURSION, "Excursion", "m", "excursion", "greatestExcursion"),
        DOWNWARD_PULL(GearKeys.RESERVE_BUOYANCY, "Downward pull of the lines", "kN", "", "");

        final CheckKey check;
        final String quantity;
        final String unit;
        final String table;
        final String value;

        Kind(CheckKey check, String quantity, String unit, String table, String value) {
            this.check = check;
            this.quantity = quantity;
            this.unit = unit;
            this.table = table;
            this.value = value;
        }

        /** What a reading is multiplied by before it is checked; 0 if it is not checked. */
        public double factor(MooringLayout layout, boolean damaged) {
            return switch (this) {
                case TENSION -> damaged ? layout.getDamagedLineSafetyFactor() : layout.getLineSafetyFactor();
                case HOLDING, PILE, BOLLARD, FENDER ->
                    damaged ? layout.getDamagedAnchorSafetyFactor() : layout.getAnchorSafetyFactor();
                case JOINT_FORCE, JOINT_MOMENT ->
                    damaged ? layout.getDamagedJointSafetyFactor() : layout.getJointSafetyFactor();
                case EXCURSION -> damaged ? 0 : 1;
                case SHACKLE, UPLIFT, DOWNWARD_PULL -> 1;
            };
        }
    }

    /** Demand over capacity. Anything on a capacity of nothing counts as twice too much. */
    public double utilisation(double read, MooringLayout layout, boolean damaged) {
        if (capacity == null || read <= 0) {
            return 0;
        }
        return capacity == 0 ? 2 : kind.factor(layout, damaged) * read / capacity;
    }

    public String checkName() {
        return kind.check.name();
    }
}
