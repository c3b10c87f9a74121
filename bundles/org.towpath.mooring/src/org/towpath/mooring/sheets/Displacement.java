package org.towpath.mooring.sheets;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Settings;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Positioned;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.ShownCase;

/** Where the bodies of a layout lie in its shown case, and the forces then. Without a solved case all is as drawn. */
final class Displacement {
    private record Shift(Point offset, double yaw) {}

    private final Map<String, Shift> shifts = new HashMap<>();
    private final Map<String, Double> forces = new HashMap<>();
    private final Map<String, Check> checks = new HashMap<>();
    private final ShownCase shown;
    private final boolean forBuilders;

    Displacement(MooringLayout layout, Results results, Settings settings) {
        forBuilders = settings.isAtRest();
        shown = forBuilders ? null : layout.getShown();
        if (shown == null) {
            return;
        }
        for (MooredBody body : Stream.<MooredBody>concat(layout.getStructures().stream(), layout.getVessels().stream())
                .toList()) {
            results.table(body, "shownBodies")
                    .ifPresent(table -> table.rows()
                            .forEach(row -> shifts.put(
                                    ((ElementRef) row.get(0)).id(),
                                    new Shift(new Point((Double) row.get(1), (Double) row.get(2)), (Double)
                                            row.get(3)))));
            results.table(body, "shownForces")
                    .ifPresent(table -> table.rows().forEach(row -> {
                        ElementRef holder = (ElementRef) row.get(0);
                        forces.put(holder.id(), (Double) row.get(1));
                        if (!results.hasError(body) && row.get(2) instanceof Double percent) {
                            checks.put(
                                    holder.id(), new Check("Shown case", holder, percent, 100, "%", Optional.empty()));
                        }
                    }));
        }
    }

    Optional<ShownCase> shown() {
        return Optional.ofNullable(shown);
    }

    /** A drawing that is issued names the lines, and leaves their forces to the report. */
    boolean isForBuilders() {
        return forBuilders;
    }

    boolean moves(Element body) {
        return body != null && shifts.containsKey(body.getId());
    }

    /** Where a point of a pontoon or a vessel has gone; null stands for the shore. */
    Point of(Positioned body, Point drawn) {
        if (!moves(body)) {
            return drawn;
        }
        Shift shift = shifts.get(body.getId());
        return Point.of(body)
                .plus(shift.offset)
                .plus(drawn.minus(Point.of(body)).rotated(shift.yaw));
    }

    Frame of(Positioned body, Frame drawn) {
        return moves(body)
                ? new Frame(of(body, drawn.origin()), drawn.heading() + shifts.get(body.getId()).yaw)
                : drawn;
    }

    /** The element's use in the shown case, or else its worst check. */
    Optional<Check> check(Element element, Optional<Check> worst) {
        return Optional.ofNullable(checks.get(element.getId())).or(() -> worst);
    }

    /** Its force in the shown case, or else its worst utilisation, on a line of its own. */
    String figure(Element element, Optional<Check> worst) {
        Double force = forces.get(element.getId());
        return force == null
                ? worst.map(check -> "\n" + check.utilisationText()).orElse("")
                : "\n" + Numbers.fixed(force, force < 10 ? 1 : 0) + " kN";
    }
}
