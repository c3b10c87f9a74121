package org.towpath.port.ui;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.towpath.diagram.Controls;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Grip;
import org.towpath.diagram.Toolkit;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Port;
import org.towpath.model.port.PortPackage;
import org.towpath.model.port.Quay;
import org.towpath.model.port.QuayWallType;
import org.towpath.port.edit.Facilities;
import org.towpath.ui.session.Session;

/** The handles and the choice of wall in a quay's cross-section. */
record SectionToolkit(Session session, Quay quay) implements Toolkit {
    @Override
    public void addControls(Composite bar, BiConsumer<String, Double> settings) {
        Project project = Elements.project(quay);
        Controls.choice(
                session,
                bar,
                "The type of wall",
                () -> Catalogues.available(project, QuayWallType.class),
                quay::getWallType,
                type -> session.edit("Change the wall", () -> quay.setWallType(Catalogues.use(project, type))));
    }

    @Override
    public void moveScenery(Element owner, Gesture gesture) {
        Facilities.shiftCranes(
                quay, gesture.rounded(gesture.pointer().x() - gesture.start().x(), 1));
    }

    @Override
    public List<Grip> grips(Element element) {
        if (quay.getBasin() == null || element != quay && element != quay.getBasin()) {
            return List.of();
        }
        Port port = PortGeometry.port(quay);
        double top = port.getTerrainLevel();
        return List.of(
                Grip.sizing(
                        new Point(-3, -quay.getBasin().getDepth()),
                        "Dredge the basin",
                        quay.getBasin(),
                        PortPackage.Literals.BASIN__DEPTH,
                        gesture -> -level(gesture)),
                Grip.sizing(
                        new Point(PortGeometry.slopeRun(quay), top),
                        "Raise the terrain",
                        port,
                        PortPackage.Literals.PORT__TERRAIN_LEVEL,
                        gesture -> level(gesture)),
                Grip.sizing(
                        new Point(PortGeometry.craneOffset(quay), top),
                        "Move the cranes",
                        quay,
                        PortPackage.Literals.QUAY__CRANE_SETBACK,
                        gesture -> inland(gesture)),
                Grip.sizing(
                        new Point(PortGeometry.apronBack(quay), top),
                        "Widen the apron",
                        quay,
                        PortPackage.Literals.QUAY__APRON_WIDTH,
                        gesture -> inland(gesture)));
    }

    private static double level(Gesture gesture) {
        return gesture.rounded(gesture.pointer().y(), 1);
    }

    private double inland(Gesture gesture) {
        return gesture.rounded(gesture.pointer().x() - PortGeometry.slopeRun(quay), 1);
    }
}
