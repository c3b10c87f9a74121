package org.towpath.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.ui.widgets.GraphicsSurface;
import org.towpath.ui.widgets.Widgets;

/** Sets the little Markdown that the manual uses. A table's rows become paragraphs, since the text wraps. */
final class Markdown {
    private static final Pattern INLINE =
            Pattern.compile("`([^`]+)`|\\*\\*([^*]+)\\*\\*|\\*([^*\\s][^*]*)\\*|!?\\[([^]]+)]\\(([^)]+)\\)");
    private static final Pattern CELL_BREAK = Pattern.compile("(?<!\\\\)\\|");

    private static final int HANGING = 40;

    private final StyledText widget;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> ranges = new ArrayList<>();
    private List<String> headings = List.of();
    private boolean inCode;

    Markdown(StyledText widget) {
        this.widget = widget;
    }

    void show(String page) {
        page.lines().forEach(this::line);
        widget.setText(text.toString());
        widget.setStyleRanges(ranges.toArray(StyleRange[]::new));
        IntStream.range(0, widget.getLineCount())
                .filter(line -> widget.getLine(line).startsWith("  "))
                .forEach(line -> widget.setLineWrapIndent(line, 1, HANGING));
    }

    private void line(String line) {
        if (line.startsWith("```")) {
            inCode = !inCode;
        } else if (inCode) {
            styled("    " + line + "\n").font = JFaceResources.getTextFont();
        } else if (line.startsWith("|")) {
            row(CELL_BREAK
                    .splitAsStream(line.substring(1))
                    .map(cell -> cell.strip().replace("\\|", "|"))
                    .toList());
        } else if (line.startsWith("#")) {
            StyleRange heading = styled(line.replaceFirst("#+ ", "").replace("`", "") + "\n");
            heading.font = GraphicsSurface.font(new Lettering(line.startsWith("# ") ? 22 : 16, true, Colour.INK));
        } else if (!line.startsWith("<!--")) {
            headings = List.of();
            inline(line.replaceFirst("^- ", "  •  ") + "\n");
        }
    }

    private void row(List<String> cells) {
        if (headings.isEmpty()) {
            headings = cells;
        } else if (!cells.stream().allMatch(cell -> cell.matches("[-:]+"))) {
            text.append("  •  ");
            styled(cells.get(0).replaceAll("[`*]|\\]\\([^)]*\\)|\\[", "")).fontStyle = SWT.BOLD;
            for (int i = 1; i < Math.min(cells.size(), headings.size()); i++) {
                if (!cells.get(i).isEmpty()) {
                    styled(headings.size() > 2 ? "   " + headings.get(i) + ": " : "   ").foreground =
                            Widgets.legible(Colour.MUTED, widget);
                    inline(cells.get(i));
                }
            }
            text.append('\n');
        }
    }

    private void inline(String words) {
        Matcher mark = INLINE.matcher(words);
        int from = 0;
        while (mark.find()) {
            text.append(words, from, mark.start());
            from = mark.end();
            if (mark.group(1) != null) {
                styled(mark.group(1)).font = JFaceResources.getTextFont();
            } else if (mark.group(4) == null) {
                styled(Objects.requireNonNullElse(mark.group(2), mark.group(3))).fontStyle =
                        mark.group(2) == null ? SWT.ITALIC : SWT.BOLD;
            } else {
                StyleRange link = styled(mark.group(4));
                link.underline = mark.group(5).contains(".md");
                link.underlineStyle = SWT.UNDERLINE_LINK;
                link.data = mark.group(5);
            }
        }
        text.append(words, from, words.length());
    }

    private StyleRange styled(String words) {
        StyleRange range = new StyleRange(text.length(), words.length(), null, null);
        ranges.add(range);
        text.append(words);
        return range;
    }
}
