package org.towpath.mooring.edit;

import org.towpath.model.Elements;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Parts;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;

/** Stands guide piles beside pontoons. Points are in site metres. */
public final class Piles {
    /** From the pontoon's edge to the pile's axis, in m. */
    private static final double STAND_OFF = 0.3;

    private Piles() {}

    /** @throws BadInputException if there is no pontoon */
    public static GuidePile add(MooringLayout layout, Point near) {
        return add(Decks.nearest(layout, near), near);
    }

    static GuidePile add(Pontoon pontoon, Point near) {
        GuidePile pile = Fittings.latest(Layouts.of(pontoon), GuidePile.class, Parts::copy)
                .orElseGet(() -> first(Layouts.of(pontoon)));
        pile.setName(new FreshNames(pontoon).numbered(FreshNames.tag(Decks.structure(pontoon)) + "-P"));
        place(pile, pontoon, near);
        return pile;
    }

    /** It stands as far above the site's high water as a new pile does above the datum. */
    private static GuidePile first(MooringLayout layout) {
        GuidePile pile = Elements.create(GuidePile.class, "");
        pile.setTop(pile.getTop() + layout.getSite().getHighWater());
        return pile;
    }

    /** Puts a pile against the side of the pontoon that is nearest to a point. */
    public static void move(GuidePile pile, Point near) {
        place(pile, Decks.nearest(Layouts.of(pile), near), near);
    }

    private static void place(GuidePile pile, Pontoon pontoon, Point near) {
        Point local = MooringGeometry.frame(pontoon).toLocal(near);
        pile.setPontoon(pontoon);
        pile.setAlong(Positions.rounded(Decks.within(local.x(), pontoon.getLength() / 2)));
        pile.setAcross(Positions.rounded(
                Decks.within(Math.copySign(pontoon.getWidth() / 2 + STAND_OFF, local.y()), 50)));
        if (pile.eContainer() != Decks.structure(pontoon)) {
            Decks.structure(pontoon).getPiles().add(pile);
        }
    }
}
