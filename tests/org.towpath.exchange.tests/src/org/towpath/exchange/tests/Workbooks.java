package org.towpath.exchange.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds small workbooks from their XML. */
final class Workbooks {
    private Workbooks() {}

    /** One sheet with the shared strings "Name" and "Diameter", and with any other parts. */
    static byte[] of(byte[] sheet, Map<String, String> others) {
        Map<String, String> texts = new HashMap<>(Map.of(
                "xl/workbook.xml", "<w><fileVersion/><sheet name='S' id='1'/></w>",
                "xl/_rels/workbook.xml.rels", "<r Id='1' Target='s.xml'/>",
                "xl/sharedStrings.xml", "<s><si><t>Name</t></si><si><r><t>Dia</t></r><r><t>meter</t></r></si></s>"));
        texts.putAll(others);
        Map<String, byte[]> parts = new HashMap<>(Map.of("xl/s.xml", sheet));
        texts.forEach((name, text) -> parts.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return zip(parts);
    }

    /** Rows of cells parted by bars. A cell is a number, text, or its own XML. */
    static String rows(String... rows) {
        StringBuilder xml = new StringBuilder("<w>");
        for (String row : rows) {
            xml.append("<row>");
            for (String cell : row.split("\\|")) {
                String text = cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
                xml.append(cell.matches("-?[\\d.]+") ? "<c><v>" + cell + "</v></c>" : text);
            }
            xml.append("</row>");
        }
        return xml + "</w>";
    }

    static byte[] zip(Map<String, byte[]> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
