package org.towpath.site.dxf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towpath.analysis.Progress;
import org.towpath.model.BadInputException;
import org.towpath.model.Numbers;
import org.towpath.site.linework.Stroke;

/** Reads the model space of a DXF text file, of any version. */
public final class DxfReader {
    private static final long MOST_BYTES = 100L * 1024 * 1024;
    private static final long MOST_POINTS = 10_000_000;
    private static final int ENTITIES_PER_REPORT = 4096;

    /** What follows this group describes another object, with codes that the entity uses too. */
    private static final int EMBEDDED_OBJECT = 101;

    private static final Set<String> MODEL_SPACE = Set.of("*MODEL_SPACE", "$MODEL_SPACE");

    /** In metres. */
    private static final double NOTICEABLE = 0.01;

    private final Header header = new Header();
    private final Layers layers = new Layers();
    private final Map<String, Part> blocks = new HashMap<>();
    private final Part model = new Part(Vector.ZERO);
    private final Set<String> notes = new LinkedHashSet<>();
    private PartReader filling;

    private DxfReader() {}
    /** @throws BadInputException naming the file and the cause */
    public static SitePlan read(Path file, Progress progress) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new BadInputException("cannot be read: no such file");
            }
            if (Files.size(file) > MOST_BYTES) {
                throw new BadInputException("the file is over the limit of 100 MB");
            }
            return read(Files.readAllBytes(file), progress);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read", e);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    public static SitePlan read(byte[] bytes, Progress progress) {
        DxfReader reader = new DxfReader();
        reader.parse(Encoding.decode(bytes, reader.notes::add), progress);
        return reader.plan();
    }

    private SitePlan plan() {
        Expansion whole = new Expansion(model, blocks, layers);
        whole.references.forEach(name -> notes.add("the external reference " + name + " is not drawn; bind it in CAD"));
        if (whole.widePolylines > 0) {
            notes.add("polylines with a width are taken along their centre: " + whole.widePolylines);
        }
        if (header.hasOwnAxes()) {
            notes.add("a user coordinate system is set, and world coordinates are taken");
        }
        if (header.isInFeet()) {
            noteSurveyFoot(whole.strokes);
        }
        SitePlan plan = new SitePlan(
                whole.strokes,
                whole.edges,
                whole.texts,
                header.unit(),
                layers.unseen(),
                whole.skipped,
                List.copyOf(notes));
        if (whole.strokes.isEmpty() && whole.texts.isEmpty()) {
            throw new BadInputException("its model space has no lines or text"
                    + plan.notes().stream().map(note -> "; " + note).collect(Collectors.joining()));
        }
        return plan;
    }

    /** Drawings on American state plane grids state "feet" for either foot. */
    private void noteSurveyFoot(List<Stroke> strokes) {
        double shift = strokes.stream()
                        .mapToDouble(stroke -> stroke.box().centre().length())
                        .max()
                        .orElse(0)
                * (Header.SURVEY_FOOT - header.unit().orElseThrow());
        if (shift > NOTICEABLE) {
            notes.add("the stated unit is the international foot; in US survey feet the drawing lies "
                    + Numbers.display(shift, "m") + " from there");
        }
    }

    private void parse(String text, Progress progress) {
        Iterator<String> lines = text.lines().iterator();
        int[] codes = new int[64];
        List<String> values = new ArrayList<>();
        String type = "";
        int start = 0;
        long read = 0;
        int entities = 0;
        boolean embedded = false;
        for (int line = 1; lines.hasNext() && !"EOF".equals(type); line += 2) {
            int code = code(lines.next(), line);
            String value = lines.hasNext() ? lines.next() : "";
            read += value.length() + 5;
            if (code == 0) {
                accept(new Entity(type, start, Arrays.copyOf(codes, values.size()), values.toArray(String[]::new)));
                values.clear();
                embedded = false;
                type = value.strip();
                start = line;
                entities++;
                if (entities % ENTITIES_PER_REPORT == 0) {
                    progress.done(Math.min(1, (double) read / text.length()));
                }
            } else if (embedded || code == EMBEDDED_OBJECT) {
                embedded = true;
            } else {
                codes = values.size() < codes.length ? codes : Arrays.copyOf(codes, 2 * codes.length);
                codes[values.size()] = code;
                values.add(value);
            }
        }
        fill(null);
        if (!"EOF".equals(type) && !"ENDSEC".equals(type)) {
            throw new BadInputException("the file is cut short, or is no DXF");
        }
    }

    private static int code(String text, int line) {
        try {
            return text.isBlank() ? 999 : Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    "line " + line + ": a group code is expected; the file is damaged, or is no DXF", e);
        }
    }

    private void accept(Entity entity) {
        switch (entity.type()) {
            case "SECTION" -> {
                header.read(entity);
                fill("ENTITIES".equals(entity.text(2).strip()) ? model : null);
            }
            case "BLOCK" -> fill(MODEL_SPACE.contains(Part.key(entity.text(2))) ? model : block(entity));
            case "ENDBLK", "ENDSEC" -> fill(null);
            case "LAYER" -> layers.define(entity);
            case "SPATIAL_FILTER" -> notes.add("clipped blocks are drawn and traced whole");
            case "GEODATA" -> notes.add("the geographic location is not used, and coordinates are taken as drawn");
            default -> {
                if (filling != null) {
                    filling.add(entity);
                }
            }
        }
    }

    private Part block(Entity entity) {
        Part block = new Part(entity.point(10));
        if (entity.hasFlag(4 | 8)) {
            block.reference = Texts.unescaped(
                    entity.text(entity.text(1).isBlank() ? 2 : 1).strip());
        }
        blocks.put(Part.key(entity.text(2)), block);
        return block;
    }

    /** @param part null between parts */
    private void fill(Part part) {
        if (filling != null) {
            filling.finish();
        }
        Curves curves = header.unit().isPresent()
                ? Curves.in(header.unit().getAsDouble())
                : model.equals(part) ? Curves.AS_IF_METRES : Curves.COARSE;
        filling = part == null ? null : new PartReader(part, header, layers, curves);
    }

    static void checkSize(long points) {
        if (points > MOST_POINTS) {
            throw new BadInputException(
                    "with its blocks and curves resolved, it is over the limit of 10,000,000 points");
        }
    }
}
