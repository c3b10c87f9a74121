package org.towpath.drawing;

import java.util.Optional;
import org.towpath.model.geometry.Point;

/**
 * Text in a drawing. Where labels would overlap, the one of lower priority moves or is left out.
 *
 * @param angle of the baseline, anticlockwise; text is turned so that it is never upside down
 * @param room in metres: the label is left out at a zoom where it would be longer than this, or moved aside if it is {@link Placing#OVER}
 * @param fallback what is tried before the label is moved aside for its length, or left out
 */
public record Label(
        Spot spot,
        String text,
        Lettering lettering,
        Placing placing,
        double angle,
        double room,
        int priority,
        Optional<Label> fallback) {
    public static final int DETAIL = 0;
    public static final int NAME = 10;
    public static final int HEADING = 20;
    public static final int ALARM = 30;

    /** Where the text lies from its spot. */
    public enum Placing {
        /** Centred, with no plate behind it: for text on a plain surface. */
        ON,
        /** Centred if there is room, else beside it. */
        OVER,
        /** On whichever side is free. */
        BESIDE,
        ABOVE,
        BELOW,
        RIGHT,
        LEFT,
        /** To the left and level with it, or nowhere: the figure of an upright scale. */
        SCALE
    }

    public static Label at(Point metres, String text, Placing placing) {
        return at(Spot.at(metres), text, placing);
    }

    public static Label at(Spot spot, String text, Placing placing) {
        return new Label(spot, text, Lettering.NORMAL, placing, 0, Double.POSITIVE_INFINITY, NAME, Optional.empty());
    }

    public Label set(Lettering other) {
        return new Label(spot, text, other, placing, angle, room, priority, fallback);
    }

    public Label turned(double degrees) {
        return new Label(spot, text, lettering, placing, degrees, room, priority, fallback);
    }

    public Label within(double metres) {
        return new Label(spot, text, lettering, placing, angle, metres, priority, fallback);
    }

    public Label ranked(int rank) {
        return new Label(spot, text, lettering, placing, angle, room, rank, fallback);
    }

    /** Adds a last resort. */
    public Label or(Label other) {
        Label next = fallback.map(first -> first.or(other)).orElse(other);
        return new Label(spot, text, lettering, placing, angle, room, priority, Optional.of(next));
    }

    /** Adds a last resort that differs only in its words. */
    public Label or(String shorter) {
        return or(new Label(spot, shorter, lettering, placing, angle, room, priority, Optional.empty()));
    }

    /** Whether it is the other, or may give way to it. */
    public boolean offers(Label other) {
        return equals(other) || fallback.filter(next -> next.offers(other)).isPresent();
    }
}
