package org.towpath.port.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Style;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Facility;
import org.towpath.port.keys.BerthKeys;
import org.towpath.port.keys.LayoutKeys;
import org.towpath.port.keys.StorageKeys;
import org.towpath.port.keys.TrafficKeys;

/** Finds the checks that colour a part of a terminal. Those on all its berths, stores, tracks or anchorages are the terminal's. */
final class TerminalChecks {
    static final List<CheckKey> BERTHS = List.of(
            BerthKeys.BERTHS_KEEP_UP,
            BerthKeys.BERTH_OCCUPANCY,
            BerthKeys.PEAK_OCCUPANCY,
            BerthKeys.WAITING_FACTOR,
            BerthKeys.MONTH_WAITING_FACTOR,
            BerthKeys.BERTH_TAKEN);
    static final List<CheckKey> STORES = List.of(
            StorageKeys.STORAGE_CAPACITY,
            StorageKeys.STACKED_CAPACITY,
            TrafficKeys.ROOM_FOR_SHIPLOAD,
            TrafficKeys.ADDED_WAIT);
    static final List<CheckKey> ANCHORAGES = List.of(LayoutKeys.ANCHORAGE_PLACES, TrafficKeys.ANCHORAGE_OVERFLOW);
    static final List<CheckKey> DEPTH = List.of(LayoutKeys.LOW_WATER_DEPTH, LayoutKeys.UNDER_KEEL);

    /** Those on a terminal that colour none of its parts. */
    static final List<CheckKey> WHOLE_TERMINAL = List.of(
            BerthKeys.COST_AGAINST_REVENUE,
            StorageKeys.COST_WITH_STORES,
            LayoutKeys.TERRAIN_LEVEL,
            BerthKeys.CRANE_LOAD,
            BerthKeys.CRANE_CYCLE,
            BerthKeys.STOWAGE,
            LayoutKeys.TRAIN_LOAD,
            BerthKeys.BERTH_LENGTH,
            TrafficKeys.TRAINS_KEEP_UP,
            TrafficKeys.STORES_KEEP_UP,
            TrafficKeys.TERMINAL_KEEPS_UP);

    private static final List<String> ANALYSES =
            List.of(BerthKeys.ANALYSIS, StorageKeys.ANALYSIS, LayoutKeys.ANALYSIS, TrafficKeys.ANALYSIS);

    private TerminalChecks() {}

    static Optional<Check> worst(Results results, Element element, CheckKey kind) {
        return worst(results, element, List.of(kind));
    }

    /** Of the checks of these kinds that the port's own analyses make of an element. */
    static Optional<Check> worst(Results results, Element element, List<CheckKey> kinds) {
        return ANALYSES.stream()
                .flatMap(analysis -> results.checks(element, analysis, kinds.toArray(CheckKey[]::new)).stream())
                .max(Comparator.comparingDouble(Check::severity));
    }

    /** The terminal's check for a facility's kind, unless one on the facility itself fails. */
    static Optional<Check> shared(Results results, Facility facility, List<CheckKey> kinds) {
        return results.worstCheck(facility)
                .filter(check -> !check.passed())
                .or(() -> worst(results, PortGeometry.terminal(facility), kinds));
    }

    static Style fill(Optional<Check> check, double share) {
        Grade grade = Grade.of(check);
        return Style.area(grade.colour().tinted(share), grade.colour());
    }

    static String percent(Optional<Check> check) {
        return check.filter(found -> found.utilisation().isPresent())
                .map(found -> ", " + found.utilisationText())
                .orElse("");
    }
}
