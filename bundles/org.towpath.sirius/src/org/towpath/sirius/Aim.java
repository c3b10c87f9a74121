package org.towpath.sirius;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.drawing.View;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.sirius.host.Foreign;
import org.towpath.sirius.look.Scene;

/**
 * A shape takes clicks all over its box, and the box of a turned boat covers its neighbours. So just before GEF sees a
 * press, the pictures that it misses are put behind the one that it hits. Only the figures move, not the saved diagram.
 */
public final class Aim {
    /** A shape narrower than this, in pixels, is hidden by its own handles when it is selected. */
    private static final int SMALL = 20;

    private Aim() {}

    /** GMF's views whose boxes hold a pixel: the one that it is meant for, then the rest. Empty if it hits nothing. */
    public static List<EObject> at(EObject diagram, Point pixel) {
        return Board.of(diagram)
                .filter(board -> board.subject() instanceof MooringLayout)
                .map(board -> at(board, pixel))
                .orElse(List.of());
    }

    static void take(Object viewer, Point pixel) {
        if (Foreign.call(Foreign.call(viewer, "getContents"), "getModel") instanceof EObject notation) {
            Map<?, ?> parts = (Map<?, ?>) Foreign.call(viewer, "getEditPartRegistry");
            List<?> under = at(EcoreUtil.getRootContainer(notation), pixel).stream()
                    .map(parts::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!under.isEmpty()) {
                Object hit = Foreign.call(under.get(0), "getFigure");
                under.stream().skip(1).forEach(part -> putBehind(Foreign.call(part, "getFigure"), hit));
                uncover(viewer, under.get(0), hit);
            }
        }
    }

    /** Handles cannot drag. Without them, the press selects the shape again and can. */
    private static void uncover(Object viewer, Object part, Object figure) {
        if ((Integer) Foreign.call(Foreign.call(figure, "getBounds"), "width") < SMALL
                && List.of(part).equals(Foreign.call(viewer, "getSelectedEditParts"))) {
            Foreign.call(viewer, "deselect", part);
        }
    }

    private static List<EObject> at(Board board, Point pixel) {
        Scene scene = Scene.of(board.subject());
        View plan = board.plan();
        List<Shown> under = board.shown().stream()
                .filter(shown ->
                        shown.look().box().filter(box -> box.contains(pixel)).isPresent())
                .filter(shown -> !Boolean.FALSE.equals(Foreign.get(shown.node(), "visible")))
                .toList();
        return under.stream()
                .filter(shown -> !shown.look().isPicture() || scene.isHit(shown.target(), plan, pixel))
                .min(Comparator.comparingDouble(Shown::area))
                .map(hit -> Stream.concat(Stream.of(hit), under.stream())
                        .map(Shown::node)
                        .distinct()
                        .toList())
                .orElse(List.of());
    }

    private static void putBehind(Object figure, Object other) {
        Object pane = Foreign.call(figure, "getParent");
        List<?> stack = (List<?>) Foreign.call(pane, "getChildren");
        int place = stack.indexOf(other);
        Object box = Foreign.call(Foreign.call(pane, "getLayoutManager"), "getConstraint", figure);
        if (place >= 0 && stack.indexOf(figure) > place && box != null) {
            Foreign.call(pane, "add", figure, box, place);
        }
    }
}
