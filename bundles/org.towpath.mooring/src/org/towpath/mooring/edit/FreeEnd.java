package org.towpath.mooring.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.towpath.model.geometry.Frame;
import org.towpath.model.mooring.Pontoon;

/** An end of a pontoon to which another can be coupled. {@code frame} is at its middle, heading away from it. */
record FreeEnd(Pontoon pontoon, Frame frame) {
    /** The most that a pontoon is turned to line up with another, in degrees. */
    static final double MOST_TURN = 20;

    /** The ends of these pontoons that meet none of the others. */
    static List<FreeEnd> among(Collection<Pontoon> pontoons) {
        List<FreeEnd> ends = new ArrayList<>();
        pontoons.forEach(pontoon -> Decks.ends(pontoon).forEach(frame -> ends.add(new FreeEnd(pontoon, frame))));
        return ends.stream()
                .filter(end -> ends.stream()
                        .noneMatch(other -> other.pontoon != end.pontoon && end.gapTo(other) <= Decks.COUPLING_GAP))
                .toList();
    }

    double gapTo(FreeEnd other) {
        return frame.origin().distanceTo(other.frame.origin());
    }

    /** The turn that makes this end face another. */
    double turnToFace(FreeEnd other) {
        return Decks.turn(frame.heading(), other.frame.heading() + 180);
    }

    boolean canMeet(FreeEnd other, double reach) {
        return gapTo(other) <= reach && Math.abs(turnToFace(other)) <= MOST_TURN;
    }
}
