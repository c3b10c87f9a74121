package org.towpath.site.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.towpath.model.BadInputException;
import org.towpath.site.linework.Inscription;
import org.towpath.site.linework.Stroke;

/** The model space with each block copied to wherever it is inserted. */
final class Expansion {
    /** A line or a text costs about as much memory as this many points. */
    private static final int OVERHEAD = 4;

    private static final int DEEPEST = 64;

    final List<Stroke> strokes = new ArrayList<>();
    final List<Stroke> edges = new ArrayList<>();
    final List<Inscription> texts = new ArrayList<>();
    final Map<String, Integer> skipped = new TreeMap<>();
    final Set<String> references = new TreeSet<>();
    int widePolylines;

    private final Map<String, Part> blocks;
    private final Layers layers;
    private final Map<String, Long> sizes = new HashMap<>();

    Expansion(Part model, Map<String, Part> blocks, Layers layers) {
        this.blocks = blocks;
        this.layers = layers;
        size(model, new HashSet<>());
        expand(model, Placement.SAME, null, true);
    }

    /** Counts before anything is copied, so that blocks which multiply or contain themselves cost no time. */
    private long size(Part part, Set<String> within) {
        long size = part.points + OVERHEAD * (1L + part.lines.size() + part.texts.size() + part.skipped.size());
        for (Part.Insert insert : part.inserts) {
            if (!blocks.containsKey(insert.block())) {
                size++;
                continue;
            }
            if (!sizes.containsKey(insert.block())) {
                if (!within.add(insert.block())) {
                    throw new BadInputException("the block " + insert.block() + " contains itself");
                }
                if (within.size() > DEEPEST) {
                    throw new BadInputException("its blocks are nested more than " + DEEPEST + " deep");
                }
                sizes.put(insert.block(), size(blocks.get(insert.block()), within));
                within.remove(insert.block());
            }
            size += (long)
                    Math.min(Integer.MAX_VALUE, (double) sizes.get(insert.block()) * insert.columns() * insert.rows());
        }
        DxfReader.checkSize(size);
        return size;
    }

    /** @param outer the layer that the part is inserted on; null for the model space */
    private void expand(Part part, Placement place, String outer, boolean mayBeEdge) {
        for (Part.Line line : part.lines) {
            Stroke stroke = line.placed(place, layer(outer, line.plan().layer()));
            strokes.add(stroke);
            if (mayBeEdge && line.isEdge()) {
                edges.add(stroke);
            }
        }
        part.texts.forEach(text -> texts.add(place.after(text.plane())
                .plan()
                .apply(text.inPlane(), layer(outer, text.inPlane().layer()))));
        part.skipped.forEach((kind, count) -> skipped.merge(kind, count, Integer::sum));
        widePolylines += part.widePolylines;
        if (!part.reference.isEmpty()) {
            references.add(part.reference);
        }
        for (Part.Insert insert : part.inserts) {
            Part block = blocks.get(insert.block());
            if (block == null) {
                skipped.merge(insert.isDimension() ? "DIMENSION" : "missing block", 1, Integer::sum);
                continue;
            }
            Placement fromBase = Placement.shift(block.base.times(-1));
            for (int i = 0; i < insert.columns() * insert.rows(); i++) {
                expand(
                        block,
                        place.after(insert.place().apply(i % insert.columns(), i / insert.columns()))
                                .after(fromBase),
                        layer(outer, insert.layer()),
                        mayBeEdge && !insert.isDimension());
            }
        }
    }

    private String layer(String outer, String own) {
        return outer == null ? own : layers.within(outer, own);
    }
}
