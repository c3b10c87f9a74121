package org.towpath.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;
import org.towpath.analysis.run.Results;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;

/** A drawing's key figures: a title, then a few short lines. */
public final class Caption {
    private final List<String> lines = new ArrayList<>();

    public Caption(String title) {
        lines.add(title);
    }

    /** Such as "fills in 868 s"; empty if there is no such result. */
    public static String figure(Results results, Element subject, ResultKey<Value> key, String words) {
        return results.find(subject, key)
                .map(value ->
                        (words + " " + Numbers.withUnit(Numbers.significant(value.number(), 3), value.unit())).strip())
                .orElse("");
    }

    /** Adds the parts that are not empty as one line. */
    public Caption line(String... parts) {
        String line = Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        if (!line.isEmpty()) {
            lines.add(Character.toUpperCase(line.charAt(0)) + line.substring(1));
        }
        return this;
    }

    public void addTo(Drawing drawing) {
        drawing.setCaption(String.join("\n", lines));
    }
}
