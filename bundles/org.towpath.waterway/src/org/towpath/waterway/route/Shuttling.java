package org.towpath.waterway.route;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.Splitting;

/**
 * What a round trip would take in addition if the convoy kept to the class of each reach by going through in parts. Each
 * further part, in each direction, costs one more passage of the reach up and down at the whole convoy's speed and power.
 *
 * @param fuel kg
 */
record Shuttling(double hours, double fuel) {
    /** Says where the voyage exceeds a class. None if no split would help. */
    static Optional<Shuttling> of(OneWayTrip up, OneWayTrip down, Waterway waterway, ResultBuilder result) {
        Splitting splitting = Splitting.of(waterway.getDesignVessel());
        List<ClassFit> exceeded = WaterwayGeometry.reaches(waterway).stream()
                .filter(reach -> up.legs().stream().anyMatch(leg -> leg.reach().equals(reach)))
                .map(reach -> new ClassFit(reach, splitting))
                .filter(fit -> !fit.isWithin())
                .toList();
        if (exceeded.isEmpty()) {
            return Optional.empty();
        }
        result.notChecked(ClassFit.NOT_CHECKED);
        List<ClassFit> hopeless =
                exceeded.stream().filter(fit -> fit.parts().isEmpty()).toList();
        result.warning(
                waterway.getVoyage(),
                "The time and the cost are for sailing whole through " + names(exceeded)
                        + ", where the vessel is over the class."
                        + (hopeless.isEmpty() || !splitting.isPossible()
                                ? ""
                                : " No split keeps it to the class of " + names(hopeless) + "."));
        Map<Reach, Integer> further = new HashMap<>();
        exceeded.forEach(fit -> further.put(fit.reach(), 2 * (fit.parts().orElse(1) - 1)));
        double hours = 0;
        double fuel = 0;
        for (OneWayTrip run : List.of(up, down)) {
            for (VoyageLeg leg : run.legs()) {
                int passages = further.getOrDefault(leg.reach(), 0);
                hours += passages * leg.hours(leg.speed());
                fuel += passages * run.fuel(leg.work(leg.speed()));
            }
        }
        return hours > 0 ? Optional.of(new Shuttling(hours, fuel)) : Optional.empty();
    }

    private static String names(List<ClassFit> fits) {
        int named = 8;
        return fits.stream().limit(named).map(fit -> Names.of(fit.reach())).collect(Collectors.joining(", "))
                + (fits.size() > named ? " and " + (fits.size() - named) + " more" : "");
    }
}
