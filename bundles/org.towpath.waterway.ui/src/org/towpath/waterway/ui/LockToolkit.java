package org.towpath.waterway.ui;

import java.util.ArrayList;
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
import org.towpath.model.core.Element;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Culverts;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.MitreGate;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.ui.session.Session;
import org.towpath.waterway.edit.LockEdits;
import org.towpath.waterway.sheets.LockLayout;
import org.towpath.waterway.sheets.LockSheet;

/** Sizes a lock by its handles, and steps through its filling. */
record LockToolkit(Session session, Lock lock) implements Toolkit {
    @Override
    public Map<String, List<Maker>> palette() {
        return Map.of(
                "Lock",
                List.of(new Maker(
                        "Chamber",
                        WaterwayPackage.Literals.CHAMBER,
                        Maker.Kind.CLICK,
                        "Click to add a parallel chamber.",
                        gesture -> List.of(LockEdits.addChamber(lock)))));
    }

    @Override
    public void addControls(Composite bar, BiConsumer<String, Double> settings) {
        WaterwayToolkits.vesselChoice(session, bar, lock, lock::getDesignVessel, lock::setDesignVessel);
        Controls.slider(bar, "Filling", LockSheet.USUAL_TIME, share -> settings.accept(LockSheet.TIME, share));
    }

    /** The section hangs from the top of its walls, so the lift and the depth grow downwards. */
    @Override
    public List<Grip> grips(Element element) {
        LockLayout layout = new LockLayout(lock);
        Chamber main = layout.main();
        List<Grip> grips = new ArrayList<>();
        if ((element == lock ? main : element) instanceof Chamber chamber) {
            double axis = layout.axis(chamber);
            grips.add(Grip.sizing(
                    new Point(chamber.getLength(), axis),
                    "Change the length",
                    chamber,
                    WaterwayPackage.Literals.CHAMBER__LENGTH,
                    gesture -> gesture.rounded(gesture.pointer().x(), 0)));
            grips.add(Grip.sizing(
                    new Point(chamber.getLength() / 2, axis + chamber.getWidth() / 2),
                    "Change the width",
                    chamber,
                    WaterwayPackage.Literals.CHAMBER__WIDTH,
                    gesture -> gesture.rounded(2 * (gesture.pointer().y() - axis), 1)));
        }
        if (element == main || element == lock) {
            double floor = layout.y(0);
            double low = layout.y(main.getDepth());
            double depth = main.getDepth();
            double lift = lock.getLift();
            grips.add(Grip.sizing(
                    new Point(main.getLength() / 2, floor),
                    "Change the depth",
                    main,
                    WaterwayPackage.Literals.CHAMBER__DEPTH,
                    gesture -> depth + below(floor, layout, gesture)));
            grips.add(Grip.sizing(
                    new Point(layout.right(main) - 4, low),
                    "Change the lift",
                    lock,
                    WaterwayPackage.Literals.LOCK__LIFT,
                    gesture -> lift + below(low, layout, gesture)));
        }
        if (element instanceof MitreGate gate) {
            double hinge = layout.upperGate();
            double half = main.getWidth() / 2 + LockGeometry.recessDepth(main);
            grips.add(Grip.sizing(
                    new Point(hinge - half * Math.tan(Math.toRadians(gate.getMitreAngle())), 0),
                    "Change the mitre angle",
                    gate,
                    WaterwayPackage.Literals.MITRE_GATE__MITRE_ANGLE,
                    gesture -> gesture.rounded(
                            Math.toDegrees(Math.atan2(hinge - gesture.pointer().x(), half)), 0)));
        }
        return grips;
    }

    @Override
    public List<Operation> operations(List<Element> selection, Optional<Point> at) {
        List<Operation> operations =
                new ArrayList<>(WaterwayToolkits.fitting(lock.getDesignVessel(), () -> LockEdits.fit(lock)));
        boolean prominent = selection.contains(lock.getFilling());
        operations.add(
                lock.getFilling() instanceof Culverts
                        ? new Operation("Fill under the gate", prominent, () -> List.of(LockEdits.fillUnderGate(lock)))
                        : new Operation(
                                "Fill through culverts", prominent, () -> List.of(LockEdits.fillByCulverts(lock))));
        return operations;
    }

    /** How many metres of the section the pointer is below a line. */
    private static double below(double y, LockLayout layout, Gesture gesture) {
        return gesture.rounded((y - gesture.pointer().y()) / layout.exaggeration(), 1);
    }
}
