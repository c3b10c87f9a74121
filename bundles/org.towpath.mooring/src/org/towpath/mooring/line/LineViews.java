package org.towpath.mooring.line;

import java.util.ArrayList;
import java.util.List;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.mooring.formulas.catenary.LineSolver;
import org.towpath.mooring.formulas.catenary.SegmentedLine;
import org.towpath.mooring.keys.LineKeys;

/** A line's shape, its tension and its force against offset, for several places of its fairlead. The side view draws these. */
public final class LineViews {
    private static final int OFFSETS = 40;

    /** A place of the fairlead, from the anchor, in m. */
    public record Position(String name, double span, double height) {}

    private LineViews() {}

    /** Offsets count from the first position. One that is below the seabed is left out. */
    public static void write(Element line, LineMake make, List<Position> positions, ResultBuilder result) {
        String name = Names.of(line);
        Chart.Axis force = new Chart.Axis("Horizontal force", "kN");
        ChartBuilder shape = result.chart(
                LineKeys.SHAPE,
                "Shape of " + name,
                new Chart.Axis("From the anchor", "m"),
                new Chart.Axis("Above the anchor", "m"));
        ChartBuilder curve = result.chart(
                LineKeys.FORCE_OFFSET,
                "Force against offset of " + name,
                new Chart.Axis("Offset away from the anchor", "m"),
                force);
        ChartBuilder tension = result.chart(
                "tension",
                "Tension along " + name,
                new Chart.Axis("Length from the anchor", "m"),
                new Chart.Axis("Tension", "kN"));
        TableBuilder table = result.table(LineKeys.POSITIONS, "Side view of " + name)
                .text("name", "Position")
                .element(LineKeys.LINE, "Line")
                .number("span", "Span", "m", 2)
                .number("height", "Height", "m", 2)
                .number("horizontal", force.label(), "kN")
                .number(LineKeys.TENSION, "Greatest tension", "kN")
                .number(LineKeys.GROUNDED_LENGTH, "On the seabed", "m", 2);
        List<Position> possible = positions.stream()
                .filter(position -> position.height >= -make.clearance())
                .toList();
        LineSolver solver = make.solver();
        double greatest = 10
                * make.parts().stream()
                        .mapToDouble(part -> Math.abs(part.weight()) * part.length() + Math.abs(part.sinker()))
                        .sum();
        for (Position position : possible) {
            solver.solve(position.span, position.height);
            greatest = Math.max(greatest, 1.2 * solver.horizontal());
            table.row(
                    position.name,
                    line,
                    position.span,
                    position.height,
                    solver.horizontal() / 1000,
                    solver.tension() / 1000,
                    solver.grounded());
            List<SegmentedLine.Station> profile = make.profile(position.span, position.height);
            shape.series(
                    position.name,
                    Chart.Kind.LINE,
                    profile.stream().map(at -> new Point(at.x(), at.z())).toList());
            tension.series(
                    position.name,
                    Chart.Kind.LINE,
                    profile.stream()
                            .map(at -> new Point(at.along(), at.tension() / 1000))
                            .toList());
        }
        for (Position position : possible) {
            curve.series(
                    position.name, Chart.Kind.LINE, forceOffset(make, possible.get(0).span, position.height, greatest));
        }
    }

    /** From well before the span up to a force, with the points closest where the line comes taut. */
    private static List<Point> forceOffset(LineMake make, double span, double height, double force) {
        LineSolver solver = make.solver();
        double low = 0;
        double high = 2 * Math.max(span, make.length());
        for (int halving = 0; halving < 30; halving++) {
            solver.solve((low + high) / 2, height);
            if (solver.horizontal() > force) {
                high = (low + high) / 2;
            } else {
                low = (low + high) / 2;
            }
        }
        double start = Math.max(0, Math.min(span, low) - 0.1 * make.length());
        List<Point> points = new ArrayList<>();
        for (int step = OFFSETS; step >= 0; step--) {
            double at = Math.max(0, low - (low - start) * Math.pow((double) step / OFFSETS, 3));
            solver.solve(at, height);
            points.add(new Point(at - span, solver.horizontal() / 1000));
        }
        return points;
    }
}
