package org.towpath.convoy.vessels;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.ResultBuilder;
import org.towpath.convoy.keys.VesselKeys;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.VesselUnit;

/**
 * Fails a design vessel that cannot work in any water: a deck awash, an overloaded hull, barges that overlap or lie
 * loose, or figures that contradict each other. Only failures are listed, so that a sound vessel alone never makes an
 * analysis "passed". A fault is listed once, however often it is asked for.
 */
public final class Cargoes {
    /** In m. Ours: the least that keeps a deck dry in still water, and not the freeboard of any rule. */
    public static final double LEAST_FREEBOARD = 0.05;

    private Cargoes() {}

    /** Adds a failed check for each fault of the vessel, and a warning that names the figures to doubt. */
    public static void warnIfImpossible(DesignVessel vessel, ResultBuilder result) {
        HullFaults faults = new HullFaults(result);
        if (vessel instanceof Convoy convoy) {
            Stream.<HullType>concat(
                            Stream.ofNullable(convoy.getPusher()),
                            convoy.getRows().stream()
                                    .flatMap(row -> row.getBarges().stream())
                                    .map(Barge::getType))
                    .distinct()
                    .forEach(faults::of);
            formation(convoy, result, faults);
        } else {
            faults.of((Vessel) vessel);
        }
    }

    public static void warnIfImpossible(HullType type, ResultBuilder result) {
        new HullFaults(result).of(type);
    }

    /** The same as {@link #warnIfImpossible(DesignVessel, ResultBuilder)}, which includes a vessel that is never light. */
    public static void warnIfNeverLight(DesignVessel vessel, ResultBuilder result) {
        warnIfImpossible(vessel, result);
    }

    /** The checks that a type fails, for a search that must leave it out. */
    public static List<Check> faults(HullType type) {
        return faults(type, result -> warnIfImpossible(type, result));
    }

    public static List<Check> faults(DesignVessel vessel) {
        return faults(vessel, result -> warnIfImpossible(vessel, result));
    }

    private static List<Check> faults(Element element, Consumer<ResultBuilder> checks) {
        ResultBuilder result = new ResultBuilder("", "", element);
        checks.accept(result);
        return result.build().checks();
    }

    private static void formation(Convoy convoy, ResultBuilder result, HullFaults faults) {
        List<VesselUnit> units = ConvoyGeometry.units(convoy);
        for (VesselUnit unit : units) {
            double capacity = unit.loading().capacity();
            if (unit.cargo() > capacity && faults.isNew(VesselKeys.CARGO_CAPACITY, unit.element())) {
                result.check(VesselKeys.CARGO_CAPACITY, unit.element(), unit.cargo(), capacity, "t");
            }
        }
        ConvoyGeometry.overlapping(units)
                .forEach(
                        unit -> faults.fail(VesselKeys.PLACE_IN_FORMATION, unit.element(), "it overlaps another hull"));
        List<VesselUnit> loose = ConvoyGeometry.loose(units);
        loose.forEach(unit -> faults.fail(
                VesselKeys.LASHING, unit.element(), "it is loose: no chain of touching hulls joins it to the pusher"));
        if (loose.isEmpty() && !ConvoyGeometry.isPushedSquarely(convoy)) {
            faults.fail(VesselKeys.LINE_OF_THRUST, convoy, "the pusher's centre line meets no barge of the first row");
        }
    }
}
