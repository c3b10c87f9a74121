package org.towpath.sirius;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.geometry.Point;
import org.towpath.sirius.host.Pointer;

/**
 * A click or a drag with a tool, in the plan's metres.
 *
 * @param before the click before, at which an edge was started
 * @param reach how near counts as the same place
 */
public record Gesture(Point before, Point start, Point end, double reach) {
    private static final double REACH_PIXELS = 8;

    /** The one that is using a tool on a diagram or one of its shapes; empty if the keys are. */
    static Optional<Gesture> on(EObject view) {
        return Pointer.stroke()
                .flatMap(stroke -> Board.of(EcoreUtil.getRootContainer(view))
                        .map(Board::plan)
                        .map(plan -> new Gesture(
                                plan.toMetres(stroke.before()),
                                plan.toMetres(stroke.press()),
                                plan.toMetres(stroke.release()),
                                REACH_PIXELS / plan.scaleX())));
    }

    boolean isClick() {
        return start.distanceTo(end) < reach;
    }
}
