package org.towpath.port.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Shores;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.port.keys.LayoutKeys;

/** Fails the parts that lie on the wrong side of a shore, which is taken as it will be after the works. */
final class Banks {
    /** A shore is traced, not surveyed, so this much is let pass, in m. */
    private static final double TRACED = 1;

    /** Keeps a shore that is exactly that far off on the same side under any rounding, in m. */
    private static final double ROUNDING = 1e-4;

    private static final int LAND = 1;
    private static final int WATER = -1;

    private final Terminal terminal;
    private final ResultBuilder result;
    private final List<Outline> shores;
    private final Map<Outline, PreparedGeometry> lines = new LinkedHashMap<>();
    private final Map<Quay, Geometry> aprons = new LinkedHashMap<>();

    Banks(Terminal terminal, ResultBuilder result) {
        this.terminal = terminal;
        this.result = result;
        Port port = PortGeometry.port(terminal);
        shores = Shapes.shores(port);
        shores.forEach(shore -> lines.put(shore, PreparedGeometryFactory.prepare(Shapes.line(shore))));
        Elements.all(port, Quay.class).forEach(quay -> aprons.put(quay, Shapes.area(PortGeometry.outline(quay))));
    }

    /** Returns the basins and anchorages that are not on land, each with its middle. */
    Map<Element, Point> check() {
        Map<Element, Point> afloat = new LinkedHashMap<>();
        if (shores.isEmpty()) {
            result.notChecked("Land, water and the way in, since no shore is drawn");
            return afloat;
        }
        Map<Element, List<Point>> waters = new LinkedHashMap<>();
        terminal.getQuays().forEach(quay -> waters.put(quay.getBasin(), PortGeometry.outline(quay.getBasin())));
        terminal.getAnchorages().forEach(anchorage -> waters.put(anchorage, PortGeometry.outline(anchorage)));
        waters.forEach((part, corners) -> {
            Geometry area = Shapes.area(corners);
            Optional<Outline> bank = trespassed(area, LAND);
            bank.ifPresentOrElse(
                    shore -> failAshore(part, shore),
                    () -> afloat.put(part, Shapes.point(area.getCentroid().getCoordinate())));
        });
        Elements.all(PortGeometry.port(terminal), Pontoon.class)
                .forEach(pontoon -> trespassed(Shapes.area(MooringGeometry.corners(pontoon)), LAND)
                        .ifPresent(shore -> failAshore(pontoon, shore)));
        Stream.<Facility>concat(terminal.getStores().stream(), terminal.getTracks().stream())
                .forEach(part -> trespassed(offAprons(part), WATER)
                        .ifPresent(shore -> fail(
                                LayoutKeys.CLEAR_OF_WATER, part, "some of it is in the water off " + Names.of(shore))));
        islands().stream()
                .filter(terminal.getQuays()::contains)
                .forEach(quay -> fail(LayoutKeys.LINK_TO_LAND, quay, "it stands in open water"));
        return afloat;
    }

    private void failAshore(Element part, Outline shore) {
        fail(LayoutKeys.CLEAR_OF_LAND, part, "some of it is on the land behind " + Names.of(shore));
    }

    private void fail(CheckKey rule, Element part, String fault) {
        result.checkThat(rule, part, false, fault);
    }

    /** A quay makes land of the water that it covers. */
    private Geometry offAprons(Facility part) {
        Geometry rest = Shapes.area(PortGeometry.outline(part));
        for (Geometry apron : aprons.values()) {
            if (apron.getEnvelopeInternal().intersects(rest.getEnvelopeInternal())) {
                rest = Shapes.without(rest, apron);
            }
        }
        return rest;
    }

    /** The shore that runs through an area, or on whose wrong side it lies whole. */
    private Optional<Outline> trespassed(Geometry area, int wrongSide) {
        Geometry core = Shapes.grown(area, -TRACED - ROUNDING);
        return crossing(core)
                .or(() -> sides(core.isEmpty() ? area : core, wrongSide == LAND).stream()
                        .filter(side -> wrongSide * side.inland() > TRACED)
                        .map(Shores.Side::shore)
                        .findFirst());
    }

    private Optional<Outline> crossing(Geometry area) {
        return shores.stream()
                .filter(shore -> lines.get(shore).intersects(area))
                .findFirst();
    }

    /** Of an area that no shore crosses, as far as the shores tell. One corner speaks for each piece of a small one. */
    private List<Shores.Side> sides(Geometry area, boolean everyCorner) {
        List<Shores.Side> sides = new ArrayList<>();
        for (int piece = 0; piece < area.getNumGeometries(); piece++) {
            for (Coordinate corner : area.getGeometryN(piece).getCoordinates()) {
                Optional<Shores.Side> side = Shores.side(Shapes.point(corner), shores);
                side.ifPresentOrElse(
                        sides::add, () -> result.notChecked("Land and water beyond the ends of the drawn shores"));
                if (!everyCorner
                        && side.filter(found -> Math.abs(found.inland()) > TRACED)
                                .isPresent()) {
                    break;
                }
            }
        }
        return sides;
    }

    /** The quays in the water that touch neither a shore nor a quay that leads to one. */
    private List<Quay> islands() {
        List<Quay> islands = new ArrayList<>();
        Deque<Quay> joined = new ArrayDeque<>();
        aprons.forEach((quay, apron) -> {
            boolean offshore = crossing(Shapes.grown(apron, TRACED + ROUNDING)).isEmpty()
                    && Shores.side(Point.of(quay), shores)
                            .filter(side -> side.inland() < 0)
                            .isPresent();
            (offshore ? islands : joined).add(quay);
        });
        while (!joined.isEmpty() && !islands.isEmpty()) {
            Geometry link = aprons.get(joined.remove());
            List<Quay> reached = islands.stream()
                    .filter(quay -> aprons.get(quay).isWithinDistance(link, TRACED))
                    .toList();
            islands.removeAll(reached);
            joined.addAll(reached);
        }
        return islands;
    }
}
