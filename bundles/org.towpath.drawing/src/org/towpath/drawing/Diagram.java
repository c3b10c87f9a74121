package org.towpath.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towpath.analysis.run.Contributions;
import org.towpath.analysis.run.Results;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;

/** A sheet with the element that it shows. */
public record Diagram<T extends Element>(Sheet<T> sheet, T subject) {
    private static final List<Sheet<?>> SHEETS = installed();

    /** The diagrams whose subject is this element. */
    public static List<Diagram<?>> of(Element subject) {
        return SHEETS.stream()
                .filter(sheet -> sheet.type().isInstance(subject))
                .<Diagram<?>>map(sheet -> pair(sheet, subject))
                .toList();
    }

    /** The diagrams of an element and of everything in it. */
    public static List<Diagram<?>> under(Element root) {
        return Elements.all(root, Element.class).stream()
                .flatMap(element -> of(element).stream())
                .toList();
    }

    /** The first diagram of the element, or of the nearest around it that has one. */
    public static Optional<Diagram<?>> showing(Element element) {
        for (Element at = element; at != null; at = (Element) at.eContainer()) {
            if (!of(at).isEmpty()) {
                return Optional.of(of(at).get(0));
            }
        }
        return Optional.empty();
    }

    /** The subject, if this diagram is on that sheet. */
    public <S extends Element> Optional<S> subjectOn(Sheet<S> wanted) {
        return wanted.id().equals(sheet.id()) ? Optional.of(wanted.type().cast(subject)) : Optional.empty();
    }

    public Drawing draw(Results results, Settings settings) {
        return sheet.draughter().draw(subject, results, settings);
    }

    public String title() {
        return of(subject).size() == 1 ? Names.of(subject) : Names.of(subject) + ": " + sheet.title();
    }

    private static List<Sheet<?>> installed() {
        Map<String, Sheet<?>> byId = new LinkedHashMap<>();
        Contributions.instances("org.towpath.drawing.sheets", "sheets", SheetProvider.class)
                .forEach(provider -> provider.sheets().forEach(sheet -> byId.putIfAbsent(sheet.id(), sheet)));
        return List.copyOf(byId.values());
    }

    private static <T extends Element> Diagram<T> pair(Sheet<T> sheet, Element subject) {
        return new Diagram<>(sheet, sheet.type().cast(subject));
    }
}
