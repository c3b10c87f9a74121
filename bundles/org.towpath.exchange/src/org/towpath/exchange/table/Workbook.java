package org.towpath.exchange.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.towpath.analysis.Progress;
import org.towpath.model.BadInputException;

/** An xlsx workbook (ECMA-376, part 1, clause 18): its sheets, and what their cells share. */
final class Workbook {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Archive archive;
    private final Map<String, String> partsBySheet = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final List<String> strings = new ArrayList<>();
    private final Styles styles;
    private boolean from1904;
    private boolean fromSpreadsheet;
    private boolean awaitsCalculation;
    private boolean manual;

    Workbook(byte[] bytes) {
        if (bytes[0] != 'P') {
            throw new BadInputException("this is an old .xls workbook, or one with a password; save it as xlsx or CSV");
        }
        archive = new Archive(bytes);
        String main = relations("").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> related = relations(main);
        if (!main.endsWith(".bin")) {
            archive.visit(main, (tag, xml) -> read(tag, xml, related));
        }
        if (partsBySheet.isEmpty()) {
            throw new BadInputException((archive.has("content.xml")
                            ? "this is an OpenDocument file, such as .ods"
                            : "this is not an xlsx workbook")
                    + "; save it as xlsx or CSV");
        }
        styles = new Styles(archive, related.getOrDefault("styles", "xl/styles.xml"));
        archive.visit(
                related.getOrDefault("sharedStrings", "xl/sharedStrings.xml"),
                (tag, xml) -> !"si".equals(tag) || strings.add(richText(xml)));
    }

    /** Whether the bytes start as a zip file or an old Office file does. */
    static boolean isOne(byte[] bytes) {
        return bytes.length > 4
                && List.of("504b0304", "d0cf11e0").contains(HexFormat.of().formatHex(bytes, 0, 4));
    }

    List<String> sheets() {
        return List.copyOf(partsBySheet.keySet());
    }

    boolean isHidden(String sheet) {
        return hidden.contains(sheet);
    }

    /** Reads a sheet up to so many rows that are not empty. */
    Sheet sheet(String name, int most, Progress progress) {
        if (!archive.has(partsBySheet.get(name))) {
            throw Archive.damaged(null);
        }
        Sheet sheet = new Sheet(this, most, progress);
        archive.visit(partsBySheet.get(name), sheet::read);
        return sheet;
    }

    String string(int index) {
        return strings.get(index);
    }

    Styles styles() {
        return styles;
    }

    boolean countsFrom1904() {
        return from1904;
    }

    /** Whether a program that cannot calculate wrote it last. Those save 0 as each formula's value. */
    boolean isUncalculated() {
        return awaitsCalculation || !fromSpreadsheet;
    }

    boolean isCalculatedByHand() {
        return manual;
    }

    private boolean read(String tag, XMLStreamReader xml, Map<String, String> related) {
        if ("sheet".equals(tag)) {
            String name = Archive.attribute(xml, "name");
            partsBySheet.put(name, related.getOrDefault("#" + Archive.attribute(xml, "id"), ""));
            if (Archive.attribute(xml, "state").matches("hidden|veryHidden")) {
                hidden.add(name);
            }
        }
        from1904 |= Archive.flag(xml, "date1904");
        fromSpreadsheet |= "fileVersion".equals(tag) || "calcPr".equals(tag);
        awaitsCalculation |= Archive.flag(xml, "fullCalcOnLoad");
        manual |= "manual".equals(Archive.attribute(xml, "calcMode"))
                || Archive.attribute(xml, "calcCompleted").matches("0|false");
        return true;
    }

    /** The parts that a part refers to, by "#" and their id, and by the last word of their type. */
    private Map<String, String> relations(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> targets = new HashMap<>();
        archive.visit(folder + "_rels/" + part.substring(folder.length()) + ".rels", (tag, xml) -> {
            String target = resolved(folder, Archive.attribute(xml, "Target"));
            targets.put("#" + Archive.attribute(xml, "Id"), target);
            targets.put(Archive.attribute(xml, "Type").replaceFirst(".*/", ""), target);
            return true;
        });
        return targets;
    }

    private static String resolved(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]")) {
            if ("..".equals(step)) {
                path.pollLast();
            } else if (!step.isEmpty() && !".".equals(step)) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }

    /** The runs of a string, without the phonetic guides that follow them. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String end = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (Archive.isWithin(xml, end)) {
            phonetic |= xml.isStartElement() && "rPh".equals(xml.getLocalName());
            if (!phonetic && xml.isStartElement() && "t".equals(xml.getLocalName())) {
                text.append(xml.getElementText());
            }
        }
        return unescaped(text.toString());
    }

    static String unescaped(String text) {
        return Row.trimmed(
                text.contains("_x")
                        ? ESCAPED.matcher(text)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(code.group(1), 16))))
                        : text);
    }
}
