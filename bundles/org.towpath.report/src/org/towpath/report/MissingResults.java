package org.towpath.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.run.Results;
import org.towpath.model.BadInputException;
import org.towpath.model.DeclaredParameter;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.core.Element;
import org.towpath.model.core.Parameter;
import org.towpath.model.core.Project;

/** Finds what a report would otherwise leave out without a word. */
final class MissingResults {
    private MissingResults() {}

    /**
     * The reason for each result that is not there.
     *
     * @throws BadInputException if a result is of an element that the project lacks, and so has no chapter to go in
     */
    static List<String> of(Project project, Results results) {
        List<Element> elements = Elements.all(project, Element.class);
        Set<String> ids = elements.stream().map(Element::getId).collect(Collectors.toSet());
        results.all().stream()
                .filter(result -> !ids.contains(result.subject().id()))
                .findFirst()
                .ifPresent(stray -> {
                    throw new BadInputException("the result of " + stray.analysisName() + " on "
                            + stray.subject().name() + " is of another state of the project; write the report again");
                });
        return Stream.concat(
                        results.missing().stream(),
                        elements.stream()
                                .flatMap(MissingResults::undeclared)
                                .distinct()
                                .map(key -> "The input " + key + " is for a calculator that is not installed"))
                .toList();
    }

    private static Stream<String> undeclared(Element element) {
        return element.getParameters().stream()
                .map(Parameter::getKey)
                .filter(key -> Field.of(element.eClass()).stream()
                        .flatMap(field -> field.parameter().stream())
                        .map(DeclaredParameter::key)
                        .noneMatch(key::equals));
    }
}
