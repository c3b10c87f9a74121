package org.towpath.convoy.edit;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.BargeLot;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.ComparedConvoy;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.ConvoyComparison;
import org.towpath.model.fleet.FleetChoice;
import org.towpath.model.fleet.FleetPackage;
import org.towpath.model.fleet.FleetPusher;
import org.towpath.model.fleet.FormationSearch;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.fleet.SizeLimit;
import org.towpath.model.fleet.Trial;

/** How this domain's elements are made when no place is pointed at. */
public final class ConvoyStarters {
    private static final int USUAL_BARGES = 6;
    private static final int STANDARD_BARGES = 4;

    /** With no limit, a single file of any length is always the best. */
    private static final String USUAL_LIMIT = "Komarno–Belgrade, upstream";

    private ConvoyStarters() {}

    public static Map<EClass, Creation.Starter> all() {
        return Map.of(
                FleetPackage.Literals.CONVOY, parent -> Formations.add((Project) parent),
                FleetPackage.Literals.BARGE_ROW, parent -> Formations.repeatRow((Convoy) parent),
                FleetPackage.Literals.BARGE,
                        parent -> Formations.addBarge(
                                (BargeRow) parent, Formations.usualBarge((Convoy) parent.eContainer())),
                FleetPackage.Literals.FORMATION_SEARCH, parent -> search((Project) parent),
                FleetPackage.Literals.CONVOY_COMPARISON, parent -> comparison((Project) parent),
                FleetPackage.Literals.TRIAL, parent -> trial((Project) parent));
    }

    /** Two pushers and two kinds of barge to choose from. */
    public static void addFleet(FleetChoice search) {
        Project project = Elements.project(search);
        for (PoweredType type :
                List.of(Formations.usualPusher(project), Catalogues.preferred(project, PusherType.class, "Sloga"))) {
            FleetPusher pusher = Elements.create(FleetPusher.class, Names.next(search, "Available pusher "));
            pusher.setType(type);
            search.getPushers().add(pusher);
        }
        addLot(search, Formations.usualBarge(project), USUAL_BARGES);
        addLot(search, Catalogues.preferred(project, BargeType.class, "Standard barge"), STANDARD_BARGES);
    }

    private static void addLot(FleetChoice search, BargeType type, int count) {
        BargeLot lot = Elements.create(BargeLot.class, Names.next(search, "Lot of barges "));
        lot.setType(type);
        lot.setCount(count);
        search.getBarges().add(lot);
    }

    private static Element search(Project project) {
        FormationSearch search =
                (FormationSearch) Creation.withDefaults(project, FleetPackage.Literals.FORMATION_SEARCH);
        search.setSizeLimit(Catalogues.preferred(project, SizeLimit.class, USUAL_LIMIT));
        addFleet(search);
        return search;
    }

    /** Of all the project's convoys. */
    private static Element comparison(Project project) {
        if (Elements.all(project, Convoy.class).isEmpty()) {
            Formations.add(project);
        }
        ConvoyComparison comparison =
                (ConvoyComparison) Creation.withDefaults(project, FleetPackage.Literals.CONVOY_COMPARISON);
        for (Convoy convoy : Elements.all(project, Convoy.class)) {
            ComparedConvoy entry = Elements.create(ComparedConvoy.class, Names.next(comparison, "Entry "));
            entry.setConvoy(convoy);
            comparison.getEntries().add(entry);
        }
        return comparison;
    }

    /** It has no runs: measurements are not made up. */
    private static Element trial(Project project) {
        PoweredType pusher = Formations.usualPusher(project);
        Trial trial = (Trial) Creation.withDefaults(project, FleetPackage.Literals.TRIAL);
        trial.setPusher(pusher);
        return trial;
    }
}
