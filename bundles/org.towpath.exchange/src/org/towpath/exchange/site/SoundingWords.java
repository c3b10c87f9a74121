package org.towpath.exchange.site;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towpath.exchange.site.Soundings.Third;
import org.towpath.exchange.table.Heading;

/** What surveyors call their columns, and what their comments say of them. */
final class SoundingWords {
    static final String LONGITUDE = "(gps)?(lon|long|lng|longitude)";
    static final String LATITUDE = "(gps)?(lat|latitude)";
    private static final String DEPTH =
            "(water|corrected|reduced|measured|charted|sounding)?depths?|soundings?|dubina|(wasser)?tiefe|diepte|profondeur"
                    + "|profundidade?|profondità|hloubka|głębokość|mélység|глубина|水深";
    private static final String LEVEL = "(bed|bottom|seabed)?(levels?|elev|elevation)";
    static final List<Pattern> HEADINGS = Stream.of(
                    "(point|coord|utm)?(x|e|east|eastings?)(coord(inate)?)?|rechts(wert)?|ost(wert)?|l?este?|oost|istok|"
                            + LONGITUDE,
                    "(point|coord|utm)?(y|n|north|northings?)(coord(inate)?)?|hoch(wert)?|nord(wert)?|norte|noord|sj?ever|"
                            + LATITUDE,
                    "(point|coord)?z(coord(inate)?)?|h|height|" + DEPTH + "|" + LEVEL)
            .map(Pattern::compile)
            .toList();
    /** What surveys carry beside their soundings, and lists of elements do not. */
    static final Pattern OF_SURVEYS = Pattern.compile(
            "sigma|std(dev)?|uncertainty|accuracy|quality|t[hv]u|time(stamp)?|date(time)?|intensity|ping");

    private static final Pattern NORTH_FIRST = Pattern.compile(
            "(?i)\\b(y|n|north|northing|lat|latitude)\\b.{1,12}\\b(x|e|east|easting|lon|long|longitude)\\b");

    private static final Pattern OF_DEPTHS =
            Pattern.compile("(?iu)(?<!\\p{L})(z|vertical|(" + DEPTH + "|" + LEVEL + ")[ns]?|dubine)(?!\\p{L})");
    private static final Pattern OF_PLACES = Pattern.compile(
            "(?i)(?<!\\p{L})([xyen]|xyz?|all)(?!\\p{L})|horiz|[ck]oord|posit(?!ive)|east|north|grid|plane|dist|zone|epsg");
    /** What stands beside "Depth" or "Level" in a heading and is no unit. */
    private static final Pattern NO_UNIT = Pattern.compile("(?iu)(?:" + DEPTH + "|" + LEVEL
            + "|below|above|of|the|to|water|surface|transducer|keel|bed|bottom|sea|river|value|measured|final|raw|true"
            + "|mean|avg|average|min|max|(?:19|20)\\d\\d(?!\\d)|\\d+khz){1,8}");

    private SoundingWords() {}

    /** Whether a comment speaks of depths and not of places, as "Depths in feet" does. */
    static boolean isOfDepthsAlone(String line) {
        return OF_DEPTHS.matcher(line).find() && !OF_PLACES.matcher(line).find();
    }

    /** Whether a heading of depths or levels has a word that could be their unit. */
    static boolean mayHideUnit(String heading) {
        return meaning(heading).isPresent() && reading(NO_UNIT, heading).isEmpty();
    }

    /** Whether the headings of the first two columns, or a comment, put the northing first. */
    static boolean putNorthFirst(String first, String second, Stream<String> comments) {
        return Heading.key(first).matches(".*(north|nord|latitud).*")
                || Heading.key(second).matches(".*(easting|longitud).*")
                || Stream.concat(Stream.of(first + " " + second), comments)
                        .anyMatch(line ->
                                NORTH_FIRST.matcher(line.replace('_', ' ')).find());
    }

    static Optional<Third> meaning(String heading) {
        String key = Heading.key(heading);
        if (key.contains("positiveup")) {
            return Optional.of(Third.LEVEL);
        }
        if (key.contains("positivedown") || key.matches("(" + DEPTH + ").*")) {
            return Optional.of(Third.DEPTH);
        }
        return key.matches("(" + LEVEL + ").*|(?!.*(below|water)).*level.*")
                ? Optional.of(Third.LEVEL)
                : Optional.empty();
    }

    static int axisOf(String text) {
        for (Heading reading : Heading.readings(text)) {
            String key = Heading.key(reading.name());
            for (int axis = 0; axis < 3; axis++) {
                if (HEADINGS.get(axis).matcher(key).matches()) {
                    return axis;
                }
            }
        }
        return -1;
    }

    static Optional<Heading> reading(Pattern name, String text) {
        return Heading.readings(text).stream()
                .filter(reading -> name.matcher(Heading.key(reading.name())).matches())
                .findFirst();
    }
}
