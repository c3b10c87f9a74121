package org.towpath.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.towpath.analysis.Step;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.ui.widgets.GraphicsSurface;
import org.towpath.ui.widgets.Widgets;

/** Sets steps as a hand calculation: formula, numbers, outcome, source. */
final class StepText {
    private static final Pattern SUBSCRIPT = Pattern.compile("(?<=[\\p{L}\\p{M}])_([\\p{L}0-9]+)");

    private final StyledText widget;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> ranges = new ArrayList<>();

    StepText(Composite parent) {
        widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        widget.setMargins(6, 4, 6, 4);
        widget.setAlwaysShowScrollBars(false);
        widget.setCaret(null);
    }

    Control control() {
        return widget;
    }

    void show(List<Step> steps, boolean withHeadings, String otherwise) {
        text.setLength(0);
        ranges.clear();
        String section = "";
        for (Step step : steps) {
            if (withHeadings && !step.section().equals(section)) {
                section = step.section();
                write(section + "\n", SWT.BOLD, Colour.ACCENT);
            }
            write(step.label() + "\n", SWT.BOLD, null);
            formula(
                    step.formula() + (step.substituted().equals(step.expression()) ? "" : "\n= " + step.substituted())
                            + " = ",
                    null);
            write(step.outcomeText() + "\n", SWT.BOLD, null);
            formula(step.basis() + "\n\n", Colour.MUTED);
        }
        if (steps.isEmpty()) {
            write(otherwise, SWT.NORMAL, Colour.MUTED);
        }
        if (!widget.getText().contentEquals(text)) {
            int top = widget.getTopPixel();
            widget.setText(text.toString());
            widget.setStyleRanges(ranges.toArray(StyleRange[]::new));
            widget.setTopPixel(withHeadings ? top : 0);
        }
    }

    private void formula(String formula, Colour colour) {
        Matcher subscript = SUBSCRIPT.matcher(formula);
        int from = 0;
        while (subscript.find()) {
            write(formula.substring(from, subscript.start()), SWT.NORMAL, colour);
            StyleRange lowered = write(subscript.group(1), SWT.NORMAL, colour);
            lowered.font = GraphicsSurface.font(Lettering.SMALL);
            lowered.rise = -2;
            from = subscript.end();
        }
        write(formula.substring(from), SWT.NORMAL, colour);
    }

    private StyleRange write(String words, int style, Colour colour) {
        StyleRange range = new StyleRange(
                text.length(), words.length(), colour == null ? null : Widgets.legible(colour, widget), null, style);
        ranges.add(range);
        text.append(words);
        return range;
    }
}
