package org.towpath.exchange.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;

/** What the styles of a workbook say about the meaning of a cell: its number format, and whether it is struck out. */
final class Styles {
    private final Map<String, String> codes = new HashMap<>();
    private final Map<String, CellFormat> byId = new HashMap<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private final BitSet struckFonts = new BitSet();
    private final BitSet struck = new BitSet();
    private int fonts;
    private boolean ofCells;

    Styles(Archive archive, String part) {
        archive.visit(part, this::read);
    }

    CellFormat format(int style) {
        return formats.isEmpty() ? CellFormat.GENERAL : formats.get(style);
    }

    boolean isStruck(int style) {
        return struck.get(style);
    }

    private boolean read(String tag, XMLStreamReader xml) {
        String id = Archive.attribute(xml, "numFmtId");
        if ("numFmt".equals(tag)) {
            codes.put(id, Archive.attribute(xml, "formatCode"));
        } else if ("font".equals(tag)) {
            fonts++;
        } else if ("strike".equals(tag) && !Archive.attribute(xml, "val").matches("0|false")) {
            struckFonts.set(fonts - 1);
        } else if ("cellXfs".equals(tag)) {
            ofCells = true;
        } else if ("xf".equals(tag) && ofCells) {
            struck.set(formats.size(), struckFonts.get(Archive.number(xml, "fontId", 0)));
            formats.add(byId.computeIfAbsent(
                    id,
                    key -> new CellFormat(
                            codes.getOrDefault(id, CellFormat.builtIn(Archive.number(xml, "numFmtId", 0))))));
        }
        return !"dxfs".equals(tag);
    }
}
