package org.towpath.mooring.ui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.towpath.diagram.Controls;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Grip;
import org.towpath.diagram.Maker;
import org.towpath.diagram.Operation;
import org.towpath.diagram.Toolkit;
import org.towpath.diagram.plan.PlanTools;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Positions;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.Gangways;
import org.towpath.mooring.edit.GroundChains;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Mirroring;
import org.towpath.mooring.edit.Piles;
import org.towpath.mooring.edit.Pontoons;
import org.towpath.ui.session.Session;

/** The tools, handles and commands of a mooring plan. */
public final class MooringToolkit implements Toolkit {
    private final Session session;
    private final MooringLayout layout;
    private final TrialTools trials;
    private BoatClass chosenBoat;

    public MooringToolkit(Session session, MooringLayout layout) {
        this.session = session;
        this.layout = layout;
        this.trials = new TrialTools(session, layout);
    }

    @Override
    public Map<String, List<Maker>> palette() {
        Map<String, List<Maker>> drawers = new LinkedHashMap<>();
        drawers.put(
                "Harbour",
                List.of(
                        new Maker(
                                "Pontoon",
                                MooringPackage.Literals.PONTOON,
                                Maker.Kind.DRAG,
                                "Click for one pontoon, or drag to lay a pier. Start at a free end to lengthen one.",
                                gesture -> gesture.isClick()
                                        ? List.of(Pontoons.add(layout, gesture.start(), gesture.reach()))
                                        : Pontoons.addPier(layout, gesture.start(), gesture.end(), gesture.reach())),
                        new Maker(
                                "Boat",
                                MooringPackage.Literals.BERTH,
                                Maker.Kind.CLICK,
                                "Click beside a pontoon.",
                                gesture -> List.of(Berths.add(layout, gesture.pointer(), boat()))),
                        new Maker(
                                "Row of berths",
                                MooringPackage.Literals.BERTH_ROW,
                                Maker.Kind.DRAG,
                                "Drag along a pier's edge to fill it.",
                                gesture -> List.of(row(gesture))),
                        new Maker(
                                "Mooring line",
                                MooringPackage.Literals.MOORING_LINE,
                                Maker.Kind.DRAG,
                                "Drag from a pontoon to where its anchor goes.",
                                gesture -> List.of(Lines.add(layout, gesture.start(), gesture.end()))),
                        new Maker(
                                "Guide pile",
                                MooringPackage.Literals.GUIDE_PILE,
                                Maker.Kind.CLICK,
                                "Click beside a pontoon.",
                                gesture -> List.of(Piles.add(layout, gesture.end()))),
                        new Maker(
                                "Ground chain",
                                MooringPackage.Literals.GROUND_CHAIN,
                                Maker.Kind.PATH,
                                "Drag ahead of a row's bows, or click each corner and double-click the last.",
                                gesture -> List.of(GroundChains.add(layout, PlanTools.points(gesture)))),
                        new Maker(
                                "Gangway",
                                MooringPackage.Literals.GANGWAY,
                                Maker.Kind.DRAG,
                                "Drag from the shore or a pontoon to a pontoon.",
                                gesture -> List.of(Gangways.add(
                                        layout,
                                        gesture.start(),
                                        PlanTools.points(gesture).get(1))))));
        drawers.put("Quay", QuayTools.makers(layout));
        drawers.put("Site", PlanTools.makers(layout));
        return drawers;
    }

    @Override
    public void addControls(Composite bar, BiConsumer<String, Double> settings) {
        Controls.choice(
                session,
                bar,
                "The boat that new berths are made for",
                () -> Catalogues.available(Elements.project(layout), BoatClass.class),
                this::boat,
                boat -> chosenBoat = boat);
        trials.addTideSlider(bar);
    }

    /** With Shift, the anchors that hold a moved pontoon and its boats come along. */
    @Override
    public void move(List<Element> selection, Gesture gesture) {
        PlanTools.moveWinds(layout, selection, gesture);
        trials.move(selection, gesture);
        List<Element> moved = new ArrayList<>(selection);
        if (gesture.shift()) {
            moved.addAll(Layouts.anchorsOf(layout, within(selection, Pontoon.class)));
        }
        Layouts.move(moved, gesture.offset(), gesture.reach());
    }

    @Override
    public Element whole(Element element) {
        return element instanceof Pontoon || element instanceof Berth || element instanceof Anchor
                ? (Element) element.eContainer()
                : element;
    }

    @Override
    public List<Grip> grips(Element element) {
        if (element instanceof Pontoon pontoon) {
            return List.of(PlanTools.turning(
                    MooringGeometry.frame(pontoon),
                    pontoon.getLength() / 2,
                    degrees -> Pontoons.rotate(List.of(pontoon), Point.of(pontoon), degrees)));
        }
        if (element instanceof FloatingStructure structure) {
            Frame frame = MooringGeometry.frame(structure);
            double reach = structure.getPontoons().stream()
                    .flatMap(pontoon -> MooringGeometry.corners(pontoon).stream())
                    .mapToDouble(corner -> frame.toLocal(corner).x())
                    .max()
                    .orElse(0);
            return List.of(PlanTools.turning(frame, reach, degrees -> Pontoons.rotate(structure, degrees)));
        }
        if (element instanceof MooringLine line && line.getPontoon() != null) {
            Segment plan = MooringGeometry.plan(line);
            return List.of(
                    Grip.moving(plan.start(), "Make the line fast", gesture -> Lines.reattach(line, gesture.end())),
                    Grip.moving(
                            plan.end(),
                            "Move the anchor",
                            gesture -> Positions.place(line.getAnchor(), gesture.end())));
        }
        if (element instanceof Gangway gangway) {
            return Stream.of(gangway.getStart(), gangway.getEnd())
                    .map(landing -> Grip.moving(
                            MooringGeometry.position(landing),
                            "Move the gangway's end",
                            gesture -> Gangways.moveEnd(landing, gesture.end())))
                    .toList();
        }
        return Stream.concat(QuayTools.grips(element).stream(), PlanTools.grips(layout, element).stream())
                .toList();
    }

    @Override
    public List<Operation> arrangements(List<Element> selection) {
        return List.of(
                Operation.of("Mirror left for right", () -> Mirroring.mirror(selection, true)),
                Operation.of("Mirror top for bottom", () -> Mirroring.mirror(selection, false)));
    }

    @Override
    public List<Operation> operations(List<Element> selection, Optional<Point> at) {
        List<Operation> operations = new ArrayList<>(PlanTools.operations(selection, at));
        List<FloatingStructure> structures = selection.isEmpty()
                ? layout.getStructures()
                : selection.stream()
                        .flatMap(element -> Elements.ancestor(element, FloatingStructure.class).stream())
                        .distinct()
                        .toList();
        List<FloatingStructure> bare =
                structures.stream().filter(MooringToolkit::hasBarePontoon).toList();
        if (!bare.isEmpty()) {
            operations.add(Operation.of("Add crossed lines", () -> bare.forEach(Lines::addCrossed))
                    .inToolBar());
        }
        List<BerthRow> loose = within(structures, BerthRow.class).stream()
                .filter(row -> row.getGroundChain() == null)
                .toList();
        if (!loose.isEmpty()) {
            operations.add(Operation.of("Add ground chains", () -> loose.forEach(GroundChains::addFor))
                    .inToolBar());
        }
        operations.addAll(QuayTools.operations(layout));
        operations.addAll(trials.operations(selection));
        if (!selection.isEmpty() && !structures.isEmpty() && !selection.equals(structures)) {
            operations.add(new Operation("Select its structure", true, () -> structures));
        }
        List<Berth> berths = within(selection, Berth.class);
        if (at.isPresent() && berths.stream().anyMatch(berth -> berth.getBoatClass() != boat())) {
            operations.add(Operation.of(
                    "Change to " + Names.of(boat()),
                    () -> berths.forEach(berth -> Berths.setBoatClass(berth, boat()))));
        }
        return operations;
    }

    /** Off the grid, which can be wider than a pier and would then decide the side. */
    private Element row(Gesture gesture) {
        Point start = gesture.pointer().minus(gesture.offset());
        return (Element)
                Berths.fill(layout, start, gesture.pointer(), boat()).get(0).eContainer();
    }

    private static boolean hasBarePontoon(FloatingStructure structure) {
        return structure.getPiles().isEmpty()
                && !structure.getLines().stream()
                        .map(MooringLine::getPontoon)
                        .collect(Collectors.toSet())
                        .containsAll(structure.getPontoons());
    }

    private static <T> List<T> within(List<? extends Element> elements, Class<T> type) {
        return elements.stream()
                .flatMap(element -> Elements.all(element, type).stream())
                .distinct()
                .toList();
    }

    /** Found by name, since a built-in class is replaced by the project's copy on first use. */
    private BoatClass boat() {
        List<BoatClass> available = Catalogues.available(Elements.project(layout), BoatClass.class);
        String name = chosenBoat == null ? Berths.USUAL_CLASS : chosenBoat.getName();
        return available.stream()
                .filter(boat -> boat.getName().equals(name))
                .findFirst()
                .orElse(available.get(0));
    }
}
