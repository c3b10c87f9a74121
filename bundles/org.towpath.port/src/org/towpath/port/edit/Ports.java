package org.towpath.port.edit;

import java.time.Month;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import org.towpath.convoy.vessels.DesignVessels;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.core.Site;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.port.CargoKind;
import org.towpath.model.port.CraneType;
import org.towpath.model.port.Facility;
import org.towpath.model.port.GrabSeries;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Pontoons;

/** Starts ports, their terminals and their moorings. */
public final class Ports {
    private static final double STARTING_CARGO = 250_000;
    private static final double STARTING_CALLS = 26;
    private static final Arrangement.Programme STARTING_SIZES = new Arrangement.Programme(2, 10, 1350, 1, 2, 3);
    private static final double SLACK = 1.15;

    private Ports() {}

    /** A port with one terminal, on starting values that are marked as assumed. */
    public static Port add(Project project) {
        Port port = Elements.create(Port.class, new FreshNames(project).like("Port"));
        Site site = Elements.create(Site.class, "Site");
        site.setWaterDensity(1000);
        site.setHighWater(7);
        site.setAssumptions(
                "The water and terrain levels are starting values. Replace them with the site's own, then clear this note.");
        port.setSite(site);
        project.getDesigns().add(port);
        addTerminal(port, Point.ORIGIN);
        StartingShore.add(port);
        return port;
    }

    /** A whole terminal, with the middle of its quay at a point, in line with the nearest quay. */
    public static Terminal addTerminal(Port port, Point at) {
        Point along = Point.polar(1, headingNear(port, at));
        Terminal terminal = addBareTerminal(port);
        Facilities.addQuay(terminal, new Segment(at.minus(along), at.plus(along)));
        Arrangement.layOut(terminal, STARTING_SIZES);
        return terminal;
    }

    /** The terminal with the facility nearest to a point, or a new one if the port has none. */
    public static Terminal terminalNear(Port port, Point at) {
        return nearest(port, Facility.class, at)
                .map(PortGeometry::terminal)
                .or(() -> port.getTerminals().stream().findFirst())
                .orElseGet(() -> addBareTerminal(port));
    }

    /** The heading of the nearest quay; 0 if there is none. */
    public static double headingNear(Port port, Point at) {
        return nearest(port, Quay.class, at).map(Quay::getHeading).orElse(0.0);
    }

    private static <T extends Facility> Optional<T> nearest(Port port, Class<T> type, Point at) {
        return Elements.all(port, type).stream()
                .min(Comparator.comparingDouble(
                        facility -> PortGeometry.line(facility, 0).distanceTo(at)));
    }

    /** An empty mooring layout with the port's north and water. */
    public static MooringLayout addMooring(Port port) {
        MooringLayout layout = Layouts.add(Elements.project(port));
        layout.setName(new FreshNames(port).like("Moorings"));
        port.getMoorings().add(layout);
        Site site = layout.getSite();
        site.setBearingOfY(port.getSite().getBearingOfY());
        site.setHighWater(port.getSite().getHighWater());
        site.setLowWater(port.getSite().getLowWater());
        site.setWaterDensity(port.getSite().getWaterDensity());
        site.setCurrentSpeed(port.getSite().getCurrentSpeed());
        site.setCurrentDirection(port.getSite().getCurrentDirection());
        return layout;
    }

    /** A pontoon in the port's first mooring layout, with crossed lines that are long enough for the flood. */
    public static FloatingStructure addPontoon(Port port, Point at) {
        MooringLayout layout = port.getMoorings().isEmpty()
                ? addMooring(port)
                : port.getMoorings().get(0);
        Pontoon pontoon = Pontoons.add(layout, at, 0);
        Pontoons.setHeading(pontoon, headingNear(port, at));
        FloatingStructure structure = (FloatingStructure) pontoon.eContainer();
        Lines.addCrossed(structure);
        for (MooringLine line : structure.getLines()) {
            double rise = line.getAnchor().getDepth() + layout.getSite().getHighWater();
            if (line.getPontoon() == pontoon) {
                line.setLength(
                        Math.ceil(SLACK * Math.hypot(MooringGeometry.plan(line).length(), rise)));
            }
        }
        return structure;
    }

    private static Terminal addBareTerminal(Port port) {
        Project project = Elements.project(port);
        Terminal terminal = Elements.create(Terminal.class, new FreshNames(port).lettered("Terminal "));
        terminal.setVessel(
                DesignVessels.latest(project, vessel -> vessel.cargo() > 0).orElseGet(() -> addBarge(project)));
        terminal.setCargo(Catalogues.preferred(project, CargoKind.class, "Coal"));
        terminal.setCraneType(Catalogues.preferred(project, CraneType.class, "Portal crane 5 t, 25 m"));
        terminal.setGrabSeries(Catalogues.preferred(project, GrabSeries.class, "Grabs 0.77 to 2.48 m³"));
        for (Month month : EnumSet.range(Month.MARCH, Month.DECEMBER)) {
            // Not through its field, which would take it as the designer's own figure.
            terminal.eSet(
                    terminal.eClass().getEStructuralFeature(month.name().toLowerCase(Locale.ROOT)), STARTING_CALLS);
        }
        terminal.setYearlyCargo(STARTING_CARGO);
        terminal.setAssumptions(
                "The traffic, the prices and the trains are starting values. Replace them with your own, then clear this note.");
        port.getTerminals().add(terminal);
        return terminal;
    }

    private static DesignVessel addBarge(Project project) {
        Vessel barge = Elements.create(Vessel.class, new FreshNames(project).like("Design barge"));
        barge.setLength(70);
        barge.setBeam(9.4);
        barge.setDraught(2.2);
        barge.setCargoCapacity(950);
        project.getDesigns().add(barge);
        return barge;
    }
}
