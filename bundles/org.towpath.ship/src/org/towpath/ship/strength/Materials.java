package org.towpath.ship.strength;

import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.WebAndFlange;
import org.towpath.model.ship.Compartment;
import org.towpath.model.ship.CompartmentKind;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.SteelGrade;

/** The steel of a member, and what corrosion takes from it in mm (Čakširan 2014, with an addition for each face). */
final class Materials {
    private Materials() {}

    static SteelGrade steel(HullPlate plate) {
        return plate.getSteel() == null ? section(plate).getSteel() : plate.getSteel();
    }

    static MidshipSection section(HullPlate plate) {
        return (MidshipSection) plate.eContainer();
    }

    /** In m. */
    static double frameSpacing(HullPlate plate) {
        return plate.getFrameSpacing() == null ? section(plate).getFrameSpacing() : plate.getFrameSpacing();
    }

    /** The hull girder stress allowed, in N/mm². */
    static double allowedStress(HullPlate plate) {
        return 192 / steel(plate).getMaterialFactor();
    }

    static double corrosion(HullPlate plate) {
        return face(plate, plate.getInside()) + face(plate, plate.getOutside());
    }

    static double corrosion(Longitudinal member) {
        HullPlate plate = SectionGeometry.plate(member);
        return 2 * general(member.isOutside() ? plate.getOutside() : plate.getInside());
    }

    static double netThickness(HullPlate plate) {
        return Math.max(0, plate.getThickness() - corrosion(plate));
    }

    static WebAndFlange netSize(Longitudinal member) {
        return WebAndFlange.of(member.getProfile()).thinned(corrosion(member));
    }

    /** The thickness that counts in the hull girder and against buckling. */
    static double thickness(HullPlate plate) {
        return section(plate).isNetSection() ? netThickness(plate) : plate.getThickness();
    }

    static WebAndFlange size(Longitudinal member) {
        return section(SectionGeometry.plate(member)).isNetSection()
                ? netSize(member)
                : WebAndFlange.of(member.getProfile());
    }

    private static double face(HullPlate plate, Compartment space) {
        CompartmentKind kind = space == null ? CompartmentKind.OTHER : space.getKind();
        if (kind == CompartmentKind.TANK && SectionGeometry.isHorizontal(plate)) {
            return 0.75;
        }
        return kind == CompartmentKind.HOLD && plate.getRole() != PlateRole.DECK ? 1.75 : general(space);
    }

    private static double general(Compartment space) {
        return switch (space == null ? CompartmentKind.OTHER : space.getKind()) {
            case BALLAST, HOLD -> 1;
            case HOPPER -> 2;
            case ACCOMMODATION -> 0;
            case TANK, OTHER -> 0.5;
        };
    }
}
