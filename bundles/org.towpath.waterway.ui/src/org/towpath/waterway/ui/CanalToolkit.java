package org.towpath.waterway.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Grip;
import org.towpath.diagram.Operation;
import org.towpath.diagram.Toolkit;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Sizes;
import org.towpath.model.geometry.Point;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.ui.session.Session;
import org.towpath.waterway.edit.CanalEdits;
import org.towpath.waterway.sheets.CanalSheet;

/** Shapes a canal's section, by its handles or by dragging the bed or a bank. */
record CanalToolkit(Session session, Canal canal) implements Toolkit {
    @Override
    public void addControls(Composite bar, BiConsumer<String, Double> settings) {
        WaterwayToolkits.vesselChoice(session, bar, canal, canal::getDesignVessel, canal::setDesignVessel);
    }

    @Override
    public void move(List<Element> selection, Gesture gesture) {
        Point from = gesture.start();
        Point offset = gesture.pointer().minus(from);
        if (Math.abs(from.x()) > canal.getBottomWidth() / 2) {
            Sizes.set(
                    canal,
                    WaterwayPackage.Literals.CANAL__BOTTOM_WIDTH,
                    canal.getBottomWidth()
                            + 2 * Math.signum(from.x()) * gesture.offset().x());
        } else {
            Sizes.set(canal, WaterwayPackage.Literals.CANAL__DEPTH, canal.getDepth() - gesture.rounded(offset.y(), 1));
        }
    }

    @Override
    public List<Grip> grips(Element element) {
        double depth = canal.getDepth();
        double toe = canal.getBottomWidth() / 2;
        double height = depth + CanalSheet.FREEBOARD;
        List<Grip> grips = new ArrayList<>(List.of(Grip.sizing(
                new Point(0, -depth),
                "Change the depth",
                canal,
                WaterwayPackage.Literals.CANAL__DEPTH,
                gesture -> gesture.rounded(-gesture.pointer().y(), 1))));
        for (int side : new int[] {1, -1}) {
            grips.add(Grip.sizing(
                    new Point(side * toe, -depth),
                    "Change the bottom width",
                    canal,
                    WaterwayPackage.Literals.CANAL__BOTTOM_WIDTH,
                    gesture -> 2 * side * gesture.end().x()));
            grips.add(Grip.sizing(
                    new Point(side * (toe + canal.getBankSlope() * height), CanalSheet.FREEBOARD),
                    "Change the banks' slope",
                    canal,
                    WaterwayPackage.Literals.CANAL__BANK_SLOPE,
                    gesture -> gesture.rounded((side * gesture.pointer().x() - toe) / height, 1)));
        }
        return grips;
    }

    @Override
    public List<Operation> operations(List<Element> selection, Optional<Point> at) {
        return WaterwayToolkits.fitting(canal.getDesignVessel(), () -> CanalEdits.fit(canal));
    }
}
