package org.towpath.port.ui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Grip;
import org.towpath.diagram.Maker;
import org.towpath.diagram.Openings;
import org.towpath.diagram.Operation;
import org.towpath.diagram.Toolkit;
import org.towpath.diagram.plan.PlanTools;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;
import org.towpath.model.port.PortPackage;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;
import org.towpath.mooring.ui.MooringToolkit;
import org.towpath.port.edit.Facilities;
import org.towpath.port.keys.BerthKeys;
import org.towpath.ui.session.Session;

/** The tools, handles and commands of a port's plan. The parts of a mooring layout in it behave as in their own editor. */
final class PortToolkit implements Toolkit {
    private static final int MOST_CRANES = 3;

    private final Session session;
    private final Port port;

    PortToolkit(Session session, Port port) {
        this.session = session;
        this.port = port;
    }

    @Override
    public Map<String, List<Maker>> palette() {
        Map<String, List<Maker>> drawers = new LinkedHashMap<>();
        drawers.put("Port", new PortMakers(port).all());
        drawers.put("Site", PlanTools.makers(port));
        return drawers;
    }

    @Override
    public void move(List<Element> selection, Gesture gesture) {
        PlanTools.moveWinds(port, selection, gesture);
        Facilities.move(
                selection.stream().filter(element -> mooring(element).isEmpty()).toList(), gesture.offset());
        for (MooringLayout layout : port.getMoorings()) {
            new MooringToolkit(session, layout)
                    .move(
                            selection.stream()
                                    .filter(element -> mooring(element).orElse(null) == layout)
                                    .toList(),
                            gesture);
        }
    }

    @Override
    public void moveScenery(Element owner, Gesture gesture) {
        Quay quay = (Quay) owner;
        double inland = gesture.pointer()
                .minus(gesture.start())
                .rotated(-quay.getHeading())
                .y();
        Facilities.shiftCranes(quay, gesture.rounded(inland, 1));
    }

    @Override
    public Optional<String> adviceOnMoving(List<Element> selection, boolean scenery) {
        if (scenery) {
            return Optional.of(
                    "Cranes travel along their quay, so a drag moves their rail in or out. Right-click to add one.");
        }
        return selection.size() == 1 && selection.get(0) instanceof Quay
                ? Optional.of("Berths move with their quay. Drag its end for more or fewer, or draw another quay.")
                : Optional.empty();
    }

    @Override
    public Element whole(Element element) {
        return mooring(element)
                .map(layout -> new MooringToolkit(session, layout).whole(element))
                .or(() -> Elements.ancestor(element, Terminal.class))
                .orElse(element);
    }

    @Override
    public List<Grip> grips(Element element) {
        if (element instanceof Facility facility) {
            return grips(facility);
        }
        if (element instanceof Basin basin) {
            Frame frame = PortGeometry.frame((Quay) basin.eContainer());
            return List.of(
                    Grip.sizing(
                            frame.toSite(0, -basin.getOperatingWidth()),
                            "Widen the operating strip",
                            basin,
                            PortPackage.Literals.BASIN__OPERATING_WIDTH,
                            gesture -> -frame.toLocal(gesture.end()).y()),
                    Grip.sizing(
                            frame.toSite(0, -basin.getOperatingWidth() - basin.getNavigationWidth()),
                            "Widen the navigation strip",
                            basin,
                            PortPackage.Literals.BASIN__NAVIGATION_WIDTH,
                            gesture -> -frame.toLocal(gesture.end()).y() - basin.getOperatingWidth()));
        }
        if (element instanceof Terminal terminal && !terminal.getQuays().isEmpty()) {
            return List.of(turning(terminal, terminal.getQuays().get(0)));
        }
        return mooring(element)
                .map(layout -> new MooringToolkit(session, layout).grips(element))
                .orElseGet(() -> PlanTools.grips(port, element));
    }

    @Override
    public List<Operation> operations(List<Element> selection, Optional<Point> at) {
        List<Operation> operations = new ArrayList<>(PlanTools.operations(selection, at));
        List<Terminal> terminals = selection.stream()
                .flatMap(element -> Elements.ancestor(element, Terminal.class).stream())
                .distinct()
                .toList();
        List<Terminal> meant = terminals.isEmpty() ? port.getTerminals() : terminals;
        if (meant.size() == 1) {
            operations.add(Operation.of("Lay out as recommended", () -> layOut(meant.get(0)))
                    .inToolBar());
        }
        if (selection.size() == 1 && selection.get(0) instanceof Quay quay) {
            operations.addAll(operations(quay));
        }
        if (selection.size() == 1) {
            mooring(selection.get(0))
                    .ifPresent(layout -> operations.add(Openings.of("Open the mooring layout", () -> layout)));
        }
        if (!selection.isEmpty() && selection.stream().allMatch(Facility.class::isInstance)) {
            port.getTerminals().stream()
                    .filter(terminal -> !terminals.equals(List.of(terminal)))
                    .forEach(terminal -> operations.add(Operation.of(
                            "Hand over to " + Names.of(terminal),
                            () -> selection.forEach(element -> Facilities.transfer((Facility) element, terminal)))));
        }
        return operations;
    }

    private static List<Operation> operations(Quay quay) {
        Terminal terminal = PortGeometry.terminal(quay);
        int berths = PortGeometry.berths(quay);
        int cranes = terminal.getCranesPerBerth();
        List<Operation> operations = new ArrayList<>();
        operations.add(Openings.of("Cross-section", () -> quay));
        operations.add(Operation.of("Add a berth", () -> Facilities.setBerths(quay, berths + 1))
                .inToolBar());
        if (berths > 1) {
            operations.add(Operation.of("Remove a berth", () -> Facilities.setBerths(quay, berths - 1)));
        }
        if (cranes < MOST_CRANES) {
            operations.add(Operation.of("Add a crane to each berth", () -> terminal.setCranesPerBerth(cranes + 1)));
        }
        if (cranes > 1) {
            operations.add(Operation.of("Take a crane from each berth", () -> terminal.setCranesPerBerth(cranes - 1)));
        }
        operations.add(Operation.of("Swap land and water", () -> Facilities.rotate(quay, Point.of(quay), 180)));
        return operations;
    }

    private void layOut(Terminal terminal) {
        if (session.calculations().isBehind()) {
            throw new BadInputException("The recommendation is still being worked out");
        }
        session.results().of(terminal).stream()
                .filter(result -> BerthKeys.RECOMMENDED_BERTHS.in(result).isPresent())
                .flatMap(result -> result.proposals().stream())
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "Nothing can be recommended for " + Names.of(terminal) + ": see Findings"))
                .change()
                .accept(terminal);
    }

    private static List<Grip> grips(Facility facility) {
        Frame frame = PortGeometry.frame(facility);
        List<Grip> grips = new ArrayList<>(List.of(turning(facility, facility)));
        for (int side : new int[] {-1, 1}) {
            grips.add(Grip.moving(
                    frame.toSite(side * facility.getLength() / 2, 0),
                    side < 0 ? "Move the start" : "Move the end",
                    gesture -> Facilities.stretch(facility, side, gesture.end())));
            if (facility instanceof Store || facility instanceof Anchorage) {
                grips.add(Grip.moving(
                        frame.toSite(0, side * PortGeometry.width(facility) / 2),
                        side < 0 ? "Move the right side" : "Move the left side",
                        gesture -> Facilities.widen(facility, side, gesture.end())));
            }
        }
        if (facility instanceof Quay quay) {
            grips.add(Grip.sizing(
                    frame.toSite(0, PortGeometry.apronBack(quay)),
                    "Widen the apron",
                    quay,
                    PortPackage.Literals.QUAY__APRON_WIDTH,
                    gesture -> frame.toLocal(gesture.end()).y() - PortGeometry.slopeRun(quay)));
        }
        return grips;
    }

    private static Grip turning(Element turned, Facility pivot) {
        Frame frame = PortGeometry.frame(pivot);
        return PlanTools.turning(
                frame, pivot.getLength() / 2, degrees -> Facilities.rotate(turned, frame.origin(), degrees));
    }

    private static Optional<MooringLayout> mooring(Element element) {
        return Elements.ancestor(element, MooringLayout.class);
    }
}
