package org.towpath.waterway.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Composite;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Grip;
import org.towpath.diagram.Maker;
import org.towpath.diagram.Openings;
import org.towpath.diagram.Operation;
import org.towpath.diagram.Toolkit;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.PortSite;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.RouteSearch;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.ui.session.Session;
import org.towpath.waterway.edit.RouteEdits;
import org.towpath.waterway.edit.WaterwayStarters;
import org.towpath.waterway.sheets.RouteLayout;

/** Lays out a waterway along its kilometres. */
record RouteToolkit(Session session, Waterway waterway) implements Toolkit {
    @Override
    public Map<String, List<Maker>> palette() {
        return Map.of(
                "Waterway",
                List.of(
                        new Maker(
                                "Reach",
                                WaterwayPackage.Literals.REACH,
                                Maker.Kind.DRAG,
                                "Drag along the kilometres. A click splits a reach, or lengthens the waterway beyond its end.",
                                gesture -> List.of(
                                        gesture.isClick()
                                                ? RouteEdits.addAt(
                                                        waterway,
                                                        gesture.start().x())
                                                : RouteEdits.add(
                                                        waterway,
                                                        snapped(gesture.start().x(), gesture),
                                                        snapped(gesture.end().x(), gesture)))),
                        landmark("Bridge", WaterwayPackage.Literals.BRIDGE, "Click at its kilometre."),
                        landmark(
                                "Lock",
                                WaterwayPackage.Literals.LOCK_SITE,
                                "Click at its kilometre. It is sized for the design vessel, and has a diagram of its own."),
                        landmark("Bend", WaterwayPackage.Literals.BEND, "Click at its kilometre."),
                        landmark(
                                "Port",
                                WaterwayPackage.Literals.PORT_SITE,
                                "Click at its kilometre. A voyage may start or end there.")));
    }

    @Override
    public void addControls(Composite bar, BiConsumer<String, Double> settings) {
        WaterwayToolkits.vesselChoice(session, bar, waterway, waterway::getDesignVessel, waterway::setDesignVessel);
    }

    @Override
    public void move(List<Element> selection, Gesture gesture) {
        RouteEdits.move(waterway, selection, gesture.offset().x());
    }

    @Override
    public Element whole(Element element) {
        return element instanceof LockSite site && site.getLock() != null ? site.getLock() : element;
    }

    @Override
    public List<Grip> grips(Element element) {
        RouteLayout layout = new RouteLayout(waterway);
        if (element instanceof Reach reach) {
            RouteLayout.Pool pool = layout.pools(reach).get(0);
            double bed = pool.bed();
            return List.of(
                    Grip.moving(
                            new Point(WaterwayGeometry.low(reach), layout.axis()),
                            "Move the reach's start",
                            gesture -> RouteEdits.moveJoint(
                                    reach, false, snapped(gesture.end().x(), gesture))),
                    Grip.moving(
                            new Point(WaterwayGeometry.high(reach), layout.axis()),
                            "Move the reach's end",
                            gesture -> RouteEdits.moveJoint(
                                    reach, true, snapped(gesture.end().x(), gesture))),
                    Grip.moving(
                            new Point(pool.middle(), bed),
                            "Change the depth",
                            gesture -> RouteEdits.deepen(
                                    reach,
                                    gesture.rounded(bed - gesture.pointer().y(), 1))),
                    Grip.moving(
                            new Point(pool.middle(), layout.axis() + layout.halfWidth(reach)),
                            "Change the width",
                            gesture -> RouteEdits.setBottomWidth(
                                    reach,
                                    Math.rint(layout.widthAt(gesture.pointer().y())))));
        }
        if (element instanceof Bridge bridge) {
            double water = layout.highWater(bridge.getKilometre());
            return List.of(Grip.sizing(
                    new Point(bridge.getKilometre(), layout.underside(bridge)),
                    "Change the clearance",
                    bridge,
                    WaterwayPackage.Literals.BRIDGE__CLEARANCE,
                    gesture -> gesture.rounded(gesture.pointer().y() - water, 1)));
        }
        if (element instanceof LockSite site && site.getLock() != null) {
            double low = layout.level(site.getKilometre());
            return List.of(Grip.sizing(
                    new Point(site.getKilometre(), low + site.getLock().getLift()),
                    "Change the lift",
                    site.getLock(),
                    WaterwayPackage.Literals.LOCK__LIFT,
                    gesture -> gesture.rounded(gesture.pointer().y() - low, 1)));
        }
        return List.of();
    }

    @Override
    public List<Operation> operations(List<Element> selection, Optional<Point> at) {
        List<Operation> operations = new ArrayList<>();
        if (selection.size() == 1 && selection.get(0) instanceof PortSite port && waterway.getVoyage() != null) {
            operations.add(Operation.of(
                            "Start the voyage here", () -> waterway.getVoyage().setFrom(port))
                    .inToolBar());
            operations.add(Operation.of(
                            "End the voyage here", () -> waterway.getVoyage().setTo(port))
                    .inToolBar());
        }
        if (selection.size() == 1 && selection.get(0) instanceof LockSite site && site.getLock() != null) {
            operations.add(Openings.of("Open the lock", site::getLock));
        }
        if (selection.stream().noneMatch(PortSite.class::isInstance)) {
            operations.add(Openings.of("Find the best convoy", this::search));
        }
        at.ifPresent(point -> {
            List<Lock> unplaced = Elements.all(Elements.root(waterway), Lock.class);
            Elements.all(waterway, LockSite.class).forEach(site -> unplaced.remove(site.getLock()));
            unplaced.forEach(lock -> operations.add(new Operation(
                    "Put " + Names.of(lock) + " here",
                    false,
                    () -> List.of(RouteEdits.place(waterway, lock, Numbers.round(point.x(), 1))))));
        });
        return operations;
    }

    private RouteSearch search() {
        return Elements.all(Elements.project(waterway), RouteSearch.class).stream()
                .filter(search -> search.getWaterway() == waterway)
                .findFirst()
                .orElseGet(() -> WaterwayStarters.search(waterway));
    }

    private Maker landmark(String label, EClass type, String help) {
        return new Maker(
                label,
                type,
                Maker.Kind.CLICK,
                help,
                gesture -> List.of(RouteEdits.addLandmark(
                        waterway, type, snapped(gesture.start().x(), gesture))));
    }

    /** The end of a reach if one is near, since those seldom lie on the grid. */
    private double snapped(double kilometre, Gesture gesture) {
        return waterway.getReaches().stream()
                .flatMap(reach -> Stream.of(reach.getStartKm(), reach.getEndKm()))
                .filter(mark -> Math.abs(mark - kilometre) < gesture.reach())
                .min(Comparator.comparingDouble(mark -> Math.abs(mark - kilometre)))
                .orElse(kilometre);
    }
}
