package org.towpath.mooring.ui;

import java.util.List;
import org.towpath.diagram.Grip;
import org.towpath.diagram.Maker;
import org.towpath.diagram.Operation;
import org.towpath.diagram.plan.PlanTools;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.model.mooring.QuayLine;
import org.towpath.mooring.edit.Quays;

/** Tools and handles for vessels alongside. */
final class QuayTools {
    private QuayTools() {}

    static List<Maker> makers(MooringLayout layout) {
        return List.of(
                new Maker(
                        "Vessel alongside",
                        MooringPackage.Literals.MOORED_VESSEL,
                        Maker.Kind.DRAG,
                        "Press where its middle lies, and drag towards its bow. Choose the vessel in Properties.",
                        gesture -> List.of(Quays.addVessel(
                                layout,
                                gesture.start(),
                                gesture.isClick() ? 0 : gesture.offset().angle()))),
                new Maker(
                        "Quay line",
                        MooringPackage.Literals.QUAY_LINE,
                        Maker.Kind.DRAG,
                        "Drag from a vessel to a bollard, or to where a new one goes.",
                        gesture -> List.of(Quays.addLine(layout, gesture.start(), gesture.end()))),
                new Maker(
                        "Bollard",
                        MooringPackage.Literals.BOLLARD,
                        Maker.Kind.CLICK,
                        "Click on the quay.",
                        gesture -> List.of(Quays.addBollard(layout, gesture.end()))),
                new Maker(
                        "Fender",
                        MooringPackage.Literals.FENDER,
                        Maker.Kind.CLICK,
                        "Click where its face meets the hull.",
                        gesture -> List.of(Quays.addFender(layout, gesture.end()))));
    }

    static List<Grip> grips(Element element) {
        if (element instanceof MooredVessel vessel && vessel.getVessel() != null) {
            return List.of(PlanTools.turning(
                    MooringGeometry.frame(vessel),
                    VesselParticulars.of(vessel.getVessel()).length() / 2,
                    degrees -> vessel.setHeading(Positions.heading(vessel.getHeading() + degrees))));
        }
        if (element instanceof QuayLine line && line.getBollard() != null) {
            Segment plan = MooringGeometry.plan(line);
            return List.of(
                    Grip.moving(plan.start(), "Make the line fast", gesture -> Quays.reattach(line, gesture.end())),
                    Grip.moving(
                            plan.end(), "Lead it to another bollard", gesture -> Quays.lead(line, gesture.pointer())));
        }
        return List.of();
    }

    static List<Operation> operations(MooringLayout layout) {
        List<MooredVessel> loose = layout.getVessels().stream()
                .filter(vessel -> vessel.getLines().isEmpty() && vessel.getVessel() != null)
                .toList();
        return loose.isEmpty()
                ? List.of()
                : List.of(Operation.of("Add lines and fenders", () -> loose.forEach(Quays::moor))
                        .inToolBar());
    }
}
