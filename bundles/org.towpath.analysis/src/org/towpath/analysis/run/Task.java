package org.towpath.analysis.run;

import java.util.List;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;

/** One analysis to be run on one element. */
public record Task(AnalysisType type, Element subject) {
    /** The same for the same task in any copy of the project. */
    record Key(String analysisId, String subjectId) {}

    Key key() {
        return new Key(type.id(), subject.getId());
    }

    /** Each analysis on each element of its type under {@code root}: by analysis, then in the model's order. */
    public static List<Task> all(List<AnalysisType> types, Element root) {
        List<Element> elements = Elements.all(root, Element.class);
        return types.stream()
                .flatMap(type ->
                        elements.stream().filter(type.appliesTo()::isInstance).map(element -> new Task(type, element)))
                .toList();
    }
}
