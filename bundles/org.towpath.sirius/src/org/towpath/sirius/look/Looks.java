package org.towpath.sirius.look;

import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Grade;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;

/** The looks of one diagram's shapes. A mapping is given by its name in the .odesign. */
public interface Looks {
    /** Empty if the element has nothing to draw. */
    Optional<Look> of(String mapping, Element element);

    /** The name with the worst utilisation, so that colour is not the only sign. */
    static String load(Element element, Results results) {
        return Names.of(element)
                + worst(element, results)
                        .map(check -> (check.utilisation().isPresent() ? " " + check.utilisationText() : "")
                                + (check.passed() ? "" : " FAILS"))
                        .orElse("");
    }

    /** Of the element and its parts, such as a line's anchor. */
    static Optional<Check> worst(Element element, Results results) {
        return Grade.worst(
                results,
                Stream.concat(
                                Stream.of(element),
                                Elements.children(element).stream().filter(part -> !Names.hasOwnName(part)))
                        .toArray(Element[]::new));
    }
}
