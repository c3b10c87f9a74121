package org.towpath.report;

import static org.towpath.drawing.paint.Svg.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.Step;
import org.towpath.analysis.Table;
import org.towpath.drawing.Grade;
import org.towpath.drawing.paint.Svg;

/** Writes a report as one page that loads nothing and runs nothing. It is also well-formed XML. */
public final class HtmlPage {
    private static final double PICTURE_WIDTH = 960;
    private static final Pattern SUBSCRIPT = Pattern.compile("(?<=[\\p{L}\\p{M}])_([\\p{L}0-9]+)");
    private static final Pattern POWER = Pattern.compile("\\^(\\d+(?:\\.\\d+)?|\\p{L}+(?![_\\p{L}(]))");

    private final StringBuilder out = new StringBuilder();

    private HtmlPage() {}

    public static String of(Report report) {
        HtmlPage page = new HtmlPage();
        page.add(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
        page.tag("title", report.title());
        page.add("<style>\n", styleSheet(), "</style>\n</head>\n<body>\n");
        page.cover(report);
        report.blocks().forEach(page::block);
        page.add("</body>\n</html>\n");
        return page.out.toString();
    }

    private void cover(Report report) {
        add("<header>\n");
        report.options().logo().ifPresent(logo -> add("<img class=\"logo\" alt=\"\" src=\"", logo.dataUri(), "\"/>\n"));
        add("<p class=\"kind\">Design calculation</p>\n");
        tag("h1", report.title());
        add("<p class=\"prose\">", escape(report.description()), "</p>\n<div class=\"title-block\">\n");
        report.titleBlock()
                .forEach((label, value) -> add("<div><span>", escape(label), "</span>", escape(value), "</div>\n"));
        add(
                "<div class=\"sign\"><span>Designer's signature and date</span></div><div class=\"sign\"><span>Checker's signature and date</span></div>\n</div>\n</header>\n<nav>\n");
        if (report.options().has(Part.CONTENTS)) {
            for (Block.Heading heading : report.headings()) {
                add(
                        "<a class=\"level" + heading.level() + "\" href=\"#s",
                        heading.number(),
                        "\"><span>",
                        heading.number(),
                        "</span>",
                        escape(heading.text()),
                        "</a>\n");
            }
        }
        add("</nav>\n");
    }

    private void block(Block block) {
        if (block instanceof Block.Heading heading) {
            String tag = "h" + (heading.level() + 1);
            add(
                    "<",
                    tag,
                    " id=\"s",
                    heading.number(),
                    "\"><span>",
                    heading.number(),
                    "</span>",
                    escape(heading.text()),
                    "</",
                    tag,
                    ">\n");
        } else if (block instanceof Block.Paragraph paragraph) {
            add("<p class=\"prose\">", escape(paragraph.text()), "</p>\n");
        } else if (block instanceof Block.Outcome outcome) {
            add(
                    "<p class=\"outcome ",
                    outcome.verdict().isAcceptable() ? "good" : "bad",
                    "\">",
                    escape(outcome.text()),
                    "</p>\n");
        } else if (block instanceof Block.Listing listing) {
            table(listing.caption(), listing.table());
        } else if (block instanceof Block.Picture picture) {
            figure(picture.caption(), Svg.of(picture.drawing(), picture.caption(), PICTURE_WIDTH));
        } else if (block instanceof Block.Graph graph) {
            figure(graph.caption(), Svg.of(graph.chart(), 720, 320));
        } else if (block instanceof Block.Working working) {
            tag("h4", working.heading());
            working.steps().forEach(this::step);
        }
    }

    private void figure(String caption, String svg) {
        add("<figure>\n", svg);
        tag("figcaption", caption);
        add("</figure>\n");
    }

    private void table(String caption, Table table) {
        add("<table>\n");
        tag("caption", caption);
        add("<thead><tr>");
        table.columns()
                .forEach(column ->
                        add(column.isNumeric() ? "<th class=\"n\">" : "<th>", escape(column.heading()), "</th>"));
        add("</tr></thead>\n<tbody>\n");
        for (List<Object> row : table.rows()) {
            add(
                    row.stream().anyMatch(cell -> cell instanceof Check check && !check.passed())
                            ? "<tr class=\"failed\">"
                            : "<tr>");
            for (int i = 0; i < row.size(); i++) {
                cell(table.columns().get(i), row.get(i));
            }
            add("</tr>\n");
        }
        add("</tbody>\n</table>\n");
    }

    private void cell(Table.Column column, Object cell) {
        String text = column.text(cell);
        add(
                column.isNumeric() ? "<td class=\"n\">" : text.length() < 18 ? "<td class=\"short\">" : "<td>",
                escape(text));
        if (cell instanceof Check check) {
            long percent = Math.round(100 * Math.max(0, Math.min(1, check.severity())));
            add(
                    "<span class=\"bar\"><span style=\"width:" + percent + "%;background:",
                    Grade.of(check).colour().hex(),
                    "\"></span></span>");
        }
        add("</td>");
    }

    private void step(Step step) {
        add(
                "<div class=\"step\"><div class=\"what\">",
                escape(step.label()),
                "</div>\n<div class=\"formula\">",
                formula(step.formula()));
        if (!step.substituted().equals(step.expression())) {
            add(" = ", formula(step.substituted()));
        }
        add(" = <b>", escape(step.outcomeText()), "</b></div>\n<div class=\"basis\">");
        add(formula(step.basis()), "</div></div>\n");
    }

    private static String formula(String text) {
        return POWER.matcher(SUBSCRIPT.matcher(escape(text)).replaceAll("<sub>$1</sub>"))
                .replaceAll("<sup>$1</sup>");
    }

    private void tag(String name, String text) {
        add("<", name, ">", escape(text), "</", name, ">\n");
    }

    private void add(String... markup) {
        Stream.of(markup).forEach(out::append);
    }

    private static String styleSheet() {
        try (InputStream in = HtmlPage.class.getResourceAsStream("/style/report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
