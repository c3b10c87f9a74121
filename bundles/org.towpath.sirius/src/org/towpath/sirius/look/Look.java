package org.towpath.sirius.look;

import java.util.Map;
import java.util.Optional;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Style;
import org.towpath.model.geometry.Bounds;

/**
 * How a shape or an edge of a diagram should look.
 *
 * @param style features of Sirius's style, with their values as an .aird file has them
 * @param box in whole pixels of the diagram; none for an edge, and where the user places the shape
 */
public record Look(String label, String tooltip, Map<String, String> style, Optional<Bounds> box) {
    private static final String PICTURE = "workspacePath";

    public boolean isPicture() {
        return style.containsKey(PICTURE);
    }

    static Look of(Picture picture, String label, String tooltip) {
        return new Look(label, tooltip, Map.of(PICTURE, picture.path()), Optional.of(picture.box()));
    }

    static Look of(Style line, String label, String tooltip) {
        String dash = switch (line.dash()) {
            case SOLID -> "solid";
            case DASHED -> "dash";
            case DOTTED -> "dot";
            case CHAIN -> "dash_dot";
        };
        return new Look(
                label,
                tooltip,
                Map.of(
                        "strokeColor",
                        rgb(line.stroke()),
                        "size",
                        String.valueOf(Math.round(line.width())),
                        "lineStyle",
                        dash),
                Optional.empty());
    }

    static String rgb(Colour colour) {
        return (colour.rgb() >> 16) + "," + (colour.rgb() >> 8 & 0xff) + "," + (colour.rgb() & 0xff);
    }
}
