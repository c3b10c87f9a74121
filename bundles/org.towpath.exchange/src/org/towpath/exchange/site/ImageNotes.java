package org.towpath.exchange.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.towpath.exchange.table.SourceFiles;

/** Says what an image tells of its own place, none of which an underlay uses. */
public final class ImageNotes {
    /** The tags of a TIFF file, of a JPEG's Exif segment and of a PNG's eXIf chunk all start with a TIFF header. */
    private static final Pattern HEADER = Pattern.compile("(?:\\A|Exif\0\0|eXIf)(II\\*\0|MM\0\\*)");

    private static final int SEARCHED = 1 << 17;
    private static final int ORIENTATION = 274;
    private static final int UPRIGHT = 1;
    private static final int GEO_KEYS = 34_735;

    private ImageNotes() {}

    public static List<String> of(Path image) {
        List<String> notes = new ArrayList<>();
        Map<Integer, Integer> tags = tags(image);
        if (tags.getOrDefault(ORIENTATION, UPRIGHT) > UPRIGHT) {
            notes.add("the image's orientation tag is not used, so a viewer shows it turned or mirrored; if you counted"
                    + " the pixels there, save an upright copy and import that");
        }
        if (tags.containsKey(GEO_KEYS)) {
            notes.add("the image's GeoTIFF tags are not used; the two points place it");
        }
        Stream.of("jgw", "pgw", "tfw", "gfw", "bpw", "wld", SourceFiles.extension(image) + "w")
                .map(extension -> SourceFiles.stem(image) + "." + extension)
                .filter(name -> Files.isRegularFile(image.resolveSibling(name)))
                .forEach(name -> notes.add("the world file " + name + " is not used; the two points place the image"));
        return notes;
    }

    /** The tags of the first directory, each with the first two bytes of its value (TIFF 6.0, section 2). */
    private static Map<Integer, Integer> tags(Path image) {
        Map<Integer, Integer> tags = new HashMap<>();
        try (InputStream start = Files.newInputStream(image);
                ImageInputStream in = new FileImageInputStream(image.toFile())) {
            Matcher header = HEADER.matcher(new String(start.readNBytes(SEARCHED), StandardCharsets.ISO_8859_1));
            if (header.find()) {
                in.setByteOrder(header.group(1).startsWith("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                in.seek(header.end());
                in.seek(header.start(1) + in.readUnsignedInt());
                for (int left = in.readUnsignedShort(); left > 0; left--) {
                    int tag = in.readUnsignedShort();
                    in.skipBytes(6);
                    tags.put(tag, in.readUnsignedShort());
                    in.skipBytes(2);
                }
            }
            return tags;
        } catch (IOException e) {
            // Damaged tags do not harm the pixels.
            return tags;
        }
    }
}
