package org.towpath.mooring.edit;

import java.util.ArrayList;
import java.util.List;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Markups;
import org.towpath.model.edit.Parts;
import org.towpath.model.fleet.Chain;
import org.towpath.model.fleet.Rope;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Shackle;

/** Lays the chains that hold the boats' bows. Points are in site metres. */
public final class GroundChains {
    /** The greatest distance between the anchors of a new chain, in metres: about one to a large berth. */
    private static final double ANCHOR_SPACING = 5.5;

    private static final double LONGEST = 2000;
    /** A chain lies this many boat lengths, and this many depths, ahead of the bows. */
    private static final double LEAD_PER_LENGTH = 0.8;

    private static final double LEAD_PER_DEPTH = 2;
    /** A row takes a chain that crosses its boats' headings within this many metres of the bows. */
    private static final double FURTHEST_LEAD = 50;

    private GroundChains() {}

    /**
     * Lays a chain through points, with an anchor at each and evenly between them. Rows that have no chain take it if
     * at least half of their boats point at it.
     *
     * @throws BadInputException if there are not two different points
     */
    public static GroundChain add(MooringLayout layout, List<Point> points) {
        GroundChain chain = lay(layout, Markups.withoutRepeats(points, "A ground chain"));
        for (BerthRow row : Elements.all(layout, BerthRow.class)) {
            if (row.getGroundChain() == null && faces(row, chain)) {
                row.setGroundChain(chain);
            }
        }
        return chain;
    }

    /** Lays a straight chain ahead of a row's bows, as long as the row, and leads its bow lines to it. */
    public static GroundChain addFor(BerthRow row) {
        if (row.getBerths().isEmpty()) {
            throw new BadInputException(Names.of(row) + " has no berths");
        }
        MooringLayout layout = Layouts.of(row);
        Frame frame = MooringGeometry.frame(row.getBerths().get(0));
        double depth = Fittings.anchors(layout)
                .apply(MooringGeometry.bow(row.getBerths().get(0)))
                .getDepth();
        Bounds reach = Bounds.EMPTY;
        for (Berth berth : row.getBerths()) {
            double lead = Math.max(LEAD_PER_LENGTH * berth.getBoatClass().getLength(), LEAD_PER_DEPTH * depth);
            reach = reach.union(
                    Bounds.around(frame.toLocal(MooringGeometry.bow(berth)).plus(lead, 0), 0, berth.getWidth()));
        }
        GroundChain chain = lay(
                layout, List.of(frame.toSite(reach.maxX(), reach.maxY()), frame.toSite(reach.maxX(), reach.minY())));
        row.setGroundChain(chain);
        return chain;
    }

    /** Adds an anchor beyond a chain's last. */
    static Anchor extend(GroundChain chain) {
        List<Segment> spans = MooringGeometry.spans(chain);
        Point place =
                spans.isEmpty() ? Point.ORIGIN : spans.get(spans.size() - 1).at(2);
        Anchor anchor = Fittings.anchors(Layouts.of(chain)).apply(place);
        anchor.setName(new FreshNames(chain).numbered(FreshNames.tag(chain) + "-"));
        chain.getAnchors().add(anchor);
        return anchor;
    }

    private static boolean faces(BerthRow row, GroundChain chain) {
        List<Segment> spans = MooringGeometry.spans(chain);
        long pointing = row.getBerths().stream()
                .map(berth -> new Segment(
                        MooringGeometry.bow(berth),
                        MooringGeometry.frame(berth).toSite(berth.getBoatClass().getLength() + FURTHEST_LEAD, 0)))
                .filter(ahead ->
                        spans.stream().anyMatch(span -> span.crossing(ahead).isPresent()))
                .count();
        return pointing > 0 && 2 * pointing >= row.getBerths().size();
    }

    private static GroundChain lay(MooringLayout layout, List<Point> corners) {
        List<Point> places = anchorPlaces(corners);
        FreshNames names = new FreshNames(layout);
        GroundChain chain = Fittings.latest(layout, GroundChain.class, latest -> Parts.shell(latest, GroundChain.class))
                .orElseGet(() -> usual(layout));
        chain.setName(names.numbered("Ground chain "));
        chain.setDescription("");
        chain.setAssumptions("");
        chain.setOrderedLength(null);
        for (Anchor anchor : places.stream().map(Fittings.anchors(layout)).toList()) {
            anchor.setName(names.numbered(FreshNames.tag(chain) + "-"));
            chain.getAnchors().add(anchor);
        }
        layout.getGroundChains().add(chain);
        return chain;
    }

    private static List<Point> anchorPlaces(List<Point> corners) {
        List<Point> places = new ArrayList<>(List.of(corners.get(0)));
        double length = 0;
        for (int i = 1; i < corners.size(); i++) {
            Segment leg = new Segment(corners.get(i - 1), corners.get(i));
            length += leg.length();
            if (length > LONGEST) {
                throw new BadInputException(
                        "A ground chain is drawn at most " + Numbers.display(LONGEST, "m") + " long");
            }
            int spans = (int) Math.ceil(leg.length() / ANCHOR_SPACING);
            for (int span = 1; span <= spans; span++) {
                places.add(leg.at((double) span / spans));
            }
        }
        return places;
    }

    private static GroundChain usual(MooringLayout layout) {
        GroundChain chain = Elements.create(GroundChain.class, "");
        chain.setChain(Fittings.usual(layout, Chain.class, "Chain 32 mm"));
        chain.setAnchorShackle(Fittings.usual(layout, Shackle.class, "Shackle 6.5 t"));
        chain.setRiserChain(Fittings.usual(layout, Chain.class, "Chain 20 mm"));
        chain.setRiserShackle(Fittings.usual(layout, Shackle.class, "Shackle 4.75 t"));
        chain.setPickUpRope(Fittings.usual(layout, Rope.class, "Rope 8 mm"));
        return chain;
    }
}
