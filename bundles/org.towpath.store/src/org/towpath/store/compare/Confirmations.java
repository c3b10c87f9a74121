package org.towpath.store.compare;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.towpath.model.core.Element;
import org.towpath.store.compare.Conflict.Side;

/** Merges the names of an element's confirmed starting values one by one, so that they never conflict. */
final class Confirmations {
    private Confirmations() {}

    /** @param merged has its other attributes already */
    static String of(Element merged, Sides sides, String key) {
        Element ours = sides.of(Side.OURS).get(key);
        Element theirs = sides.of(Side.THEIRS).get(key);
        if (ours == null || theirs == null || ours.getConfirmed().equals(theirs.getConfirmed())) {
            return sides.any(key).getConfirmed();
        }
        List<String> before = names(sides.base().get(key));
        return Stream.concat(names(ours).stream(), names(theirs).stream())
                .distinct()
                .filter(name -> {
                    // A side vouches only for the value that it has.
                    List<Boolean> votes = Stream.of(ours, theirs)
                            .filter(side -> agree(side, merged, name))
                            .map(side -> names(side).contains(name))
                            .toList();
                    return !votes.contains(false) || votes.contains(true) && !before.contains(name);
                })
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static boolean agree(Element one, Element other, String name) {
        EStructuralFeature feature = one.eClass().getEStructuralFeature(name);
        return feature == null || Objects.equals(Version.value(one, feature), Version.value(other, feature));
    }

    private static List<String> names(Element element) {
        return element == null || element.getConfirmed().isBlank()
                ? List.of()
                : List.of(element.getConfirmed().strip().split(" +"));
    }
}
