package org.towpath.report.pdf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.report.Report;
import org.towpath.report.print.Fonts;

/** Sets a report's first page: logo, title, description, and the title block with room to sign. */
final class Cover {
    private Cover() {}

    static void set(Flow flow, Report report) {
        flow.add(new Flow.Band(
                200,
                (surface, corner) -> report.options().logo().ifPresent(logo -> {
                    double width = Math.min(260, 100.0 * logo.width() / logo.height());
                    surface.fitted(new Bounds(Flow.RIGHT - width, corner.y(), Flow.RIGHT, corner.y() + 100), logo);
                })));
        flow.text("DESIGN CALCULATION", new Lettering(15, true, Colour.ACCENT), 0)
                .forEach(flow::add);
        flow.text(report.title(), new Lettering(36, true, Colour.INK), 0).forEach(flow::add);
        flow.add(Flow.rule(28, Colour.ACCENT, 3));
        flow.text(report.description(), PdfReport.BODY, 0).forEach(flow::add);
        Map<String, String> entries = new LinkedHashMap<>(report.titleBlock());
        entries.put("Designer's signature and date", "\n");
        entries.put("Checker's signature and date", "\n");
        List<String> labels = List.copyOf(entries.keySet());
        List<Flow.Band> rows = IntStream.range(0, (labels.size() + 1) / 2)
                .mapToObj(row ->
                        titleRow(flow.fonts(), labels.subList(2 * row, Math.min(labels.size(), 2 * row + 2)), entries))
                .toList();
        flow.gap(Math.max(
                20, flow.room() - rows.stream().mapToDouble(Flow.Band::height).sum() - 1));
        rows.forEach(flow::add);
    }

    private static Flow.Band titleRow(Fonts fonts, List<String> labels, Map<String, String> entries) {
        double width = Flow.WIDTH / 2;
        List<List<String>> values = labels.stream()
                .map(label -> fonts.lines(entries.get(label), PdfReport.BODY, width - 16))
                .toList();
        double height = 28
                + PdfReport.BODY.lineHeight()
                        * values.stream().mapToInt(List::size).max().orElse(1);
        return new Flow.Band(height, (surface, corner) -> {
            for (int i = 0; i < labels.size(); i++) {
                Point at = corner.plus(i * width, 0);
                surface.box(new Bounds(at.x(), at.y(), at.x() + width, at.y() + height), Style.line(Colour.INK, 1));
                surface.textFrom(at.plus(8, 12), labels.get(i), PdfReport.MARGIN);
                surface.lines(at.plus(8, 21), values.get(i), PdfReport.BODY, PdfReport.BODY.lineHeight());
            }
        });
    }
}
