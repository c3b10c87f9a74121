package org.towpath.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towpath.analysis.Step;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.report.print.Face;
import org.towpath.report.print.Fonts;

/** Sets one step of a calculation, on one page: what it is, its formula with the numbers, and its basis. */
final class StepSetter {
    private static final double INDENT = 20;
    private static final double SIZE = 14;
    private static final double SMALL = 11;
    private static final double WIDTH = Flow.WIDTH - 2 * INDENT;
    private static final Pattern INDEXED = Pattern.compile("(.*?[\\p{L}\\p{M}′])_([\\p{L}0-9_]+)(.*)");

    private StepSetter() {}

    static void set(Flow flow, Step step) {
        Fonts fonts = flow.fonts();
        flow.text(step.label(), new Lettering(13, false, Colour.INK), 0).forEach(flow::hold);
        List<List<Box>> sides = new ArrayList<>(List.of(FormulaSetter.pieces(fonts, step.formula(), SIZE, WIDTH)));
        Box equals = Box.text(fonts, " = ", Face.SERIF, SIZE, Colour.INK);
        if (!step.substituted().equals(step.expression())) {
            sides.add(Stream.concat(
                            Stream.of(equals), FormulaSetter.pieces(fonts, step.substituted(), SIZE, WIDTH).stream())
                    .toList());
        }
        sides.add(List.of(Box.row(equals, Box.text(fonts, step.outcomeText(), Face.BOLD, SIZE, Colour.INK))));
        lines(flow, sides, 5);
        lines(
                flow,
                Stream.of(step.basis().split("\\s+"))
                        .filter(word -> !word.isEmpty())
                        .map(word -> List.of(basisWord(fonts, word + " ")))
                        .toList(),
                2.5);
        flow.add(Flow.rule(9, Colour.RULE, 0.5));
    }

    private static Box basisWord(Fonts fonts, String word) {
        Matcher indexed = INDEXED.matcher(word);
        return !indexed.matches()
                ? Box.text(fonts, word, Face.SANS, SMALL, Colour.MUTED)
                : Box.row(
                        basisWord(fonts, indexed.group(1)),
                        Box.text(fonts, indexed.group(2).replace('_', ','), Face.SANS, 0.8 * SMALL, Colour.MUTED)
                                .raised(-2),
                        basisWord(fonts, indexed.group(3)));
    }
    /** Breaks between groups if it can, and else between their boxes. */
    private static void lines(Flow flow, List<List<Box>> groups, double leading) {
        List<Box> line = new ArrayList<>();
        double used = 0;
        for (List<Box> group : groups) {
            for (int i = 0; i < group.size(); i++) {
                double wanted = i == 0 ? Box.row(group).width() : group.get(i).width();
                if (used + wanted > WIDTH + INDENT && !line.isEmpty()) {
                    hold(flow, line, leading);
                    line = new ArrayList<>();
                    used = 0;
                }
                line.add(group.get(i));
                used += group.get(i).width();
            }
        }
        hold(flow, line, leading);
    }

    private static void hold(Flow flow, List<Box> boxes, double leading) {
        Box line = Box.row(boxes);
        flow.hold(new Flow.Band(
                line.ascent() + line.descent() + leading,
                (surface, corner) -> line.painter().accept(surface, corner.plus(INDENT, line.ascent() + leading / 2))));
    }
}
