package org.towpath.report.pdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.Progress;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.ChartPainter;
import org.towpath.drawing.paint.Painter;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.report.Block;
import org.towpath.report.Part;
import org.towpath.report.Report;
import org.towpath.report.print.Fonts;
import org.towpath.report.print.Pdf;
import org.towpath.report.print.PdfSurface;

/** Writes a report as a PDF: the cover, the contents, then the same blocks as the HTML page. */
public final class PdfReport {
    static final Lettering CAPTION = new Lettering(13, true, Colour.INK);
    static final Colour BAD = Colour.of(0xa5121f);
    private static final Colour GOOD = Colour.of(0x14603f);
    static final Lettering BODY = new Lettering(14, false, Colour.INK);
    static final Lettering MARGIN = new Lettering(11, false, Colour.MUTED);
    /** Drawings are laid out as wide as on the HTML page and then reduced, so that both have room for the same labels. */
    private static final double PICTURE_ZOOM = 0.85;

    private static final double CHART_HEIGHT = 320;
    private static final double CAPTION_ROOM = 60;
    private static final double NUMBER_WIDTH = 48;

    private record Place(int page, double y) {}

    private final Report report;
    private final Fonts fonts = new Fonts();
    private final Flow flow = new Flow(fonts);
    private final Map<Block.Heading, Place> places = new LinkedHashMap<>();
    private final List<Consumer<Pdf>> links = new ArrayList<>();

    private PdfReport(Report report) {
        this.report = report;
    }

    public static byte[] of(Report report, Progress progress) {
        PdfReport setter = new PdfReport(report);
        Cover.set(setter.flow, report);
        setter.flow.newPage();
        if (report.options().has(Part.CONTENTS)) {
            setter.contents();
        }
        for (int i = 0; i < report.blocks().size(); i++) {
            progress.done(0.3 * i / report.blocks().size());
            setter.block(report.blocks().get(i));
        }
        setter.flow.add(new Flow.Band(0, (surface, corner) -> {}));
        return setter.print(progress);
    }

    private byte[] print(Progress progress) {
        int count = flow.pages().size();
        return Pdf.write(report.title(), fonts, count, Flow.A4, pdf -> {
            for (int i = 0; i < count; i++) {
                int page = i;
                progress.done(0.3 + 0.7 * page / count);
                pdf.paint(page, surface -> {
                    flow.pages().get(page).forEach(painter -> painter.accept(surface));
                    if (page > 0) {
                        margins(surface, page, count);
                    }
                });
            }
            places.forEach((heading, place) ->
                    pdf.bookmark(heading.level(), heading.number() + " " + heading.text(), place.page, place.y));
            links.forEach(link -> link.accept(pdf));
        });
    }

    private void margins(PdfSurface surface, int page, int count) {
        String chapter = places.entrySet().stream()
                .filter(entry -> entry.getKey().level() == 1 && entry.getValue().page <= page)
                .map(entry -> entry.getKey().number() + "  " + entry.getKey().text())
                .reduce("", (earlier, later) -> later);
        double head = Flow.TOP - 34;
        surface.textFrom(
                new Point(Flow.LEFT, head), fonts.shortened(report.title(), MARGIN, 0.55 * Flow.WIDTH), MARGIN);
        surface.textTo(new Point(Flow.RIGHT, head), fonts.shortened(chapter, MARGIN, 0.4 * Flow.WIDTH), MARGIN);
        surface.line(Style.line(Colour.RULE, 0.8), new Point(Flow.LEFT, head + 10), new Point(Flow.RIGHT, head + 10));
        String issue = Stream.of("Document number", "Revision", "Date")
                .filter(label -> !report.titleBlock().getOrDefault(label, "").isBlank())
                .map(label -> ("Revision".equals(label)
                                        && !report.titleBlock().get(label).matches("(?is)(rev|commit).*")
                                ? "Revision "
                                : "")
                        + report.titleBlock().get(label))
                .collect(Collectors.joining("  ·  "));
        surface.textFrom(
                new Point(Flow.LEFT, Flow.BOTTOM + 30), fonts.shortened(issue, MARGIN, 0.8 * Flow.WIDTH), MARGIN);
        surface.textTo(new Point(Flow.RIGHT, Flow.BOTTOM + 30), "Page " + (page + 1) + " of " + count, MARGIN);
    }

    private void contents() {
        flow.text("Contents", new Lettering(21, true, Colour.INK), 0).forEach(flow::hold);
        flow.hold(Flow.rule(10, Colour.INK, 2));
        for (Block.Heading heading : report.headings()) {
            Lettering lettering = new Lettering(13, heading.level() == 1, Colour.INK);
            flow.gap(heading.level() == 1 ? 6 : 0);
            flow.add(new Flow.Band(
                    19,
                    (surface, corner) -> {
                        surface.textFrom(corner.plus(0, 9), heading.number(), lettering.in(Colour.MUTED));
                        double end = surface.textFrom(
                                corner.plus(NUMBER_WIDTH, 9),
                                fonts.shortened(heading.text(), lettering, Flow.WIDTH - 110),
                                lettering);
                        surface.line(
                                Style.line(Colour.STEEL, 0.6).dashed(Style.Dash.DOTTED),
                                new Point(end + 6, corner.y() + 13),
                                corner.plus(Flow.WIDTH - 32, 13));
                        surface.textTo(
                                corner.plus(Flow.WIDTH, 9), Integer.toString(places.get(heading).page + 1), lettering);
                    },
                    (page, y) -> links.add(pdf -> pdf.link(
                            page,
                            new Bounds(Flow.LEFT, y, Flow.RIGHT, y + 19),
                            places.get(heading).page,
                            places.get(heading).y))));
        }
        flow.newPage();
    }

    private void block(Block block) {
        if (block instanceof Block.Heading heading) {
            heading(heading);
        } else if (block instanceof Block.Paragraph paragraph) {
            flow.text(paragraph.text(), BODY, 0).forEach(flow::add);
            flow.gap(8);
        } else if (block instanceof Block.Outcome outcome) {
            outcome(outcome);
        } else if (block instanceof Block.Listing listing) {
            TableSetter.set(flow, listing.caption(), listing.table());
        } else if (block instanceof Block.Picture picture) {
            picture(picture);
        } else if (block instanceof Block.Graph graph) {
            figure(
                    graph.caption(),
                    CHART_HEIGHT,
                    1,
                    surface -> ChartPainter.paint(graph.chart(), surface, Flow.WIDTH, CHART_HEIGHT));
        } else if (block instanceof Block.Working working) {
            flow.gap(14);
            flow.text(working.heading(), BODY.strong().in(Colour.ACCENT), 0).forEach(flow::hold);
            flow.gap(3);
            working.steps().forEach(step -> StepSetter.set(flow, step));
        }
    }

    private void heading(Block.Heading heading) {
        boolean chapter = heading.level() == 1;
        Lettering lettering = new Lettering(chapter ? 21 : 17, true, Colour.INK);
        flow.gap(chapter ? 34 : 22);
        flow.hold(new Flow.Band(
                0,
                (surface, corner) -> surface.textFrom(
                        corner.plus(0, Flow.LEADING * lettering.size() / 2),
                        heading.number(),
                        lettering.in(Colour.MUTED)),
                (page, y) -> places.put(heading, new Place(page, y))));
        flow.text(heading.text(), lettering, fonts.width(heading.number(), lettering) + 14)
                .forEach(flow::hold);
        flow.hold(Flow.rule(6, chapter ? Colour.INK : Colour.STEEL, chapter ? 2 : 1));
        flow.gap(6);
    }

    private void outcome(Block.Outcome outcome) {
        Lettering lettering = BODY.strong().in(outcome.verdict().isAcceptable() ? GOOD : BAD);
        List<String> lines = fonts.lines(outcome.text(), lettering, Flow.WIDTH - 30);
        double height = lines.size() * lettering.lineHeight() + 16;
        flow.hold(new Flow.Band(height, (surface, corner) -> {
            surface.box(
                    new Bounds(Flow.LEFT, corner.y(), Flow.RIGHT, corner.y() + height),
                    Style.area(lettering.colour().tinted(0.09)));
            surface.box(
                    new Bounds(Flow.LEFT, corner.y(), Flow.LEFT + 5, corner.y() + height),
                    Style.area(lettering.colour()));
            surface.lines(corner.plus(16, 8), lines, lettering, lettering.lineHeight());
        }));
    }

    private void picture(Block.Picture picture) {
        double width = Flow.WIDTH / PICTURE_ZOOM;
        // A drawing shrinks a little rather than leave much of a page empty.
        double room = flow.room() - CAPTION_ROOM;
        double most = room > 0.4 * Flow.HEIGHT ? Math.min(room, 0.75 * Flow.HEIGHT) : 0.75 * Flow.HEIGHT;
        View view =
                View.fitting(picture.drawing(), width, View.heightFor(picture.drawing(), width, most / PICTURE_ZOOM));
        figure(
                picture.caption(),
                view.height() * PICTURE_ZOOM,
                PICTURE_ZOOM,
                surface -> Painter.paint(picture.drawing(), view, surface));
    }

    private void figure(String caption, double height, double zoom, Consumer<PdfSurface> painter) {
        List<String> lines = fonts.lines(caption, CAPTION, Flow.WIDTH);
        flow.gap(12);
        flow.add(new Flow.Band(height + 6 + lines.size() * CAPTION.lineHeight(), (surface, corner) -> {
            Bounds box = new Bounds(Flow.LEFT, corner.y(), Flow.RIGHT, corner.y() + height);
            surface.within(box, zoom, () -> painter.accept(surface));
            surface.box(box, Style.line(Colour.RULE, 1));
            surface.lines(corner.plus(0, height + 6), lines, CAPTION, CAPTION.lineHeight());
        }));
        flow.gap(6);
    }
}
