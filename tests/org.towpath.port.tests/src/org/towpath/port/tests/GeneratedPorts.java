package org.towpath.port.tests;

import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.Elements;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Positioned;
import org.towpath.model.core.Project;
import org.towpath.model.core.Site;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Markups;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;
import org.towpath.model.port.Terminal;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** Makes ports from a seed: a random vessel, season and site, laid out as recommended. */
final class GeneratedPorts {
    private static final Map<Long, Project> DISTURBED = new ConcurrentHashMap<>();

    private GeneratedPorts() {}

    /** One that should pass. */
    static Terminal laidOut(long seed) {
        Random random = new Random(31 * seed * seed + 7919 * seed);
        Port port = Creation.create(Elements.newProject("Generated"), Port.class);
        Terminal terminal = port.getTerminals().get(0);
        Vessel vessel = (Vessel) terminal.getVessel();
        vessel.setLength(random.nextInt(40, 135));
        vessel.setBeam(random.nextDouble(6, 14));
        vessel.setDraught(random.nextDouble(1.8, 3.5));
        vessel.setCargoCapacity(
                0.7 * vessel.getLength() * vessel.getBeam() * (vessel.getDraught() - vessel.getLightDraught()));
        port.getSite().setLowWater(-random.nextDouble(1, 2));
        port.getSite().setHighWater(random.nextDouble(3, 7));
        port.setTerrainLevel(port.getSite().getHighWater() + random.nextDouble(0.5, 1));
        for (Month month : Month.values()) {
            Examples.set(
                    port,
                    terminal.getName(),
                    month.name().toLowerCase(Locale.ROOT),
                    month != Month.JUNE && random.nextInt(5) == 0 ? "" : random.nextInt(5, 40));
        }
        terminal.setYearlyCargo(random.nextDouble(100_000, 600_000));
        terminal.setCranesPerBerth(random.nextInt(1, 4));
        terminal.setCraneCycleTime(random.nextDouble(60, 120));
        terminal.setHoursPerDay(8 * random.nextInt(2, 4));
        terminal.setMooringTime(random.nextInt(3));
        terminal.setServicePhases(random.nextInt(1, 3));
        terminal.setDwellTime(random.nextDouble(5, 40));
        terminal.setTariff(50);
        terminal.setReplications(4);
        terminal.setSimulatedYears(15);
        Analyses.run("port.berths", terminal).proposals().get(0).change().accept(terminal);
        return terminal;
    }

    /** The same between two banks, with a mole that leaves a mouth, and with some sizes off the mark. It may pass or fail. */
    static Terminal disturbed(long seed) {
        Project copy = EcoreUtil.copy(DISTURBED.computeIfAbsent(seed, key -> Elements.project(disturb(key))));
        return Elements.all(copy, Terminal.class).get(0);
    }

    private static Terminal disturb(long seed) {
        Terminal terminal = laidOut(seed);
        Random random = new Random(104_729 * seed);
        Port port = PortGeometry.port(terminal);
        Basin basin = terminal.getQuays().get(0).getBasin();
        Outline shore = Elements.all(port, Outline.class).get(0);
        double west = shore.getVertices().get(0).getX() + 10;
        double east = shore.getVertices().get(1).getX() - 10;
        double far = -(basin.getOperatingWidth() + basin.getNavigationWidth()) * random.nextDouble(0.95, 1.6);
        Markups.addOutline(
                port,
                OutlineKind.SHORE,
                List.of(
                        new Point(east, 5),
                        new Point(east, far),
                        new Point(west, far),
                        new Point(west, -random.nextDouble(8, 50))));
        terminal.setYearlyCargo(terminal.getYearlyCargo() * random.nextDouble(0.6, 2.4));
        terminal.setDwellTime(terminal.getDwellTime() * random.nextDouble(0.8, 2));
        basin.setDepth(basin.getDepth() + random.nextDouble(-0.1, 0.6));
        terminal.getStores().get(0).setY(terminal.getStores().get(0).getY() + random.nextDouble(-1.5, 4));
        return terminal;
    }

    /** Turns the whole port about the origin, and then shifts it. */
    static void move(Port port, double degrees, Point offset) {
        for (Positioned part : Elements.all(port, Positioned.class)) {
            Point place = Point.of(part).rotated(degrees).plus(offset);
            part.setX(place.x());
            part.setY(place.y());
        }
        Elements.all(port, Facility.class).forEach(part -> part.setHeading((part.getHeading() + degrees) % 360));
    }

    /** Measures the same levels from a datum that is this much higher. */
    static void raiseDatum(Port port, double rise) {
        Site site = port.getSite();
        site.setHighWater(site.getHighWater() - rise);
        site.setLowWater(site.getLowWater() - rise);
        port.setTerrainLevel(port.getTerrainLevel() - rise);
        Elements.all(port, Basin.class).forEach(basin -> basin.setDepth(basin.getDepth() + rise));
        Elements.all(port, Anchorage.class).forEach(anchorage -> anchorage.setDepth(anchorage.getDepth() + rise));
    }
}
