package org.towpath.convoy.prediction;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.convoy.formulas.RoundTrip;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.TripTerms;
import org.towpath.model.geometry.Loading;

/** Makes a round trip from the model's terms. */
public final class Trips {
    public static final String ESTIMATE =
            "Hourly costs that the catalogue leaves empty are assumed: 60 EUR/h and 0.15 EUR/h per kW for a powered vessel, and 0.005 EUR/h per tonne of capacity.";

    private Trips() {}

    /** In EUR/h, without fuel. */
    public static double hourlyCost(HullType type) {
        double crewAndEngines = type instanceof PoweredType powered ? 60 + 0.15 * powered.getRatedPower() : 0;
        return Objects.requireNonNullElse(
                type.getHourlyCost(), crewAndEngines + 0.005 * Loading.of(type).capacity());
    }

    /** The pusher's type and one for each barge. */
    public static List<HullType> types(Convoy convoy) {
        return Stream.<HullType>concat(
                        Stream.of(convoy.getPusher()),
                        Elements.all(convoy, Barge.class).stream().map(Barge::getType))
                .toList();
    }

    /** Says so if any of these types has no hourly cost of its own. */
    public static void noteEstimates(ResultBuilder result, Element subject, List<? extends HullType> types) {
        if (types.stream().anyMatch(type -> type.getHourlyCost() == null)) {
            result.note(subject, ESTIMATE);
        }
    }

    /** @param loaded and {@code empty} with their speeds through the water */
    public static RoundTrip of(
            TripTerms terms,
            double current,
            RoundTrip.Leg loaded,
            RoundTrip.Leg empty,
            double cargo,
            double hourlyCost) {
        double against = terms.isLoadedUpstream() ? current : -current;
        return new RoundTrip(
                terms.getDistance(),
                new RoundTrip.Leg(loaded.speed() - against, loaded.fuel()),
                new RoundTrip.Leg(empty.speed() + against, empty.fuel()),
                terms.getStopTime(),
                terms.getLoadingTime() + terms.getUnloadingTime(),
                cargo,
                terms.getFuelPrice(),
                hourlyCost);
    }

    public static RoundTrip.Leg leg(OperatingPoint point) {
        return new RoundTrip.Leg(point.speed(), point.fuel());
    }
}
