package org.towpath.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towpath.model.Numbers;

/** What a number format makes of a cell's number: a date, a duration, or a figure with a unit (ECMA-376, 18.8.30 and 31). */
final class CellFormat {
    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|General|AM/PM|A/P|E[+-]|.");
    private static final Pattern ORNAMENT = Pattern.compile("^[\\h()+\\-−±~:/]+|[\\h()+\\-−:/]+$");
    private static final Pattern ROUGHLY = Pattern.compile("(?i)^\\h*(approx|about|c?ca|≈)\\.?(?!\\p{L})");
    private static final Pattern SCALING = Pattern.compile("[0#?](,+)(?![0#?,])");
    private static final int LONGEST_CODE = 255;
    private static final int DAY = 86_400;
    private static final int HOUR = 3600;
    /** Excel counts a 29 February 1900, which there never was. */
    private static final int FALSE_LEAP_DAY = 60;

    static final CellFormat GENERAL = new CellFormat("General");

    /**
     * One of the parts between semicolons.
     *
     * @param symbols what stands for digits, dates and times, in lower case
     * @param words what is printed beside them
     */
    private record Section(String symbols, String words, boolean date, int thousands) {
        static Section of(String symbols, String words) {
            Matcher scaling = SCALING.matcher(symbols);
            return new Section(
                    symbols,
                    unit(words),
                    symbols.matches("[^0#?]*[dye].*|.*[dy].*|[^hs]*m[^hs]*") && !symbols.contains("["),
                    scaling.find() ? scaling.group(1).length() : 0);
        }

        /** "m CD" is metres, and "approx." is no unit at all. */
        private static String unit(String words) {
            String bare =
                    ORNAMENT.matcher(ROUGHLY.matcher(words).replaceFirst("")).replaceAll("");
            return Heading.remarks(bare).isEmpty() ? bare : Heading.core(bare);
        }

        boolean has(String letters) {
            for (int i = 0; i < letters.length(); i++) {
                if (symbols.indexOf(letters.charAt(i)) >= 0) {
                    return true;
                }
            }
            return false;
        }
    }

    private final String code;
    private final List<Section> sections = new ArrayList<>();
    private boolean conditional;

    CellFormat(String code) {
        this.code = code.substring(0, Math.min(code.length(), LONGEST_CODE));
        StringBuilder symbols = new StringBuilder();
        StringBuilder words = new StringBuilder();
        Matcher tokens = TOKEN.matcher(this.code + ";");
        while (tokens.find()) {
            if (";".equals(tokens.group())) {
                sections.add(Section.of(symbols.toString(), words.toString()));
                symbols.setLength(0);
                words.setLength(0);
            } else {
                sort(tokens.group(), symbols, words);
            }
        }
        if (sections.isEmpty()) {
            sections.add(Section.of("0", ""));
        }
    }

    /** The code of a format that a workbook names by its number alone, as far as it changes what a number means. */
    static String builtIn(int id) {
        return switch (id) {
            case 9, 10, 67, 68 -> "0%";
            case 18, 19 -> "h:mm AM/PM";
            case 20, 21, 32, 33 -> "h:mm";
            case 22 -> "yyyy-mm-dd h:mm";
            case 45, 47 -> "mm:ss";
            case 46 -> "[h]:mm:ss";
            default ->
                id >= 14 && id <= 17 || id >= 27 && id <= 36 || id >= 50 && id <= 58 || id >= 71 && id <= 81
                        ? "yyyy-mm-dd"
                        : "General";
        };
    }

    /** A double, a {@link Measure}, a {@link Flaw}, or the text of a date, which must not pass for a plain number. */
    Object cell(double value, boolean from1904) {
        Section section = section(value);
        if (conditional && sections.stream().anyMatch(other -> !other.words.equals(section.words))) {
            return flaw(value, "shows one unit or another");
        }
        if (section.date || section.has("a")) {
            return date(value, section, from1904);
        }
        if (section.has("hs[")) {
            boolean wraps = !section.has("[") && value * DAY >= (section.has("h") ? DAY : HOUR);
            return wraps
                    ? flaw(value, "hides whole days or hours")
                    : new Measure(Math.round(value * DAY * 1000) / 1000.0, "s");
        }
        if (section.has("%")) {
            return new Measure(moved(value, 2), "%");
        }
        if (section.words.isEmpty()) {
            return section.thousands == 0 ? (Object) value : flaw(value, "shows it in thousands or millions");
        }
        return new Measure(moved(value, -3 * section.thousands), section.words);
    }

    private void sort(String token, StringBuilder symbols, StringBuilder words) {
        String lower = token.toLowerCase(Locale.ROOT);
        if (token.length() > 1 && token.startsWith("\"")) {
            words.append(token, 1, token.length() - 1);
        } else if (token.startsWith("\\")) {
            words.append(token.substring(1));
        } else if (token.startsWith("[$")) {
            words.append(token.substring(2).replaceFirst("(-.*)?]", ""));
        } else if (lower.matches("\\[(h+|m+|s+)]|[0#?.,%/:dmyhse@]")) {
            symbols.append(lower);
        } else if (lower.matches("general|e[+-]")) {
            symbols.append('0');
        } else if (lower.matches("am/pm|a/p")) {
            symbols.append('a');
        } else if (token.length() == 1 && !Character.isDigit(token.charAt(0))) {
            words.append(token);
        } else {
            conditional |= token.matches("\\[[<>=].*");
        }
    }

    /** The second is for negative numbers and the third for zero. One without digits, such as a dash, names no unit. */
    private Section section(double value) {
        int index = value < 0 ? 1 : 2;
        return value <= 0 && index < sections.size() && sections.get(index).has("0#")
                ? sections.get(index)
                : sections.get(0);
    }

    private Object date(double value, Section section, boolean from1904) {
        if (value < 0 || value > 3e6) {
            return flaw(value, "makes a date of it");
        }
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < FALSE_LEAP_DAY ? 31 : 30);
        LocalDateTime moment = zero.atStartOfDay().plusSeconds(Math.round(value * DAY));
        if (!section.date) {
            return moment.toLocalTime().toString();
        }
        return moment.toLocalDate() + (section.has("h") ? " " + moment.toLocalTime() : "");
    }

    private Flaw flaw(double value, String effect) {
        return new Flaw(
                Numbers.exact(value),
                "it holds " + Numbers.exact(value) + ", and its number format " + code + " " + effect
                        + "; give it a plain format");
    }

    private static double moved(double value, int places) {
        return places == 0
                ? value
                : BigDecimal.valueOf(value).movePointRight(places).doubleValue();
    }
}
