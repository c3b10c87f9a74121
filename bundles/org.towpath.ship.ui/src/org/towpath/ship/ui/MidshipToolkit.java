package org.towpath.ship.ui;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.towpath.diagram.Controls;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Grip;
import org.towpath.diagram.Maker;
import org.towpath.diagram.Operation;
import org.towpath.diagram.Toolkit;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.LongitudinalKind;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.ShipPackage;
import org.towpath.model.ship.SteelProfile;
import org.towpath.ship.edit.HullPlates;
import org.towpath.ship.edit.Longitudinals;
import org.towpath.ui.session.Session;

/** The tools, handles and commands of a midship section. Either half can be worked on. */
public final class MidshipToolkit implements Toolkit {
    private final Session session;
    private final MidshipSection section;

    /** By name, since a built-in profile is replaced by the project's copy on first use. */
    private final Map<LongitudinalKind, String> chosen = new EnumMap<>(LongitudinalKind.class);

    public MidshipToolkit(Session session, MidshipSection section) {
        this.session = session;
        this.section = section;
    }

    @Override
    public Map<String, List<Maker>> palette() {
        Map<String, List<Maker>> drawers = new LinkedHashMap<>();
        drawers.put(
                "Plates",
                List.of(
                        plate("Bottom", PlateRole.BOTTOM),
                        plate("Side", PlateRole.SIDE),
                        plate("Deck", PlateRole.DECK),
                        plate("Bulkhead", PlateRole.BULKHEAD),
                        plate("Inner bottom", PlateRole.INNER_BOTTOM)));
        drawers.put(
                "Longitudinals",
                List.of(
                        member("Stiffener", LongitudinalKind.STIFFENER),
                        new Maker(
                                "Row of stiffeners",
                                ShipPackage.Literals.LONGITUDINAL,
                                Maker.Kind.DRAG,
                                "Drag along a plate to stiffen it about every 0.5 m, or click to stiffen all of it.",
                                gesture -> Longitudinals.fill(
                                        section,
                                        snapped(gesture.start(), gesture),
                                        snapped(gesture.end(), gesture),
                                        profile(LongitudinalKind.STIFFENER))),
                        member("Girder", LongitudinalKind.GIRDER)));
        return drawers;
    }

    @Override
    public void addControls(Composite bar, BiConsumer<String, Double> settings) {
        for (LongitudinalKind kind : LongitudinalKind.VALUES) {
            Controls.choice(
                    session,
                    bar,
                    "The profile of new " + kind.getLiteral() + "s",
                    this::profiles,
                    () -> profile(kind),
                    profile -> chosen.put(kind, profile.getName()));
        }
    }

    @Override
    public void move(List<Element> selection, Gesture gesture) {
        Point offset =
                gesture.start().x() < -gesture.reach() ? SectionGeometry.mirrored(gesture.offset()) : gesture.offset();
        List<HullPlate> plates = only(selection, HullPlate.class);
        HullPlates.shift(plates, offset);
        only(selection, Longitudinal.class).stream()
                .filter(member -> !plates.contains(SectionGeometry.plate(member)))
                .forEach(member -> Longitudinals.shift(member, offset));
    }

    @Override
    public List<Grip> grips(Element element) {
        if (!(element instanceof HullPlate plate)) {
            return List.of();
        }
        Segment line = SectionGeometry.line(plate);
        return List.of(
                Grip.moving(
                        line.start(),
                        "Move the plate's start",
                        gesture -> HullPlates.moveEnd(plate, true, snapped(gesture.end(), gesture), gesture.shift())),
                Grip.moving(
                        line.end(),
                        "Move the plate's end",
                        gesture -> HullPlates.moveEnd(plate, false, snapped(gesture.end(), gesture), gesture.shift())));
    }

    @Override
    public Element whole(Element element) {
        return element instanceof Longitudinal member ? SectionGeometry.plate(member) : element;
    }

    @Override
    public List<Operation> operations(List<Element> selection, Optional<Point> at) {
        List<Operation> operations = new ArrayList<>();
        List<HullPlate> plates = only(selection, HullPlate.class);
        if (!plates.isEmpty()) {
            operations.add(Operation.of("Thicker", () -> plates.forEach(plate -> HullPlates.thicken(plate, 1)))
                    .inToolBar());
            operations.add(Operation.of("Thinner", () -> plates.forEach(plate -> HullPlates.thicken(plate, -1)))
                    .inToolBar());
            operations.add(Operation.of(
                            "Stiffen",
                            () -> plates.forEach(
                                    plate -> Longitudinals.fill(plate, profile(LongitudinalKind.STIFFENER))))
                    .inToolBar());
        }
        List<Longitudinal> members = only(selection, Longitudinal.class);
        if (!members.isEmpty()) {
            operations.add(Operation.of(
                            "Use chosen profile",
                            () -> members.forEach(
                                    member -> Longitudinals.setProfile(member, profile(member.getKind()))))
                    .inToolBar());
            operations.add(Operation.of(
                    "Put on the other face", () -> members.forEach(member -> member.setOutside(!member.isOutside()))));
        }
        if (!HullPlates.fitsShip(section)) {
            operations.add(Operation.of("Fit to the ship", () -> HullPlates.fitToShip(section))
                    .inToolBar());
        }
        return operations;
    }

    private Maker plate(String label, PlateRole role) {
        return new Maker(
                label,
                ShipPackage.Literals.HULL_PLATE,
                Maker.Kind.DRAG,
                "Drag from one edge to the other, or click for one that spans the hull. It is mirrored about the centreline.",
                gesture -> List.of(
                        gesture.isClick()
                                ? HullPlates.addThrough(section, role, snapped(gesture.start(), gesture))
                                : HullPlates.add(
                                        section,
                                        role,
                                        snapped(gesture.start(), gesture),
                                        snapped(gesture.end(), gesture))));
    }

    private Maker member(String label, LongitudinalKind kind) {
        return new Maker(
                label,
                ShipPackage.Literals.LONGITUDINAL,
                Maker.Kind.CLICK,
                "Click near a plate. Choose the profile above the drawing.",
                gesture -> List.of(Longitudinals.add(section, gesture.pointer(), gesture.end(), kind, profile(kind))));
    }

    private Point snapped(Point point, Gesture gesture) {
        return HullPlates.snapped(section, point, gesture.reach());
    }

    private List<SteelProfile> profiles() {
        return Catalogues.available(Elements.project(section), SteelProfile.class);
    }

    private SteelProfile profile(LongitudinalKind kind) {
        String name = chosen.getOrDefault(kind, Longitudinals.usualProfile(kind));
        List<SteelProfile> available = profiles();
        return available.stream()
                .filter(profile -> profile.getName().equals(name))
                .findFirst()
                .orElse(available.get(0));
    }

    private static <T> List<T> only(List<Element> selection, Class<T> type) {
        return selection.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
