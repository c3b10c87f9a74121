package org.towpath.site.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towpath.model.BadInputException;

/** Makes text of a DXF file's bytes: UTF-8 from AutoCAD 2007 on, and before that the code page that it names. */
final class Encoding {
    private static final int HEADER_BYTES = 65_536;
    private static final Pattern CODE_PAGE = Pattern.compile("\\$DWGCODEPAGE\\s+3\\s+(\\S{1,20})");
    private static final Pattern UNICODE_VERSION = Pattern.compile("\\$ACADVER\\s+1\\s+AC10(2[1-9]|[3-9])");
    private static final Pattern EAST_ASIAN = Pattern.compile("[\\u3040-\\u9fff\\uac00-\\ud7af]");

    /** Java's names for the pages that have more than one byte to a letter, by DXF's. */
    private static final Map<String, String> WIDE = Map.of(
            "ANSI_932", "windows-31j",
            "DOS932", "windows-31j",
            "ANSI_936", "GBK",
            "GB2312", "GBK",
            "ANSI_949", "x-windows-949",
            "KSC5601", "x-windows-949",
            "ANSI_950", "x-windows-950",
            "BIG5", "x-windows-950",
            "ANSI_1361", "x-Johab",
            "JOHAB", "x-Johab");

    private Encoding() {}

    /** @param notes is told if letters may be wrong */
    static String decode(byte[] bytes, Consumer<String> notes) {
        String start = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        if (start.startsWith("AutoCAD Binary") || start.startsWith("AC10")) {
            throw new BadInputException("this is a binary DXF or a DWG; save it as ASCII DXF");
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        String unicode = new String(bytes, StandardCharsets.UTF_8);
        if (unicode.startsWith("\ufeff")) {
            return checked(unicode.substring(1), notes);
        }
        Matcher named = CODE_PAGE.matcher(start);
        String page = named.find() ? named.group(1).toUpperCase(Locale.ROOT) : "";
        // Writers use UTF-8 whatever they state. But a short Chinese word can be valid UTF-8 by chance.
        boolean byChance = WIDE.containsKey(page)
                && !UNICODE_VERSION.matcher(start).find()
                && !EAST_ASIAN.matcher(unicode).find();
        if (unicode.indexOf(0xfffd) < 0 && !byChance) {
            return unicode;
        }
        if (UNICODE_VERSION.matcher(start).find()) {
            notes.accept("the text is not the UTF-8 that its version calls for, so letters may be wrong");
        } else if (charset(page).isEmpty()) {
            notes.accept("no known code page is stated, so the text is read as Windows-1252");
        }
        return checked(new String(bytes, charset(page).orElseGet(() -> Charset.forName("windows-1252"))), notes);
    }

    static Optional<Charset> charset(String page) {
        String name = WIDE.getOrDefault(
                page,
                page.replaceFirst("^ANSI_", "windows-")
                        .replaceFirst("^DOS", "IBM")
                        .replaceFirst("^ISO8859", "ISO-8859")
                        .replace("MACINTOSH", "x-MacRoman"));
        return Optional.of(name)
                .filter(legal -> legal.matches("\\p{Alnum}[\\w-]*") && !legal.matches("windows-120\\d|UTF.*"))
                .filter(Charset::isSupported)
                .map(Charset::forName);
    }

    private static String checked(String text, Consumer<String> notes) {
        if (text.indexOf(0xfffd) >= 0) {
            notes.accept("some letters cannot be read");
        }
        return text;
    }
}
