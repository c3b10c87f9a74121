package org.towpath.mooring.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Table;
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
import org.towpath.mooring.keys.ForceKeys;

/** Where the bodies of a layout lie in its shown case, and the forces then. Without a solved case all is as drawn. */
final class ShownPositions {
    private static final CheckKey SHOWN_USE = new CheckKey("shownUse", "Shown case");

    private record Shift(Point offset, double yaw) {}

    private final Map<String, Shift> shifts = new HashMap<>();
    private final Map<String, Double> forces = new HashMap<>();
    private final Map<String, Check> checks = new HashMap<>();
    private final ShownCase shown;
    private final boolean forBuilders;

    ShownPositions(MooringLayout layout, Results results, Settings settings) {
        forBuilders = settings.isAtRest();
        shown = forBuilders ? null : layout.getShown();
        if (shown == null) {
            return;
        }
        for (MooredBody body : Stream.<MooredBody>concat(layout.getStructures().stream(), layout.getVessels().stream())
                .toList()) {
            for (Table.Row row : rows(results, body, ForceKeys.SHOWN_BODIES)) {
                shifts.put(
                        row.get(ForceKeys.BODY).id(),
                        new Shift(new Point(row.get(ForceKeys.DX), row.get(ForceKeys.DY)), row.get(ForceKeys.YAW)));
            }
            for (Table.Row row : rows(results, body, ForceKeys.SHOWN_FORCES)) {
                ElementRef holder = row.get(ForceKeys.HOLDER);
                row.find(ForceKeys.FORCE).ifPresent(force -> forces.put(holder.id(), force));
                row.find(ForceKeys.UTILISATION)
                        .filter(percent -> !results.hasError(body))
                        .ifPresent(percent -> checks.put(
                                holder.id(), new Check(SHOWN_USE, holder, percent, 100, "%", Optional.empty())));
            }
        }
    }

    private static List<Table.Row> rows(Results results, MooredBody body, ResultKey<Table> table) {
        return results.find(body, table).map(Table::keyedRows).orElse(List.of());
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
