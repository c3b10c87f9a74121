package org.towpath.report.pdf;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.drawing.Colour;
import org.towpath.report.print.Face;
import org.towpath.report.print.Fonts;

/** Sets a step's notation as mathematics: symbols in italics, indices, powers, roots and stacked fractions. */
final class FormulaSetter {
    private static final Pattern TOKEN =
            Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d+)?°?|\\p{L}[\\p{L}\\p{M}0-9_′]*|⁻?[⁰¹²³⁴-⁹]+|\\S");
    private static final Pattern FUNCTION =
            Pattern.compile("(a|arc?)?(sin|cos|tan|cot)h?|min|max|ln|lg|log\\d*|exp|abs|sqrt|round|floor|ceil");
    private static final Pattern PROSE = Pattern.compile("(?<![\\p{L}_])[a-z]{2,} [a-z]{2,} [a-z]{2,}(?![\\p{L}_])");
    private static final String OPENING = "([⌈⌊|";
    private static final String CLOSING = ")]⌉⌋|";
    private static final String BETWEEN_TERMS = "+-−=,;<>≤≥≈";
    private static final String BETWEEN_FACTORS = "·×*/";
    private static final double SCRIPT = 0.72;
    private static final int MOST_TOKENS = 1500;
    /** Something set, and the same without brackets that a fraction's bar, a root or a power makes needless. */
    private record Operand(Box whole, Box bare) {
        Operand(Box box) {
            this(box, box);
        }
    }

    private final Fonts fonts;
    private final Deque<String> tokens;
    private final double fullSize;
    private int depth;

    private FormulaSetter(Fonts fonts, String text, double size) {
        this.fonts = fonts;
        fullSize = size;
        tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
    }
    /** The pieces between which a line may break. If one would be too wide, the whole is set on the line, with slashes. */
    static List<Box> pieces(Fonts fonts, String text, double size, double width) {
        if (PROSE.matcher(text).find()) {
            return Stream.of(text.split(" "))
                    .map(word -> proseWord(fonts, word, size))
                    .toList();
        }
        FormulaSetter setter = new FormulaSetter(fonts, text, size);
        if (setter.tokens.size() < MOST_TOKENS) {
            List<Box> pieces = setter.sum("");
            if (pieces.stream()
                    .allMatch(piece -> piece.width() <= width && piece.ascent() + piece.descent() < Flow.HEIGHT / 4)) {
                return pieces;
            }
        }
        FormulaSetter linear = new FormulaSetter(fonts, text, size);
        return linear.tokens.stream()
                .map(token ->
                        (BETWEEN_TERMS + BETWEEN_FACTORS).contains(token) ? linear.operator(token) : linear.word(token))
                .toList();
    }

    /** A rule that is put in words has upright words, and no fractions. */
    private static Box proseWord(Fonts fonts, String word, double size) {
        FormulaSetter setter = new FormulaSetter(fonts, word, size);
        return Box.row(
                word.matches("[a-z]{2,}\\W?")
                        ? Box.text(fonts, word, Face.SERIF, size, Colour.INK)
                        : Box.row(setter.tokens.stream().map(setter::word).toList()),
                Box.space(0.3 * size));
    }

    private List<Box> sum(String closing) {
        List<Box> pieces = new ArrayList<>();
        boolean afterTerm = false;
        while (!tokens.isEmpty() && !(tokens.peek().equals(closing) && (afterTerm || !"|".equals(closing)))) {
            if (nextIsIn(BETWEEN_TERMS)) {
                String sign = tokens.pop();
                pieces.add(afterTerm ? operator(sign) : word(sign));
                afterTerm = false;
            } else {
                pieces.addAll(product(closing));
                afterTerm = true;
            }
        }
        return pieces;
    }
    /** All that stands before a slash is its numerator, and one factor its denominator, as the rules of precedence have it. */
    private List<Box> product(String closing) {
        Operand first = factor(closing);
        List<Box> pieces = new ArrayList<>(List.of(first.whole));
        int start = 0;
        while (nextIsIn(BETWEEN_FACTORS)) {
            String sign = tokens.pop();
            Operand next = factor(closing);
            if ("/".equals(sign) && depth == 0) {
                List<Box> above = pieces.subList(Math.min(start, pieces.size() - 1), pieces.size());
                Box fraction = (above.size() == 1 && above.get(0) == first.whole
                                ? first.bare
                                : Box.row(List.copyOf(above)))
                        .over(next.bare, size());
                above.clear();
                pieces.add(fraction);
                start = pieces.size() + 1;
            } else {
                pieces.add(operator(sign));
                pieces.add(next.whole);
                first = pieces.size() == start + 1 ? next : first;
            }
        }
        return pieces;
    }
    /** Operands side by side, as in "cos α". */
    private Operand factor(String closing) {
        Operand first = power();
        List<Box> row = new ArrayList<>(List.of(first.whole));
        while (!tokens.isEmpty() && !nextIsIn(BETWEEN_TERMS + BETWEEN_FACTORS + closing)) {
            row.add(Box.space(nextIsIn(OPENING + "!") ? 0 : 0.2 * size()));
            row.add(power().whole);
        }
        return row.size() == 1 ? first : new Operand(Box.row(row));
    }

    private Operand power() {
        Operand base = atom();
        while (nextIsIn("^") || !tokens.isEmpty() && tokens.peek().matches("⁻?[⁰¹²³⁴-⁹]+")) {
            String token = tokens.pop();
            Box exponent = small(
                    () -> "^".equals(token) ? power().bare : word(Normalizer.normalize(token, Normalizer.Form.NFKC)));
            base = new Operand(Box.row(
                    base.whole, Box.space(0.05 * size()), exponent.raised(base.whole.ascent() - 0.42 * size())));
        }
        return base;
    }

    private Operand atom() {
        if (tokens.isEmpty()) {
            return new Operand(Box.space(0));
        }
        String token = tokens.pop();
        if (OPENING.contains(token)) {
            return bracketed(token);
        }
        return new Operand(
                switch (token) {
                    case "-", "−" -> Box.row(word(token), power().whole);
                    case "√" -> power().bare.rooted(size());
                    case "∛" ->
                        Box.row(
                                small(() -> small(() -> word("3"))).raised(0.5 * size()),
                                Box.space(-0.25 * size()),
                                power().bare.rooted(size()));
                    default -> word(token);
                });
    }

    private Operand bracketed(String opening) {
        String closing = String.valueOf(CLOSING.charAt(OPENING.indexOf(opening)));
        Box inside = Box.row(sum(closing));
        boolean tall = inside.ascent() + inside.descent() > 1.7 * size();
        Box after = Box.space(0);
        if (tokens.poll() != null) {
            after = tall ? inside.bracket(closing.charAt(0), size()) : word(closing);
        }
        Box whole = Box.row(tall ? inside.bracket(opening.charAt(0), size()) : word(opening), inside, after);
        return new Operand(whole, "([".contains(opening) ? inside : whole);
    }

    private Box word(String token) {
        if (!Character.isLetter(token.codePointAt(0)) || FUNCTION.matcher(token).matches()) {
            return Box.text(fonts, token.replace('-', '−'), Face.SERIF, size(), Colour.INK);
        }
        String[] parts = token.split("_", 2);
        Box symbol = Box.text(fonts, parts[0], Face.ITALIC, size(), Colour.INK);
        return parts.length == 1
                ? symbol
                : Box.row(
                        symbol,
                        Box.text(fonts, parts[1].replace('_', ','), Face.SERIF, SCRIPT * size(), Colour.INK)
                                .raised(-0.2 * size()));
    }

    private Box operator(String sign) {
        Box gap = Box.space((depth == 0 ? 0.24 : 0.06) * size());
        return ",;".contains(sign) ? Box.row(word(sign), gap) : Box.row(gap, word(sign), gap);
    }

    private Box small(Supplier<Box> content) {
        depth++;
        Box box = content.get();
        depth--;
        return box;
    }

    private double size() {
        return depth == 0 ? fullSize : fullSize * Math.pow(SCRIPT, depth);
    }

    private boolean nextIsIn(String signs) {
        return !tokens.isEmpty() && tokens.peek().length() == 1 && signs.contains(tokens.peek());
    }
}
