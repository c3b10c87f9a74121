package org.towpath.report.export;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.drawing.Ticks;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Painter;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.Release;
import org.towpath.model.core.Project;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.report.Composer;
import org.towpath.report.print.Fonts;
import org.towpath.report.print.Pdf;
import org.towpath.report.print.PdfSurface;

/** One diagram on one PDF page, at a true scale, with a frame and a title block. */
final class DrawingSheet {
    private static final double MILLIMETRE = Pdf.PIXELS_PER_MILLIMETRE;
    private static final double BORDER = 10 * MILLIMETRE;
    private static final double FILING_EDGE = 20 * MILLIMETRE;
    private static final double ROW = 9 * MILLIMETRE;
    private static final double BLOCK_WIDTH = 180 * MILLIMETRE;
    private static final Lettering LABEL = new Lettering(9, false, Colour.MUTED);
    private static final Style RULE = Style.line(Colour.INK, 1);
    /** A sheet and the scale on it. */
    private record Layout(Paper paper, boolean upright, double scale) {
        Bounds frame() {
            Point size = paper.size(upright).times(MILLIMETRE);
            return new Bounds(FILING_EDGE, BORDER, size.x() - BORDER, size.y() - BORDER);
        }

        /** Beside the title block, above the program's name. */
        Bounds notes() {
            return new Bounds(
                    frame().minX() + 10, window().maxY() + 6, frame().maxX() - BLOCK_WIDTH - 10, frame().maxY() - 20);
        }

        Bounds window() {
            return new Bounds(frame().minX(), frame().minY(), frame().maxX(), frame().maxY() - 3 * ROW);
        }
    }

    private final Fonts fonts = new Fonts();
    private final Diagram<?> diagram;
    private final Drawing drawing;
    private final SheetOptions options;

    DrawingSheet(Diagram<?> diagram, Drawing drawing, SheetOptions options) {
        this.diagram = diagram;
        this.drawing = drawing;
        this.options = options;
    }
    /** @throws BadInputException if the drawing does not fit the paper at the scale */
    byte[] pdf() {
        Layout layout = layout();
        Bounds window = layout.window();
        double pixels = 1000 * MILLIMETRE / layout.scale;
        View view = drawing.isToScale()
                ? new View(
                        drawing.extent().centre().plus(0, -View.STRIP_HEIGHT / 2 / pixels),
                        pixels,
                        pixels,
                        window.width(),
                        window.height())
                : View.fitting(drawing, window.width(), window.height());
        SheetNotes notes = SheetNotes.takenFrom(drawing, layout.notes(), fonts);
        return Pdf.write(
                diagram.title(),
                fonts,
                1,
                layout.paper.size(layout.upright),
                pdf -> pdf.paint(0, surface -> {
                    surface.within(window, 1, () -> Painter.paint(drawing, view, surface));
                    surface.box(window, RULE);
                    notes.paint(surface, layout.notes());
                    titleBlock(surface, layout);
                    surface.box(layout.frame(), Style.line(Colour.INK, 2.5));
                }));
    }

    private Layout layout() {
        Paper usual = options.paper().orElse(Paper.A3);
        if (!drawing.isToScale()) {
            if (options.scale().isPresent()) {
                throw new BadInputException(diagram.title() + " is not drawn to scale; leave the scale out");
            }
            return new Layout(usual, false, 1);
        }
        if (options.scale().isEmpty()) {
            return largest(usual);
        }
        double scale = options.scale().getAsDouble();
        List<Paper> papers = options.paper().map(List::of).orElse(List.of(Paper.values()));
        Layout most = largest(papers.get(papers.size() - 1));
        return papers.stream()
                .flatMap(paper -> Stream.of(new Layout(paper, false, scale), new Layout(paper, true, scale)))
                .filter(layout -> needed(layout) <= scale)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("at 1:" + Numbers.exact(scale) + " the drawing does not fit on "
                                + most.paper + "; it does at 1:" + Numbers.exact(most.scale)));
    }
    /** The largest usual scale that fits, lying down unless it is larger upright. */
    private Layout largest(Paper paper) {
        return Stream.of(false, true)
                .map(upright -> {
                    double needed = Math.max(1, needed(new Layout(paper, upright, 1)));
                    double step = Ticks.step(needed);
                    boolean quarter = step >= 50 && Ticks.text(step).startsWith("5") && step / 2 >= needed;
                    return new Layout(paper, upright, quarter ? step / 2 : step);
                })
                .min(Comparator.comparingDouble(Layout::scale))
                .orElseThrow();
    }

    private double needed(Layout layout) {
        return 1000
                * MILLIMETRE
                / View.fitting(drawing, layout.window().width(), layout.window().height())
                        .scaleX();
    }

    private void titleBlock(PdfSurface surface, Layout layout) {
        Project project = Elements.project(diagram.subject());
        Map<String, String> entries = Composer.titleBlock(project);
        entries.put("Project", Names.of(project));
        entries.put(
                "Drawing", Names.of(diagram.subject()) + ": " + diagram.sheet().title());
        entries.put(
                "Scale",
                drawing.isToScale() ? "1:" + Numbers.exact(layout.scale) + " on " + layout.paper : "Not to scale");
        Bounds frame = layout.frame();
        double left = Math.max(frame.minX(), frame.maxX() - BLOCK_WIDTH);
        double top = layout.window().maxY();
        double start = options.logo().isPresent() ? left + 3.5 * ROW : left;
        options.logo().ifPresent(logo -> {
            Bounds box = new Bounds(left, top, start, frame.maxY());
            surface.box(box, RULE);
            surface.fitted(box.grown(-8), logo);
        });
        List<List<String>> rows = List.of(
                List.of("Project", "Drawing"),
                List.of("Client", "Location", "Document number"),
                List.of("Designed by", "Checked by", "Date", "Revision", "Scale"));
        for (int row = 0; row < rows.size(); row++) {
            double width = (frame.maxX() - start) / rows.get(row).size();
            for (int i = 0; i < rows.get(row).size(); i++) {
                String label = rows.get(row).get(i);
                cell(
                        surface,
                        new Bounds(start + i * width, top + row * ROW, start + (i + 1) * width, top + (row + 1) * ROW),
                        label,
                        entries.getOrDefault(label, ""),
                        row == 0);
            }
        }
        if (left - frame.minX() > 200) {
            surface.textFrom(
                    new Point(frame.minX() + 10, frame.maxY() - 14), Release.name() + ". Print at actual size.", LABEL);
        }
    }
    /** A long entry gets smaller type and a second line before it is cut. */
    private void cell(PdfSurface surface, Bounds box, String label, String value, boolean bold) {
        surface.box(box, RULE);
        surface.textFrom(new Point(box.minX() + 5, box.minY() + 8), label, LABEL);
        String text = value.replaceAll("\\s+", " ");
        double width = box.width() - 10;
        Lettering large = new Lettering(13, bold, Colour.INK);
        if (fonts.width(text, large) <= width) {
            surface.textFrom(new Point(box.minX() + 5, box.minY() + 25), text, large);
            return;
        }
        Lettering small = new Lettering(10, bold, Colour.INK);
        String first = fonts.lines(text, small, width).get(0);
        surface.lines(
                new Point(box.minX() + 5, box.minY() + 14),
                List.of(first, fonts.shortened(text.substring(first.length()).strip(), small, width)),
                small,
                11.5);
    }
}
