package org.towpath.mooring.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.towpath.model.Elements;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Element;
import org.towpath.model.core.Markup;
import org.towpath.model.core.Positioned;
import org.towpath.model.core.Project;
import org.towpath.model.core.Site;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.Landing;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;

/** Starts mooring layouts, and moves whatever is selected in one. */
public final class Layouts {
    private static final List<String> WINDS = List.of("North", "East", "South", "West");
    private static final double STARTING_GUST = 35;
    private static final double STARTING_FETCH = 100;

    private Layouts() {}

    /** The anchors of these pontoons' lines, and of each ground chain that holds no boat of any other pontoon. */
    public static List<Anchor> anchorsOf(MooringLayout layout, Collection<Pontoon> pontoons) {
        Set<Pontoon> held = new HashSet<>(pontoons);
        Map<GroundChain, Boolean> theirsAlone = new LinkedHashMap<>();
        for (BerthRow row : Elements.all(layout, BerthRow.class)) {
            if (row.getGroundChain() != null) {
                row.getBerths()
                        .forEach(berth -> theirsAlone.merge(
                                row.getGroundChain(), held.contains(berth.getPontoon()), Boolean::logicalAnd));
            }
        }
        return Stream.concat(
                        Elements.all(layout, MooringLine.class).stream()
                                .filter(line -> held.contains(line.getPontoon()))
                                .map(MooringLine::getAnchor),
                        theirsAlone.keySet().stream()
                                .filter(theirsAlone::get)
                                .flatMap(chain -> chain.getAnchors().stream()))
                .toList();
    }

    /** An empty layout with winds from four sides, marked as assumed, so that the first pier is checked at once. */
    public static MooringLayout add(Project project) {
        MooringLayout layout = Elements.create(MooringLayout.class, new FreshNames(project).like("Harbour"));
        Site site = Elements.create(Site.class, "Site");
        site.setAssumptions("The design winds, their fetches and the depths at new anchors are starting values."
                + " Replace them with the site's own, then clear this note.");
        for (String from : WINDS) {
            DesignWind wind = Elements.create(DesignWind.class, from + " wind");
            wind.setDirection(90.0 * WINDS.indexOf(from));
            wind.setAdoptedGust(STARTING_GUST);
            wind.setFetch(STARTING_FETCH);
            site.getWinds().add(wind);
        }
        layout.setSite(site);
        project.getDesigns().add(layout);
        return layout;
    }

    /**
     * Moves a selection of any elements of one layout. Pontoons carry their boats, gangway ends and the upper ends of
     * their lines, and snap as in {@link Pontoons#move}. Anchors move only if they, or their ground chain, are selected,
     * or their line is selected without its pontoon. Boats go to the nearest free place.
     *
     * @param reach how far a pontoon's end jumps to meet another, in metres; 0 for no snapping
     */
    public static void move(Collection<? extends Element> selection, Point offset, double reach) {
        Set<Pontoon> pontoons = new LinkedHashSet<>();
        selection.forEach(element -> pontoons.addAll(Elements.all(element, Pontoon.class)));
        Set<Element> fixed = new LinkedHashSet<>();
        Set<Berth> berths = new LinkedHashSet<>();
        Set<Landing> landings = new LinkedHashSet<>();
        for (Element element : selection) {
            if (element instanceof MooringLine line && !pontoons.contains(line.getPontoon())) {
                fixed.add(line.getAnchor());
            } else if (element instanceof GroundChain
                    || element instanceof Markup
                    || element instanceof Positioned && !(element instanceof Pontoon)) {
                fixed.add(element);
            } else if (element instanceof GuidePile pile && !pontoons.contains(pile.getPontoon())) {
                Piles.move(pile, MooringGeometry.position(pile).plus(offset));
            }
            berths.addAll(Elements.all(element, Berth.class));
            landings.addAll(Elements.all(element, Landing.class));
        }
        berths.removeIf(berth -> pontoons.contains(berth.getPontoon()));
        landings.removeIf(landing -> pontoons.contains(landing.getPontoon()));
        Positions.shift(fixed, offset);
        Pontoons.move(pontoons, offset, reach);
        Berths.shift(berths, offset);
        landings.forEach(landing ->
                Gangways.moveEnd(landing, MooringGeometry.position(landing).plus(offset)));
    }

    /** Pasted boats go to the nearest free place, and the shore ends of gangways come along. */
    static void settlePasted(Collection<? extends Element> pasted, Point offset) {
        Set<Element> all = new LinkedHashSet<>();
        pasted.forEach(element -> all.addAll(Elements.all(element, Element.class)));
        List<Berth> loose = new ArrayList<>();
        for (Element element : all) {
            if (element instanceof Berth berth && !all.contains(berth.getPontoon())) {
                loose.add(berth);
            } else if (element instanceof Landing landing && landing.getPontoon() == null) {
                Gangways.moveEnd(landing, MooringGeometry.position(landing).plus(offset));
            }
        }
        loose.forEach(berth -> Berths.move(berth, Berths.stern(berth)));
    }

    static MooringLayout of(Element part) {
        return Elements.ancestor(part, MooringLayout.class).orElseThrow();
    }
}
