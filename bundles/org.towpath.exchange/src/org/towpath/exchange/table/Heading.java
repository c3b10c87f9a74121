package org.towpath.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A column's heading as a name and a unit, which may be empty. */
public record Heading(String name, String unit) {
    private static final String DATUMS =
            "mllw|mlws?|mhh?w|mhws|msl|lat|cd|aod|od|odn|nap|nh?n|[ck]d|ngvd ?\\d*|navd ?\\d*|lnwl|lwd|glw|"
                    + "(?:chart |(?<=below |above |to ))datum|utm ?\\d*[ns]?|positive (?:up|down)(?:wards?)?|reduced|corrected";
    /** Words that say what a value is measured from, and so are neither its name nor its unit. */
    private static final Pattern REMARK = Pattern.compile(
            "(?i)(?<=[ (\\[])(?<! in )(?:(?:below|above|to|re|ref|rel|wrt)\\.? )?(?:" + DATUMS + ")(?![\\p{L}\\p{N}])");

    private static final Pattern SURVEY_FOOT = Pattern.compile(
            "(?i)(?<![\\p{L}])(?:(?:u\\.?s\\.?[ -]?(?:survey )?|survey )f(?:ee|oo)?t|f(?:ee|oo)?t ?\\(us\\)|ft[ -]?us)(?!\\p{L})");
    /** Between the words of "DepthFt" and "mCD", but not within kN or daN. */
    private static final Pattern HUMP =
            Pattern.compile("(?<=\\p{L}[\\p{Ll}&&[^k]])(?<!da)(?=\\p{Lu})|(?<=\\b[xyzm])(?=\\p{Lu}\\p{L})");

    private static final Pattern LEFTOVER =
            Pattern.compile("[(\\[][ ,;]*[)\\]]|[ ,;.:]+(?=[)\\]]|$)|(?<=[(\\[])[ ,;]+");
    private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*[(\\[](.+)[)\\]]");
    private static final Pattern BREAK = Pattern.compile("\\s+in\\s+|\\s*[,/_]\\s*|\\s+|-(?=\\p{L})|(?=['\"′″%°]$)");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final List<String> GLUED = List.of("m", "mm", "cm", "dm", "km", "ft", "feet", "kn");

    /**
     * The ways to read a heading such as "Depth (ft)", "depth_ft_mllw" or "DepthFt", the likeliest first. The whole comes
     * before its parts, unless its unit is a sign that {@link #key} would drop.
     */
    public static List<Heading> readings(String text) {
        String core = core(text);
        List<Heading> readings = new ArrayList<>(parts(core));
        readings.add(0, new Heading(core, ""));
        if (!core.equals(text)) {
            readings.add(0, new Heading(text, ""));
            readings.addAll(parts(text));
        }
        readings.stream()
                .filter(reading -> !reading.unit.isEmpty() && key(reading.unit).isEmpty())
                .findFirst()
                .ifPresent(bySign -> readings.add(0, bySign));
        for (String unit : GLUED) {
            int start = core.length() - unit.length();
            if (start > 0
                    && Character.isLetter(core.charAt(start - 1))
                    && core.regionMatches(true, start, unit, 0, unit.length())) {
                readings.add(new Heading(core.substring(0, start), unit));
            }
        }
        return readings;
    }

    /** Letters and digits in lower case, so that "Side area", "sideArea" and "SIDE_AREA" are one. */
    public static String key(String text) {
        return NOT_A_LETTER.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The words that name a datum or the like, such as "below MLLW"; empty if there are none. */
    static String remarks(String text) {
        return REMARK.matcher(spaced(text)).results().map(MatchResult::group).collect(Collectors.joining(" "));
    }

    static boolean isRemark(String word) {
        return !"lat".equalsIgnoreCase(word) && REMARK.matcher(" " + word).find() || word.matches("below|above");
    }

    /** In separate words, and without its {@link #remarks}. */
    static String core(String text) {
        return LEFTOVER.matcher(REMARK.matcher(spaced(text)).replaceAll(""))
                .replaceAll("")
                .strip();
    }

    /** Each way to part it into a name and a unit. Whatever ends it in brackets counts as a unit. */
    static List<Heading> parts(String text) {
        List<Heading> parts = new ArrayList<>();
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            int last = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
            parts.add(new Heading(
                    text.substring(0, last).strip(),
                    Units.bare(text.substring(last)).replaceFirst("^in (?=\\S)", "")));
            parts.add(new Heading(bracketed.group(1), bracketed.group(2).strip()));
        }
        Matcher gap = BREAK.matcher(text);
        while (gap.find()) {
            if (gap.start() > 0 && Units.isUnit(text.substring(gap.end()))) {
                parts.add(new Heading(text.substring(0, gap.start()), text.substring(gap.end())));
            }
        }
        return parts;
    }

    private static String spaced(String text) {
        String words = HUMP.matcher(text.replace('_', ' ')).replaceAll(" ");
        return SURVEY_FOOT.matcher(words).replaceAll("usft");
    }
}
