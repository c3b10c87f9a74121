package org.towpath.mooring.forces;

import java.util.function.DoubleSupplier;
import org.towpath.model.core.Element;
import org.towpath.model.mooring.MooringLayout;

/**
 * A quantity that is read in every case.
 *
 * @param capacity in the kind's unit; null if there is none to check against
 */
public record Gauge(Kind kind, Element element, String name, Double capacity, DoubleSupplier reading) {
    /** What is read, with its names in checks, tables and values. */
    public enum Kind {
        TENSION("Line strength", "Tension", "kN", "lines", "worstTension"),
        SHACKLE("Shackle", "Shackle load", "kN", "", ""),
        HOLDING("Anchor holding", "Holding needed", "kN", "anchors", "worstHolding"),
        UPLIFT("Anchor uplift", "Uplift", "kN", "uplift", "worstUplift"),
        PILE("Pile", "Pile force", "kN", "piles", "worstPileForce"),
        BOLLARD("Bollard", "Bollard pull", "kN", "bollards", "worstBollardPull"),
        FENDER("Fender", "Fender force", "kN", "fenders", "worstFenderForce"),
        JOINT_FORCE("Joint force", "Joint force", "kN", "joints", "worstJointForce"),
        JOINT_MOMENT("Joint moment", "Joint moment", "kNm", "jointMoments", "worstJointMoment"),
        EXCURSION("Excursion", "Excursion", "m", "excursion", "greatestExcursion");

        final String check;
        final String quantity;
        final String unit;
        final String table;
        final String value;

        Kind(String check, String quantity, String unit, String table, String value) {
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
                case SHACKLE, UPLIFT -> 1;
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
        return kind.check;
    }
}
