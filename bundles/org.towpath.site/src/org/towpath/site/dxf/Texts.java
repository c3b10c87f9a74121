package org.towpath.site.dxf;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towpath.model.geometry.Point;
import org.towpath.site.linework.Inscription;

/** Reads DXF's two kinds of text without their formatting. */
final class Texts {
    private static final Pattern LETTER = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})|\\\\M\\+([1-5])(\\p{XDigit}{4})");
    private static final Pattern CODE = Pattern.compile("%%(?i:[dpc%uok]|\\d{3})|\\^[ IJ]");
    private static final Pattern FORMAT =
            Pattern.compile("\\\\(?:[\\\\{}PNX~]|[LlOoKk]|[ACcFfHQTWpS][^;]{0,200};)|[{}]");

    /** The code pages of letters that are written as \M+1 to \M+5. */
    private static final List<String> PAGES = List.of("ANSI_932", "ANSI_950", "ANSI_949", "ANSI_1361", "ANSI_936");

    private static final double LINE_PITCH = 5.0 / 3;

    /** Over their height. Narrow, so that no line is broken which CAD leaves whole. */
    private static final double LETTER_WIDTH = 0.6;

    private Texts() {}

    static Inscription line(Entity entity, String layer) {
        int across = entity.whole(72);
        int up = across == 4 ? 2 : entity.whole("TEXT".equals(entity.type()) ? 73 : 74);
        boolean fromStart = across == 3 || across == 5 || across == 0 && up == 0;
        Point anchor =
                fromStart ? Point.ORIGIN : new Point(across == 4 ? 0.5 : across / 2.0, Math.max(0, up - 1) / 2.0);
        Point start = entity.point(10).plan();
        Point second = entity.text(11).isEmpty() ? start : entity.point(11).plan();
        boolean fitted = (across == 3 || across == 5) && !second.equals(start);
        int mirroring = entity.whole(71);
        return new Inscription(
                layer,
                decoded(entity.text(1)),
                fromStart ? start : second,
                entity.number(40, 1),
                fitted ? second.minus(start).angle() : entity.number(50, 0),
                new Point(
                        (mirroring & 2) == 0 ? anchor.x() : 1 - anchor.x(),
                        (mirroring & 4) == 0 ? anchor.y() : 1 - anchor.y()));
    }

    /** Level, about the origin. */
    static List<Inscription> paragraph(Entity entity, String layer) {
        String whole = IntStream.range(0, entity.codes().length)
                        .filter(i -> entity.codes()[i] == 3)
                        .mapToObj(i -> entity.values()[i])
                        .collect(Collectors.joining())
                + entity.text(1);
        double height = entity.number(40, 1);
        double pitch = LINE_PITCH * height * entity.number(44, 1);
        double letters = entity.number(41, 0) / (LETTER_WIDTH * height);
        List<String> lines = FORMAT.matcher(decoded(whole))
                .replaceAll(format -> Matcher.quoteReplacement(plain(format.group())))
                .lines()
                .flatMap(line -> wrapped(line, letters).stream())
                .toList();
        int corner = Math.max(1, Math.min(9, entity.whole(71))) - 1;
        int row = corner / 3;
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Inscription(
                        layer,
                        lines.get(i),
                        new Point(0, (row * (lines.size() - 1) / 2.0 - i) * pitch),
                        height,
                        0,
                        new Point(corner % 3 / 2.0, 1 - row / 2.0)))
                .toList();
    }

    /** Breaks at spaces, unless the paragraph has no width. */
    private static List<String> wrapped(String line, double letters) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int space = line.indexOf(' ');
        while (letters >= 1 && space >= 0) {
            int next = line.indexOf(' ', space + 1);
            if ((next < 0 ? line.length() : next) - start > letters) {
                lines.add(line.substring(start, space));
                start = space + 1;
            }
            space = next;
        }
        lines.add(line.substring(start));
        return lines;
    }

    /** With the letters that a name or a text gives by number. */
    static String unescaped(String text) {
        return LETTER.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(
                        code.group(1) == null
                                ? Encoding.charset(PAGES.get(Integer.parseInt(code.group(2)) - 1))
                                        .map(page -> new String(HexFormat.of().parseHex(code.group(3)), page))
                                        .orElse("\ufffd")
                                : Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static String decoded(String text) {
        return CODE.matcher(unescaped(text)).replaceAll(code -> switch (code.group()
                .toLowerCase(Locale.ROOT)) {
            case "%%d" -> "°";
            case "%%p" -> "±";
            case "%%c" -> "Ø";
            case "%%%" -> "%";
            case "^ " -> "^";
            case "^i", "^j" -> " ";
            case "%%u", "%%o", "%%k" -> "";
            default ->
                Matcher.quoteReplacement(Character.toString(
                        Math.max(' ', Integer.parseInt(code.group().substring(2)))));
        });
    }

    private static String plain(String format) {
        return format.length() == 1
                ? ""
                : switch (format.charAt(1)) {
                    case '\\', '{', '}' -> format.substring(1);
                    case 'P', 'N', 'X' -> "\n";
                    case '~' -> " ";
                    case 'S' -> format.substring(2, format.length() - 1).replaceAll("[#^]", "/");
                    default -> "";
                };
    }
}
