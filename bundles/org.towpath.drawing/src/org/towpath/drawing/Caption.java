package org.towpath.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.convoy.Hulls;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.DesignVessel;

/** A drawing's key figures: a title, then a few short lines. */
public final class Caption {
    private final List<String> lines = new ArrayList<>();

    public Caption(String title) {
        lines.add(title);
    }

    /** Such as "fills in 868 s"; empty if there is no such result. */
    public static String figure(Results results, Element subject, String key, String words) {
        return results.value(subject, key)
                .map(value ->
                        (words + " " + Numbers.withUnit(Numbers.significant(value.number(), 3), value.unit())).strip())
                .orElse("");
    }

    /** Such as "For Convoy 1, 173.2 × 23.2 × 2.5 m". */
    public static String vessel(DesignVessel vessel) {
        return Hulls.of(vessel)
                .map(found -> "For " + Names.of(vessel) + ", " + Numbers.display(found.length()) + " × "
                        + Numbers.display(found.beam()) + " × "
                        + Numbers.display(Numbers.round(found.draught(), 2), "m"))
                .orElse("No design vessel: choose one in the tool bar");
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
