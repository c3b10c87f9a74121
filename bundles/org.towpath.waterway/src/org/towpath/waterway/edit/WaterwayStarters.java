package org.towpath.waterway.edit;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.towpath.convoy.edit.ConvoyStarters;
import org.towpath.convoy.vessels.DesignVessels;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.StartingValues;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Sizes;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.FleetPackage;
import org.towpath.model.fleet.SearchGoal;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.FuelGrade;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.RouteSearch;
import org.towpath.model.waterway.Voyage;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayPackage;

/** How this domain's elements are made when no place is pointed at. */
public final class WaterwayStarters {
    private static final double REACH_LENGTH = 20;
    private static final double USUAL_CLEARANCE = 9.1;
    private static final double STARTING_HOURLY_COST = 100;

    private WaterwayStarters() {}

    public static Map<EClass, Creation.Starter> all() {
        Map<EClass, Creation.Starter> starters = new HashMap<>(Map.of(
                WaterwayPackage.Literals.WATERWAY,
                parent -> waterway((Project) parent),
                WaterwayPackage.Literals.LOCK,
                parent -> LockEdits.add((Project) parent, vessel((Project) parent)),
                WaterwayPackage.Literals.CANAL,
                parent -> CanalEdits.add((Project) parent, vessel((Project) parent)),
                WaterwayPackage.Literals.ROUTE_SEARCH,
                parent -> search(Elements.all(parent, Waterway.class).stream()
                        .reduce((earlier, later) -> later)
                        .orElseGet(() -> waterway((Project) parent))),
                WaterwayPackage.Literals.CHAMBER,
                parent -> LockEdits.addChamber((Lock) parent),
                WaterwayPackage.Literals.VOYAGE,
                parent -> voyage((Waterway) parent),
                WaterwayPackage.Literals.REACH,
                parent -> RouteEdits.addAt((Waterway) parent, RouteEdits.end((Waterway) parent) + REACH_LENGTH)));
        for (EClass type : Metamodel.concreteTypes(WaterwayPackage.Literals.LANDMARK)) {
            starters.put(
                    type,
                    parent -> RouteEdits.addLandmark(
                            (Waterway) parent,
                            type,
                            (RouteEdits.start((Waterway) parent) + RouteEdits.end((Waterway) parent)) / 2));
        }
        return starters;
    }

    /** A search for the convoy that carries most cheaply on a waterway. */
    public static RouteSearch search(Waterway waterway) {
        RouteSearch search =
                (RouteSearch) Creation.withDefaults(Elements.project(waterway), WaterwayPackage.Literals.ROUTE_SEARCH);
        search.setWaterway(waterway);
        search.setGoal(SearchGoal.COST);
        ConvoyStarters.addFleet(search);
        if (waterway.getVoyage() == null) {
            voyage(waterway);
        }
        return search;
    }

    /** The project's latest vessel that has a hull, or else a new one. */
    static DesignVessel vessel(Project project) {
        return DesignVessels.latest(project, vessel -> !vessel.isEmpty())
                .orElseGet(() -> (DesignVessel) Creation.withDefaults(project, FleetPackage.Literals.VESSEL));
    }

    private static Waterway waterway(Project project) {
        Waterway waterway = (Waterway) Creation.withDefaults(project, WaterwayPackage.Literals.WATERWAY);
        waterway.setDesignVessel(vessel(project));
        VesselParticulars vessel = VesselParticulars.of(waterway.getDesignVessel());
        Reach first = RouteEdits.add(waterway, 0, REACH_LENGTH);
        Sizes.setAtLeast(
                first,
                WaterwayPackage.Literals.REACH__BOTTOM_WIDTH,
                Math.max(first.getBottomWidth(), 4 * vessel.beam()));
        RouteEdits.deepen(first, Math.max(0, Sizes.upToTenth(vessel.draught() + 1 - first.getLowDepth())));
        first.setCurrent(2);
        unconfirm(first);
        RouteEdits.add(waterway, REACH_LENGTH, 2 * REACH_LENGTH);
        Bridge bridge = (Bridge) RouteEdits.addLandmark(waterway, WaterwayPackage.Literals.BRIDGE, REACH_LENGTH / 2);
        Sizes.setAtLeast(
                bridge,
                WaterwayPackage.Literals.BRIDGE__CLEARANCE,
                Math.max(USUAL_CLEARANCE, vessel.loadedTo(0).greatestAirDraught() + 1));
        Sizes.setAtLeast(
                bridge,
                WaterwayPackage.Literals.BRIDGE__SPAN_WIDTH,
                Math.max(bridge.getSpanWidth(), 1.5 * vessel.beam()));
        unconfirm(bridge);
        voyage(waterway);
        return waterway;
    }

    /** Sizes chosen here are not the designer's. Those that grew past a starting value are named as assumed. */
    private static void unconfirm(Element element) {
        element.setConfirmed("");
        if (StartingValues.of(element).size()
                < StartingValues.of(Elements.create(element.eClass(), "")).size()) {
            element.setAssumptions("Its first sizes were chosen to suit the vessel.");
        }
    }

    private static Voyage voyage(Waterway waterway) {
        Voyage voyage = Elements.create(Voyage.class, "");
        voyage.setFuel(Catalogues.preferred(Elements.project(waterway), FuelGrade.class, "Diesel"));
        if (!(waterway.getDesignVessel() instanceof Convoy)) {
            voyage.setHourlyCost(STARTING_HOURLY_COST);
            voyage.setAssumptions("The hourly cost is a round figure.");
        }
        waterway.setVoyage(voyage);
        return voyage;
    }
}
