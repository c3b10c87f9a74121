package org.towpath.store.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.Elements;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/**
 * Finds the catalogue entries that both sides added alike, as when each first used the same built-in one. Entries whose
 * figures differ stay two, so that no design's inputs change.
 */
final class Twins {
    private final Map<String, String> ids = new HashMap<>();

    /** Of two twins the lesser id stays, so that it does not matter which side is which. */
    Twins(Project base, Project ours, Project theirs) {
        List<CatalogueEntry> unmatched = added(ours, base, theirs);
        for (CatalogueEntry entry : added(theirs, base, ours)) {
            unmatched.stream()
                    .filter(own -> Objects.equals(own.getName(), entry.getName()) && new Likeness().equals(own, entry))
                    .findFirst()
                    .ifPresent(twin -> {
                        unmatched.remove(twin);
                        boolean oursStays = twin.getId().compareTo(entry.getId()) < 0;
                        List<Element> from = Elements.all(oursStays ? entry : twin, Element.class);
                        List<Element> to = Elements.all(oursStays ? twin : entry, Element.class);
                        for (int i = 0; i < from.size(); i++) {
                            ids.put(from.get(i).getId(), to.get(i).getId());
                        }
                    });
        }
    }

    /** A side's project, or a copy of it in which each twin has the id that stays. */
    Project united(Project side) {
        if (ids.isEmpty()) {
            return side;
        }
        Project copy = EcoreUtil.copy(side);
        Elements.all(copy.getCatalogue(), Element.class)
                .forEach(element -> element.setId(ids.getOrDefault(element.getId(), element.getId())));
        return copy;
    }

    private static List<CatalogueEntry> added(Project side, Project base, Project other) {
        Map<String, CatalogueEntry> entries = new LinkedHashMap<>();
        side.getCatalogue().getEntries().forEach(entry -> entries.put(entry.getId(), entry));
        List.of(base, other)
                .forEach(project -> project.getCatalogue().getEntries().forEach(had -> entries.remove(had.getId())));
        return new ArrayList<>(entries.values());
    }

    /** Equal apart from ids. Two versions of one entry that is referred to count as equal. */
    private static final class Likeness extends EcoreUtil.EqualityHelper {
        private static final long serialVersionUID = 1L;

        @Override
        public boolean equals(EObject one, EObject other) {
            return one instanceof CatalogueEntry entry
                            && other instanceof CatalogueEntry same
                            && entry.getId().equals(same.getId())
                    || super.equals(one, other);
        }

        @Override
        protected boolean haveEqualFeature(EObject one, EObject other, EStructuralFeature feature) {
            return feature == CorePackage.Literals.ELEMENT__ID
                    || feature == CorePackage.Literals.ELEMENT__CONFIRMED
                    || super.haveEqualFeature(one, other, feature);
        }
    }
}
