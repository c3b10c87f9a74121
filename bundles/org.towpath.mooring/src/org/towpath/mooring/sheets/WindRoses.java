package org.towpath.mooring.sheets;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.towpath.analysis.Table;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.Style;
import org.towpath.drawing.Ticks;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.keys.ForceKeys;

/** For each body, the gust that its mooring can stand from every direction, against the design gust. North is up. */
public final class WindRoses {
    public static final Sheet<MooringLayout> SHEET = new Sheet<>(
            "mooring.roses", "Wind roses", MooringLayout.class, (layout, results, settings) -> draw(layout, results));

    private static final Style LIMIT = new Style(Colour.PASSED, 2, Style.Dash.SOLID, Colour.PASSED.faded(0.15));
    private static final Style DESIGN = Style.line(Colour.INK, 2).dashed(Style.Dash.DASHED);
    private static final Style SHORT = Style.line(Colour.FAILED, 3);
    private static final double PITCH = 2.7;

    private WindRoses() {}

    private static Drawing draw(MooringLayout layout, Results results) {
        Drawing drawing = new Drawing();
        drawing.setUnitless();
        List<MooredBody> bodies = Elements.all(layout, MooredBody.class).stream()
                .filter(body -> results.find(body, ForceKeys.ROSE).isPresent())
                .toList();
        if (bodies.isEmpty()) {
            drawing.setHint("Run the mooring envelope (F9) to see the wind that each body can stand.");
            return drawing;
        }
        // Windows and sheets are about half as wide again as they are high.
        int columns = (int) Math.ceil((double) bodies.size() / Math.round(Math.sqrt(bodies.size() / 1.5)));
        boolean cut = false;
        for (int i = 0; i < bodies.size(); i++) {
            cut |= rose(
                    drawing.item(bodies.get(i)),
                    results.find(bodies.get(i), ForceKeys.ROSE).orElseThrow().keyedRows(),
                    new Point(i % columns, -Math.floorDiv(i, columns)).times(PITCH));
        }
        // For the points of the compass, and the names under the last row.
        Bounds roses = drawing.extent();
        drawing.include(new Bounds(roses.minX() - 0.12, roses.minY() - 0.3, roses.maxX() + 0.12, roses.maxY() + 0.12));
        drawing.explain("Gust that it can stand" + (cut ? ", cut off at the rim" : ""), Style.line(Colour.PASSED, 2));
        drawing.explain("Design gust", DESIGN);
        drawing.explain("Shortfall", SHORT);
        return drawing;
    }

    /** Returns whether it can stand more than the rim shows. */
    private static boolean rose(Item item, List<Table.Row> rows, Point centre) {
        double design = rows.stream()
                .mapToDouble(row -> row.get(ForceKeys.DESIGN_GUST))
                .max()
                .orElse(0);
        DoubleSummaryStatistics stands = rows.stream()
                .mapToDouble(row -> row.get(ForceKeys.LIMITING_GUST))
                .summaryStatistics();
        double least = stands.getMin();
        double rim = 10
                * Math.ceil(Math.max(
                                10, Math.min(1.5 * Math.max(design, least), Math.max(1.5 * design, stands.getMax())))
                        / 10);
        Lettering small = Lettering.SMALL.in(Colour.MUTED);
        for (double speed : Ticks.between(1, rim, Ticks.step(rim / 4))) {
            item.line(Style.line(Colour.RULE, 1), Outlines.arc(centre, speed / rim, 0, 360, 72))
                    .label(Label.at(
                                    centre.plus(Point.polar(speed / rim, 45)),
                                    Numbers.display(speed, "m/s"),
                                    Label.Placing.ON)
                            .set(small)
                            .ranked(Label.DETAIL));
        }
        item.line(Style.line(Colour.MUTED, 1), Outlines.arc(centre, 1, 0, 360, 72));
        for (int quarter = 0; quarter < 4; quarter++) {
            item.line(Style.line(Colour.RULE, 1), centre, centre.plus(Point.polar(1, 90 * quarter)))
                    .label(Label.at(
                                    centre.plus(Point.polar(1.09, 90 * quarter)),
                                    "ENWS".substring(quarter, quarter + 1),
                                    Label.Placing.ON)
                            .set(small));
        }
        List<Point> limits = new ArrayList<>();
        List<Point> designs = new ArrayList<>();
        for (Table.Row row : rows) {
            double angle = 90 - row.get(ForceKeys.DIRECTION);
            Point limit = centre.plus(Point.polar(Math.min(1, row.get(ForceKeys.LIMITING_GUST) / rim), angle));
            Point wanted = centre.plus(Point.polar(row.get(ForceKeys.DESIGN_GUST) / rim, angle));
            limits.add(limit);
            designs.add(wanted);
            if (row.get(ForceKeys.LIMITING_GUST) < row.get(ForceKeys.DESIGN_GUST)) {
                item.line(SHORT, limit, wanted);
            }
        }

        item.polygon(LIMIT, limits)
                .polygon(DESIGN, designs)
                .label(Label.at(
                                centre.plus(0, -1.16),
                                Names.of(item.element().orElseThrow()) + ": " + Numbers.fixed(least, 1)
                                        + " m/s at the least",
                                Label.Placing.BELOW)
                        .set(Lettering.NORMAL.strong())
                        .ranked(Label.HEADING));
        return stands.getMax() > rim;
    }
}
