package org.towpath.model.edit;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/**
 * Deletes elements with all that cannot exist without them, as the metamodel says: holders of required and
 * {@code cascade} references, owners of required parts, and owners of lists that fall below their lower bound. A design
 * goes only when it is named itself or holds a {@code cascade} reference; where one would have to go otherwise, the
 * deletion is refused. So is that of a design which a part of another needs.
 */
public final class Deletion {
    private static final int MOST_NAMED = 5;

    private final Map<Element, List<Link>> incoming;
    private final Set<Element> doomed = new LinkedHashSet<>();
    private final Deque<Element> waiting = new ArrayDeque<>();
    private final Map<List<EObject>, Integer> losses = new HashMap<>();
    /** Each objection stands unless the element that raises it is deleted too. */
    private final Map<Element, String> objections = new LinkedHashMap<>();

    private Deletion(Element root) {
        incoming = Link.under(root).stream().collect(Collectors.groupingBy(Link::target));
    }

    /**
     * @return a sentence on the references that were emptied, since the checks that used them are gone too
     * @throws BadInputException if the deletion is refused; nothing has changed then
     */
    public static Optional<String> delete(Collection<? extends Element> elements) {
        if (elements.isEmpty()) {
            return Optional.empty();
        }
        Deletion deletion = plan(elements);
        List<String> emptied = deletion.looseLinks().stream()
                .map(link -> "the " + Metamodel.noun(link.reference()) + " of " + Names.of(link.holder()))
                .distinct()
                .toList();
        Runnable work = deletion::carryOut;
        for (Domain domain : Domains.all()) {
            Runnable inner = work;
            work = () -> domain.delete(deletion.doomed, inner);
        }
        work.run();
        return emptied.isEmpty() ? Optional.empty() : Optional.of("Now empty: " + some(emptied) + ".");
    }

    /** Why {@link #delete} would refuse, if it would. */
    public static Optional<String> objection(Collection<? extends Element> elements) {
        try {
            if (!elements.isEmpty()) {
                plan(elements);
            }
            return Optional.empty();
        } catch (BadInputException refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    private static Deletion plan(Collection<? extends Element> elements) {
        if (elements.stream().anyMatch(Project.class::isInstance)) {
            throw new BadInputException("The project itself cannot be deleted");
        }
        Deletion deletion = new Deletion(Elements.root(elements.iterator().next()));
        deletion.waiting.addAll(Parts.outermost(elements));
        while (!deletion.waiting.isEmpty()) {
            deletion.doom(deletion.waiting.remove());
        }
        deletion.refuseIfNeeded();
        return deletion;
    }

    private void doom(Element element) {
        if (doomed.contains(element)) {
            return;
        }
        for (Element part : Elements.all(element, Element.class)) {
            if (doomed.add(part) && !(part instanceof CatalogueEntry)) {
                linksTo(part).stream().filter(Link::isVital).forEach(this::doomHolder);
            }
        }
        Element owner = Parts.owner(element);
        EReference feature = element.eContainmentFeature();
        if (owner == null || !feature.isRequired()) {
            return;
        }
        int lost = losses.merge(List.of(owner, feature), 1, Integer::sum);
        if (!feature.isMany()) {
            doomOwner(owner, "its " + Metamodel.noun(feature));
        } else if (Parts.list(owner, feature).size() - lost < feature.getLowerBound()) {
            String needed = feature.getLowerBound() == 1
                    ? "one " + Metamodel.noun(feature.getEReferenceType())
                    : feature.getLowerBound() + " " + Metamodel.noun(feature);
            doomOwner(owner, "at least " + needed);
        }
    }

    private void doomHolder(Link link) {
        if ((link.holder() instanceof Design || link.target() instanceof Design) && !link.cascades()) {
            objections.putIfAbsent(
                    link.holder(),
                    Names.of(link.target()) + " cannot be deleted: it is the " + Metamodel.noun(link.reference())
                            + " of " + Names.of(link.holder()));
        } else {
            waiting.add(link.holder());
        }
    }

    private void doomOwner(Element owner, String need) {
        if (owner instanceof Design || owner instanceof Project || owner instanceof CatalogueEntry) {
            objections.putIfAbsent(owner, Names.of(owner) + " needs " + need);
        } else {
            waiting.add(owner);
        }
    }

    private void refuseIfNeeded() {
        objections.forEach((objector, message) -> {
            if (!doomed.contains(objector)) {
                throw new BadInputException(message);
            }
        });
        doomed.stream().filter(CatalogueEntry.class::isInstance).forEach(this::refuseIfUsed);
    }

    private void refuseIfUsed(Element entry) {
        List<String> users = linksTo(entry).stream()
                .map(Link::holder)
                .filter(holder -> !doomed.contains(holder))
                .map(Names::of)
                .distinct()
                .toList();
        if (!users.isEmpty()) {
            throw new BadInputException(Names.of(entry) + " cannot be deleted: it is used by " + some(users));
        }
    }

    private static String some(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    private List<Link> looseLinks() {
        return doomed.stream()
                .flatMap(element -> linksTo(element).stream())
                .filter(link -> !doomed.contains(link.holder()))
                .toList();
    }

    private void carryOut() {
        looseLinks().forEach(link -> link.redirect(null));
        Parts.outermost(doomed).forEach(EcoreUtil::remove);
    }

    private List<Link> linksTo(Element target) {
        return incoming.getOrDefault(target, List.of());
    }
}
