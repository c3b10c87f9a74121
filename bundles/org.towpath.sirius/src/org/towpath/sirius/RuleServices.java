package org.towpath.sirius;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.towpath.analysis.Finding;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.model.Elements;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.sirius.host.Foreign;
import org.towpath.sirius.look.MooringLooks;
import org.towpath.sirius.look.Scene;
import org.towpath.sirius.results.Calculations;
import org.towpath.sirius.results.Standing;

/**
 * What Validate diagram calls from AQL. The rules are on shapes, since rules on elements would report once for each shape
 * of the same element. They wait for the results of the design as it is.
 */
public class RuleServices {
    /** Whether a check fails, or something could not be worked out. */
    public boolean fails(EObject shape) {
        return !failures(shape).isEmpty();
    }

    public boolean hasWarnings(EObject shape) {
        return !warnings(shape).isEmpty();
    }

    public boolean hasNotes(EObject shape) {
        return !notes(shape).isEmpty();
    }

    public String failures(EObject shape) {
        return messages(shape, Finding.Severity.ERROR);
    }

    public String warnings(EObject shape) {
        return messages(shape, Finding.Severity.WARNING);
    }

    public String notes(EObject shape) {
        return (messages(shape, Finding.Severity.NOTE) + " "
                        + speaker(shape)
                                .filter(Design.class::isInstance)
                                .map(design -> Standing.of(
                                                design, Calculations.of(design).awaited())
                                        .reservations())
                                .orElse(""))
                .strip();
    }

    /** The pusher's element is the convoy, for which the heading speaks. */
    private static Optional<Element> speaker(EObject shape) {
        return Foreign.element(shape)
                .filter(element ->
                        !(element instanceof Convoy && "Hull".equals(Foreign.nameOf(shape, "actualMapping"))));
    }

    private static String messages(EObject shape, Finding.Severity severity) {
        return speaker(shape).stream()
                .flatMap(element -> findings(element, "Caption".equals(Foreign.nameOf(shape, "actualMapping"))))
                .filter(finding -> finding.severity() == severity)
                .map(finding -> finding.element().name() + ": " + finding.message())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** A design speaks for all that it holds or uses; in a plan's heading, only for what has no shape. */
    private static Stream<Finding> findings(Element element, boolean heading) {
        LiveResults.State state = Calculations.of(element).awaited();
        if (!(element instanceof Design)) {
            return findings(state.current()).filter(finding -> finding.element().is(element));
        }
        Set<String> inside = Standing.ids(Elements.all(element, Element.class));
        Set<String> spokenFor = heading ? Standing.ids(withShapes(element)) : Set.of();
        return Stream.concat(
                        findings(Standing.of(element, state).results()),
                        findings(state.current())
                                .filter(finding ->
                                        inside.contains(finding.element().id())))
                .filter(finding -> !spokenFor.contains(finding.element().id()));
    }

    private static Stream<Finding> findings(Results results) {
        return results.all().stream().flatMap(result -> result.findingsWithFailures().stream());
    }

    private static List<? extends Element> withShapes(Element subject) {
        if (!(subject instanceof MooringLayout layout)) {
            return Scene.of(subject).drawn(Barge.class);
        }
        MooringServices plan = new MooringServices();
        return Stream.of(MooringLooks.pictured(Scene.of(layout)), plan.allAnchors(layout), plan.allLines(layout))
                .<Element>flatMap(List::stream)
                .toList();
    }
}
