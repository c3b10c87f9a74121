package org.towpath.sirius.results;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;

/** The results and the slow analyses still to run, of one element and of all that is in it. */
public record Standing(Results results, List<LiveResults.Waiting> waiting) {
    public static Standing of(Element whole, LiveResults.State state) {
        Set<String> ids = ids(Elements.all(whole, Element.class));
        return new Standing(
                new Results(state.current().all().stream()
                        .filter(result -> ids.contains(result.subject().id()))
                        .toList()),
                state.waiting().stream()
                        .filter(slow -> ids.contains(slow.subject().id()))
                        .toList());
    }

    public static Set<String> ids(Collection<? extends Element> elements) {
        return elements.stream().map(Element::getId).collect(Collectors.toSet());
    }

    /** What must be read beside the verdict; empty if there is nothing. */
    public String reservations() {
        return (results.reservations().counts() + " " + notRun()).strip();
    }

    /** Such as "2 slow analyses are not run."; empty if all are. */
    public String notRun() {
        int count = waiting.size();
        return count == 0 ? "" : count + (count == 1 ? " slow analysis is" : " slow analyses are") + " not run.";
    }
}
