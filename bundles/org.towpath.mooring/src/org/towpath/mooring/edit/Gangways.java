package org.towpath.mooring.edit;

import java.util.Comparator;
import java.util.List;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.edit.Markups;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.Landing;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;

/** Lays gangways. An end on or just beside a pontoon rests on it; any other rests on the shore. */
public final class Gangways {
    private Gangways() {}

    /** @throws BadInputException if the points are the same */
    public static Gangway add(MooringLayout layout, Point from, Point to) {
        Markups.withoutRepeats(List.of(from, to), "A gangway");
        Gangway gangway = Elements.create(Gangway.class, Names.next(Elements.root(layout), "Gangway "));
        gangway.setStart(Elements.create(Landing.class, ""));
        gangway.setEnd(Elements.create(Landing.class, ""));
        layout.getGangways().add(gangway);
        moveEnd(gangway.getStart(), from);
        moveEnd(gangway.getEnd(), to);
        return gangway;
    }

    public static void moveEnd(Landing landing, Point to) {
        Pontoon pontoon = Decks.all(Layouts.of(landing)).stream()
                .filter(candidate -> Decks.distance(candidate, to) <= Decks.COUPLING_GAP)
                .min(Comparator.comparingDouble(candidate -> Decks.distance(candidate, to)))
                .orElse(null);
        Point place = pontoon == null
                ? to
                : Decks.ontoDeck(pontoon, MooringGeometry.frame(pontoon).toLocal(to));
        landing.setPontoon(pontoon);
        landing.setX(Positions.rounded(place.x()));
        landing.setY(Positions.rounded(place.y()));
    }
}
