package org.towpath.analysis.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.StartingValue;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.StartingValues;
import org.towpath.model.Validation;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;

/** Works out which elements a result can depend on. */
public final class Inputs {
    private Inputs() {}

    /** The subject, its parts, the site that it lies on, and all that these refer to, with their parts. */
    public static Set<Element> of(Element subject) {
        return of(subject, Inputs::links);
    }

    /** @param links gives what {@link #links} does, perhaps from memory */
    static Set<Element> of(Element subject, Function<Element, List<Element>> links) {
        List<Element> starts = new ArrayList<>(List.of(subject));
        Elements.ancestor(subject, Plan.class).ifPresent(plan -> {
            starts.add(plan.getSite());
            // A plan inside another lies on that one's ground.
            if (plan.eContainer() instanceof Plan around) {
                starts.addAll(around.getMarkups());
                starts.addAll(around.getSurveys());
            }
        });
        return reachedFrom(starts, links);
    }

    static Set<Element> reachedFrom(List<Element> starts, Function<Element, List<Element>> links) {
        Deque<Element> waiting = new ArrayDeque<>(starts);
        Set<Element> found = new LinkedHashSet<>();
        while (!waiting.isEmpty()) {
            Element element = waiting.remove();
            if (found.add(element)) {
                waiting.addAll(links.apply(element));
            }
        }
        return found;
    }

    /** An element's parts, what it refers to, and its {@link Visitors}. */
    static List<Element> links(Element element) {
        List<Element> links = new ArrayList<>(Elements.children(element));
        for (EObject target : element.eCrossReferences()) {
            links.add((Element) target);
        }
        links.addAll(Visitors.of(element));
        return links;
    }

    /** What an analysis of this subject may read: its whole design, or the subject alone if it is in none. */
    public static Element scope(Element subject) {
        return Elements.ancestor(subject, Design.class).map(Element.class::cast).orElse(subject);
    }

    static List<List<Object>> values(Element subject) {
        return of(subject).stream().map(Inputs::ownValues).toList();
    }

    /** An element's owner and values, in a list that is equal for equal inputs in any copy of the project. */
    static List<Object> ownValues(Element element) {
        List<EStructuralFeature> features = element.eClass().getEAllStructuralFeatures();
        List<Object> values = new ArrayList<>(features.size() + 1);
        values.add(element.eContainer() instanceof Element owner ? owner.getId() : "");
        for (EStructuralFeature feature : features) {
            if (!feature.isMany() && !(feature instanceof EReference part && part.isContainment())) {
                Object value = element.eGet(feature);
                values.add(value instanceof Element target ? target.getId() : value);
            }
        }
        element.getParameters().forEach(parameter -> values.add(parameter.getKey() + "=" + parameter.getValue()));
        return values;
    }

    /** Those of the inputs and of the subject's owners, which hold what a whole design shares, such as a level. */
    static List<StartingValue> startingValues(Element subject, Set<Element> inputs) {
        return Stream.concat(
                        Stream.iterate(subject, Objects::nonNull, part -> (Element) part.eContainer()), inputs.stream())
                .distinct()
                .flatMap(input -> StartingValues.of(input).stream()
                        .map(field -> new StartingValue(
                                ElementRef.of(input),
                                field.name(),
                                field.label(),
                                Numbers.withUnit(field.text(input), field.unit()))))
                .toList();
    }

    static List<Validation.Problem> problems(Set<Element> inputs) {
        return inputs.stream()
                .flatMap(input -> Validation.ownProblems(input).stream())
                .toList();
    }
}
