package org.towpath.site.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.site.linework.Inscription;
import org.towpath.site.linework.Stroke;

/**
 * What a DXF file draws, in its own units, with blocks resolved and curves as short chords.
 *
 * @param edges those of the strokes that can be a shore: no points, leaders or dimensions
 * @param unit metres in a unit, if the file says
 * @param layersOff those that the file has frozen or switched off
 * @param skipped how many entities of each kind are not drawn
 * @param cautions other ways in which it differs from what CAD shows, in words
 */
public record SitePlan(
        List<Stroke> strokes,
        List<Stroke> edges,
        List<Inscription> texts,
        OptionalDouble unit,
        Set<String> layersOff,
        Map<String, Integer> skipped,
        List<String> cautions) {
    private static final int MOST_NAMED = 8;

    /** All that the file holds and an underlay of it leaves out or alters. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!skipped.isEmpty()) {
            notes.add(skipped.entrySet().stream()
                    .map(entry -> entry.getValue() + " " + entry.getKey())
                    .collect(Collectors.joining(", ", "not drawn: ", "")));
        }
        notes.addAll(cautions);
        List<String> hidden = layersOff.isEmpty()
                ? List.of()
                : layers().stream().filter(layersOff::contains).toList();
        if (!hidden.isEmpty()) {
            notes.add("layers that are frozen or off start hidden: "
                    + hidden.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (hidden.size() > MOST_NAMED ? " and " + (hidden.size() - MOST_NAMED) + " more" : ""));
        }
        return notes;
    }

    public List<String> layers() {
        return Stream.concat(strokes.stream().map(Stroke::layer), texts.stream().map(Inscription::layer))
                .distinct()
                .sorted()
                .toList();
    }
}
