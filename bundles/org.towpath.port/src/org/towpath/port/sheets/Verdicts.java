package org.towpath.port.sheets;

import java.util.Comparator;
import java.util.Optional;
import org.towpath.analysis.Check;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Style;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Facility;

/** Finds the checks that colour a part of a terminal. Those on all its berths, stores, tracks or anchorages are the terminal's. */
final class Verdicts {
    private Verdicts() {}

    /** The worst check on an element whose name starts with these words. */
    static Optional<Check> named(Results results, Element element, String start) {
        return results.of(PortGeometry.terminal(element)).stream()
                .flatMap(result -> result.checks().stream())
                .filter(check -> check.element().is(element) && check.name().startsWith(start))
                .max(Comparator.comparingDouble(Check::severity));
    }

    /** The terminal's check for a facility's kind, unless one on the facility itself fails. */
    static Optional<Check> shared(Results results, Facility facility, String start) {
        return results.worstCheck(facility)
                .filter(check -> !check.passed())
                .or(() -> named(results, PortGeometry.terminal(facility), start));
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
