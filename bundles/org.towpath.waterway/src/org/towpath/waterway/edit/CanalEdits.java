package org.towpath.waterway.edit;

import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Sizes;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.VesselKind;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.model.waterway.WettedForm;

/** Makes canal sections and sizes them. */
public final class CanalEdits {
    /** The most that a current adds to two lanes, in beams. */
    private static final double FOR_CURRENT = 0.4;

    private CanalEdits() {}

    static Canal add(Project project, DesignVessel vessel) {
        Canal canal = (Canal) Creation.withDefaults(project, WaterwayPackage.Literals.CANAL);
        canal.setDesignVessel(vessel);
        canal.setHullForm(
                VesselParticulars.of(vessel).kind() == VesselKind.SELF_PROPELLED
                        ? WettedForm.MOTOR_SHIP
                        : WettedForm.ONE_RAKE);
        fit(canal);
        return canal;
    }

    /** A section that meets its profile for the design vessel. A fast design speed may need more. */
    public static void fit(Canal canal) {
        VesselParticulars vessel = VesselParticulars.of(canal.getDesignVessel());
        double beams = switch (canal.getProfile()) {
            case SINGLE_LANE -> 2;
            case NORMAL -> 4;
            default -> 3;
        };
        Sizes.setAtLeast(
                canal,
                WaterwayPackage.Literals.CANAL__DEPTH,
                Math.max(1.4 * vessel.draught(), vessel.draught() + canal.getKeelReserve()));
        Sizes.setAtLeast(
                canal,
                WaterwayPackage.Literals.CANAL__BOTTOM_WIDTH,
                (beams + (canal.getCurrent() == 0 ? 0 : FOR_CURRENT)) * vessel.beam());
    }
}
