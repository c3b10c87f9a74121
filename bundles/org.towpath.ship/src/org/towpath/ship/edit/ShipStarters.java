package org.towpath.ship.edit;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.ship.EngineOption;
import org.towpath.model.ship.EngineStudy;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.LongitudinalKind;
import org.towpath.model.ship.MainEngine;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.SeaState;
import org.towpath.model.ship.Ship;
import org.towpath.model.ship.ShipPackage;
import org.towpath.model.ship.SteelGrade;
import org.towpath.model.ship.SteelProfile;

/** How this domain's elements are made when no place is pointed at. */
public final class ShipStarters {
    private static final double STARTING_THICKNESS = 8;

    private ShipStarters() {}

    public static Map<EClass, Creation.Starter> all() {
        return Map.of(
                ShipPackage.Literals.SHIP, ShipStarters::ship,
                ShipPackage.Literals.MIDSHIP_SECTION, parent -> section((Ship) parent),
                ShipPackage.Literals.HULL_PLATE, parent -> bulkhead((MidshipSection) parent),
                ShipPackage.Literals.LONGITUDINAL,
                        parent -> Longitudinals.addInGap(
                                (HullPlate) parent,
                                LongitudinalKind.STIFFENER,
                                profile(parent, LongitudinalKind.STIFFENER)),
                ShipPackage.Literals.ENGINE_STUDY, parent -> study((Ship) parent));
    }

    private static Element ship(Element project) {
        Ship ship = (Ship) Creation.withDefaults(project, ShipPackage.Literals.SHIP);
        section(ship);
        return ship;
    }

    /** A stiffened box of the ship's own beam and depth. */
    private static Element section(Ship ship) {
        MidshipSection section = Elements.create(MidshipSection.class, new FreshNames(ship).like("Midship section"));
        section.setSteel(Catalogues.preferred(Elements.project(ship), SteelGrade.class, "Hull steel 235"));
        section.setAssumptions("The range of navigation, the loading and the scantlings are starting values.");
        ship.setSection(section);
        Point corner = new Point(ship.getBeam() / 2, ship.getDepth());
        for (PlateRole role : List.of(PlateRole.BOTTOM, PlateRole.SIDE, PlateRole.DECK)) {
            HullPlate plate = HullPlates.addThrough(section, role, role == PlateRole.BOTTOM ? Point.ORIGIN : corner);
            plate.setThickness(STARTING_THICKNESS);
            plate.setFrameSpacing(section.getWebFrameSpacing());
            SteelProfile profile = Catalogues.preferred(
                    Elements.project(ship), SteelProfile.class, role == PlateRole.DECK ? "Bulb 120x7" : "Bulb 160x8");
            if (role != PlateRole.SIDE) {
                Longitudinals.add(
                        section,
                        SectionGeometry.line(plate).at(0.5),
                        Point.ORIGIN,
                        LongitudinalKind.STIFFENER,
                        profile);
            }
            Longitudinals.fill(plate, profile);
        }
        return section;
    }

    /** On the centreline, or else halfway between the outermost bulkhead and the side. */
    private static Element bulkhead(MidshipSection section) {
        double side = SectionGeometry.ship(section).getBeam() / 2;
        double across = section.getPlates().stream()
                .filter(plate -> plate.getRole() == PlateRole.BULKHEAD)
                .mapToDouble(plate -> (plate.getStartY() + side) / 2)
                .max()
                .orElse(0);
        return HullPlates.addThrough(section, PlateRole.BULKHEAD, new Point(across, 0));
    }

    private static Element study(Ship ship) {
        Project project = Elements.project(ship);
        EngineStudy study = Elements.create(EngineStudy.class, new FreshNames(ship).like("Engine study"));
        study.setAssumptions(
                "The propeller, the voyage, the prices and the weather are starting values for a large bulk carrier.");
        ship.setEngineStudy(study);
        for (MainEngine engine : Catalogues.available(project, MainEngine.class)) {
            EngineOption option = Elements.create(EngineOption.class, "Candidate " + Names.of(engine));
            option.setEngine(Catalogues.use(project, engine));
            study.getEngines().add(option);
        }
        study.getSeaStates()
                .addAll(List.of(seaState("Calm", 0, 40), seaState("Moderate", 10, 40), seaState("Rough", 25, 20)));
        return study;
    }

    private static SeaState seaState(String name, double resistance, double share) {
        SeaState state = Elements.create(SeaState.class, name);
        state.setAddedResistance(resistance);
        state.setShare(share);
        return state;
    }

    private static SteelProfile profile(Element member, LongitudinalKind kind) {
        return Catalogues.preferred(Elements.project(member), SteelProfile.class, Longitudinals.usualProfile(kind));
    }
}
