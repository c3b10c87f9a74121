package org.towpath.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.towpath.model.BadInputException;

/** The XML parts of a workbook, unpacked within limits so that a small file cannot fill the memory. */
final class Archive {
    private static final int MOST_BYTES = 400 * 1024 * 1024;
    private static final int MOST_PARTS = 10_000;
    /** Real sheets pack to between a fifth and a fiftieth of their size. */
    private static final long MOST_RATIO = 200;

    private static final int ALWAYS_ALLOWED = 8 * 1024 * 1024;
    /** Hears of each tag of a part. */
    interface Visitor {
        /** Returns whether to go on. */
        boolean start(String tag, XMLStreamReader xml) throws XMLStreamException;
    }

    private final Map<String, byte[]> parts = new HashMap<>();

    /** Only the directory at a zip file's end is sure to have the sizes, and Java reads that only from a file. */
    Archive(byte[] zip) {
        try {
            Path copy = Files.createTempFile("towpath", ".zip");
            try {
                unpack(Files.write(copy, zip), Math.min(MOST_BYTES, ALWAYS_ALLOWED + MOST_RATIO * zip.length));
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "the workbook cannot be unpacked in the temporary folder: " + e.getMessage(), e);
        }
    }

    private void unpack(Path file, long room) {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_PARTS
                    || zip.stream()
                                    .mapToDouble(entry -> Math.abs((double) entry.getSize()))
                                    .sum()
                            > room) {
                throw new BadInputException(
                        "the workbook unpacks to more than the limit of 400 MB, or of 200 times its size");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(entry.getName().replace('\\', '/').toLowerCase(Locale.ROOT), content(zip, entry));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** No more is unpacked than the directory declares, so a part that lies about its size fails its checksum. */
    private static byte[] content(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = new byte[(int) Math.max(0, entry.getSize())];
            CRC32 checksum = new CRC32();
            checksum.update(content, 0, in.readNBytes(content, 0, content.length));
            if (checksum.getValue() != entry.getCrc()) {
                throw damaged(null);
            }
            return content;
        }
    }

    boolean has(String part) {
        return parts.containsKey(part.toLowerCase(Locale.ROOT));
    }
    /** A part that is not there has no tags. */
    void visit(String part, Visitor visitor) {
        if (!has(part)) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        byte[] content = parts.get(part.toLowerCase(Locale.ROOT));
        int mark = content.length > 2 && content[0] == (byte) 0xef ? 3 : 0;
        Charset charset =
                content.length > 2 && (content[0] & 0xfe) == 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(
                    new InputStreamReader(new ByteArrayInputStream(content, mark, content.length - mark), charset));
            boolean wanted = true;
            while (wanted && xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new BadInputException("the workbook holds a DTD, which no spreadsheet writes");
                }
                wanted = event != XMLStreamConstants.START_ELEMENT || visitor.start(xml.getLocalName(), xml);
            }
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
            throw damaged(e);
        }
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static int number(XMLStreamReader xml, String name, int otherwise) {
        String text = attribute(xml, name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    static boolean flag(XMLStreamReader xml, String name) {
        String text = attribute(xml, name);
        return "1".equals(text) || "true".equals(text);
    }

    /** Moves on, and says whether the tag is still open. */
    static boolean isWithin(XMLStreamReader xml, String tag) throws XMLStreamException {
        return xml.next() != XMLStreamConstants.END_ELEMENT || !tag.equals(xml.getLocalName());
    }

    static BadInputException damaged(Exception cause) {
        return new BadInputException("the workbook is damaged or cut short", cause);
    }
}
