package org.towpath.port.ui;

import java.util.List;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Maker;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.model.port.Port;
import org.towpath.model.port.PortPackage;
import org.towpath.model.port.Terminal;
import org.towpath.port.edit.Facilities;
import org.towpath.port.edit.Ports;

/** The palette of a port's plan. A new part joins the nearest terminal, and lines up with the nearest quay. */
record PortMakers(Port port) {
    List<Maker> all() {
        return List.of(
                new Maker(
                        "Terminal",
                        PortPackage.Literals.TERMINAL,
                        Maker.Kind.CLICK,
                        "Click where the middle of its quay goes.",
                        gesture -> List.of(Ports.addTerminal(port, gesture.end()))),
                new Maker(
                        "Quay",
                        PortPackage.Literals.QUAY,
                        Maker.Kind.DRAG,
                        "Drag along the bank with the land on your left. It gets as many berths as fit.",
                        gesture -> {
                            Terminal terminal = terminal(gesture);
                            return List.of(
                                    Facilities.addQuay(terminal, line(gesture, PortGeometry.berthLength(terminal))));
                        }),
                new Maker(
                        "Store",
                        PortPackage.Literals.STORE,
                        Maker.Kind.DRAG,
                        "Drag from corner to corner.",
                        gesture -> {
                            Point size = size(gesture, Facilities.USUAL_STORE);
                            return List.of(Facilities.addStore(terminal(gesture), middle(gesture), size.x(), size.y()));
                        }),
                new Maker(
                        "Rail track",
                        PortPackage.Literals.RAIL_TRACK,
                        Maker.Kind.DRAG,
                        "Drag along it. On an apron it is a quay track, elsewhere a storage track.",
                        gesture -> {
                            Terminal terminal = terminal(gesture);
                            return List.of(Facilities.addTrack(terminal, line(gesture, terminal.getTrainLength())));
                        }),
                new Maker(
                        "Anchorage",
                        PortPackage.Literals.ANCHORAGE,
                        Maker.Kind.DRAG,
                        "Drag from corner to corner. It gets as many places as fit.",
                        gesture -> {
                            Terminal terminal = terminal(gesture);
                            Point size = size(gesture, Facilities.usualAnchorage(terminal));
                            return List.of(Facilities.addAnchorage(terminal, middle(gesture), size.x(), size.y()));
                        }),
                new Maker(
                        "Moored pontoon",
                        MooringPackage.Literals.PONTOON,
                        Maker.Kind.CLICK,
                        "Click in the water. It joins the port's mooring layout, which has an editor of its own.",
                        gesture -> List.of(Ports.addPontoon(port, gesture.end()))));
    }

    private Terminal terminal(Gesture gesture) {
        return Ports.terminalNear(port, gesture.start());
    }

    private Segment line(Gesture gesture, double clickLength) {
        Point half = middle(gesture).axis().times(clickLength / 2);
        return gesture.isClick()
                ? new Segment(gesture.start().minus(half), gesture.start().plus(half))
                : new Segment(gesture.start(), gesture.end());
    }

    private Frame middle(Gesture gesture) {
        return new Frame(new Segment(gesture.start(), gesture.end()).at(0.5), Ports.headingNear(port, gesture.start()));
    }

    private Point size(Gesture gesture, Point usual) {
        Point diagonal = gesture.offset().rotated(-middle(gesture).heading());
        return gesture.isClick() ? usual : new Point(Math.abs(diagonal.x()), Math.abs(diagonal.y()));
    }
}
