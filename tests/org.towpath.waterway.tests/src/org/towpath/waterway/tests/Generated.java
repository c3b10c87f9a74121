package org.towpath.waterway.tests;

import java.util.List;
import java.util.Random;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Bend;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.CanalProfile;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.RouteSearch;
import org.towpath.model.waterway.SizingRules;
import org.towpath.model.waterway.TrafficShare;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.waterway.edit.LockEdits;
import org.towpath.waterway.edit.RouteEdits;
import org.towpath.waterway.edit.WaterwayStarters;

/** A random vessel with a waterway, a lock, a canal and a search, all sized near enough to it that some pass and some fail. */
final class Generated {
    final Project project = Elements.newProject("Generated");
    final DesignVessel vessel;
    final Waterway waterway;
    final Lock lock;
    final Canal canal;
    final RouteSearch search;
    private final Random random;
    private final VesselParticulars size;

    Generated(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        vessel = random.nextBoolean() ? ship(1) : convoy();
        size = VesselParticulars.of(vessel);
        canal = canal();
        lock = lock();
        waterway = waterway();
        search = WaterwayStarters.search(waterway);
        search.setCargo(random.nextBoolean() ? null : between(500, 2500));
        search.setMaxBarges(2);
        search.setKeepsToClass(false);
    }

    Element subject(String analysis) {
        if ("route.search".equals(analysis)) {
            return search;
        }
        return analysis.startsWith("route") ? waterway : analysis.startsWith("lock") ? lock : canal;
    }

    private double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    private Vessel ship(double scale) {
        Vessel ship = Creation.create(project, Vessel.class);
        ship.setLength(scale * between(38, 135));
        ship.setBeam(scale * between(5, 14));
        ship.setDraught(between(1.6, 3.2));
        ship.setAirDraught(between(3, 7));
        ship.setCargoCapacity(0.55 * ship.getLength() * ship.getBeam() * (ship.getDraught() - ship.getLightDraught()));
        ship.setPower(between(0.2, 1) * ship.getCargoCapacity());
        return ship;
    }

    private Convoy convoy() {
        Convoy convoy = Creation.create(project, Convoy.class);
        List<String> formations = List.of("P+1", "P+1+1", "P+2", "P+2+2", "P+1+1+1", "P+3+3");
        Formations.build(convoy, Notation.parse(formations.get(random.nextInt(formations.size()))));
        Elements.all(convoy, Barge.class)
                .forEach(barge ->
                        barge.setCargo(between(0.5, 0.9) * barge.getType().getCapacity()));
        return convoy;
    }

    private Canal canal() {
        Canal made = Creation.create(project, Canal.class);
        made.setProfile(CanalProfile.values()[random.nextInt(CanalProfile.values().length)]);
        made.setBottomWidth(between(2, 5) * size.beam());
        made.setBankSlope(between(0, 4));
        made.setDepth(size.draught() + between(0.3, 2.2));
        made.setDesignSpeed(between(4, 11));
        made.setCurrent(random.nextBoolean() ? 0 : between(0, 3));
        if (random.nextBoolean()) {
            made.setBendRadius(between(3, 12) * size.length());
            made.setBendAngle(between(10, 90));
            made.setBendWidening(between(0.05, 0.2) * size.length());
        }
        return made;
    }

    private Lock lock() {
        Lock made = Creation.create(project, Lock.class);
        made.setRules(random.nextBoolean() ? SizingRules.DUTCH : SizingRules.TEXTBOOK);
        made.setLift(between(1, 10));
        made.setValveOpeningTime(between(150, 900));
        if (random.nextInt(3) == 0) {
            LockEdits.addChamber(made);
        }
        for (Chamber chamber : made.getChambers()) {
            chamber.setLength(between(1, 1.6) * size.length());
            chamber.setWidth(between(1.04, 1.5) * size.beam());
            chamber.setDepth(between(1.2, 1.9) * size.draught());
        }
        if (random.nextInt(4) == 0) {
            LockEdits.fillUnderGate(made).setGap(between(0.1, 0.4));
        }
        LockTraffic traffic = made.getTraffic();
        traffic.setMonthlyCargo(between(50, 600) * size.cargo());
        traffic.setUpboundShare(between(30, 70));
        traffic.setSimulatedShips(1000);
        traffic.setReplications(2);
        if (random.nextBoolean()) {
            for (DesignVessel member : List.of(vessel, ship(0.6))) {
                TrafficShare share = Elements.create(TrafficShare.class, "");
                share.setVessel(member);
                share.setShare(between(10, 50));
                traffic.getFleet().add(share);
            }
        }
        return made;
    }

    private Waterway waterway() {
        Waterway made = Creation.create(project, Waterway.class);
        made.setDesignVessel(vessel);
        made.setLaneFactor(random.nextInt(3) == 0 ? 3 : 2);
        made.setPassageSpeed(between(4, 9));
        made.getVoyage().setStage(WaterStage.values()[random.nextInt(WaterStage.values().length)]);
        made.getVoyage().setLadenDownstream(random.nextBoolean());
        for (Reach reach : made.getReaches()) {
            reach.setBottomWidth(between(2.5, 9) * size.beam());
            reach.setBankSlope(between(0, 5));
            reach.setCurrent(between(0, 6));
            reach.setLowDepth(size.draught() + between(0.4, 2.5));
            reach.setMeanDepth(reach.getLowDepth() + between(0, 1));
            reach.setHighDepth(reach.getMeanDepth() + between(0, 2));
        }
        if (random.nextInt(4) == 0) {
            made.getReaches().get(1).setCanal(canal);
        }
        Bridge bridge = Elements.all(made, Bridge.class).get(0);
        bridge.setClearance(size.loadedTo(0).airDraught() + between(0.2, 3));
        bridge.setSpanWidth(between(1.05, 3) * size.beam());
        Bend bend = (Bend)
                RouteEdits.addLandmark(made, WaterwayPackage.Literals.BEND, random.nextBoolean() ? 20 : between(1, 39));
        bend.setRadius(between(2, 12) * size.length());
        bend.setWidening(between(0, 30));
        RouteEdits.place(made, lock, between(1, 39));
        return made;
    }
}
