package org.towpath.docs.tests;

import static org.towpath.docs.tests.GeneratedPage.code;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Numbers;
import org.towpath.model.Range;
import org.towpath.model.core.CorePackage;

class AttributesPageTest {
    private final GeneratedPage page = new GeneratedPage("attributes.md", "Attributes", AttributesPageTest.class);

    @Test
    void thePageListsEveryTypeWithItsAttributes() throws IOException {
        page.paragraph("""
                Every element type, with the attributes that `--set NAME.ATTRIBUTE=VALUE`, `--vary` and the [file](file-format.md) use. \
                A value is given in the attribute's unit, and a reference by the name of its target. \
                In a range, a square bracket includes its end and a round one excludes it. \
                † marks a fact of your site or job: while it has a [starting value](verdicts.md#starting-values), the summary says so. \
                Every type also has the attributes of [Element](#element).""");
        for (EPackage ePackage : Metamodel.packages()) {
            List<EClass> types = Metamodel.types().stream()
                    .filter(type -> type.getEPackage() == ePackage)
                    .sorted(Comparator.comparing(EClass::getName))
                    .toList();
            if (!types.isEmpty()) {
                page.paragraph("## The " + ePackage.getName() + " package");
                types.forEach(this::describe);
            }
        }
        page.assertCommitted();
    }

    private void describe(EClass type) {
        page.paragraph("### " + type.getName());
        String about = (Metamodel.help(type)
                        + sentence(
                                "Extends",
                                type.getESuperTypes().stream().filter(other -> other != CorePackage.Literals.ELEMENT))
                        + sentence(
                                "Holds",
                                type.getEReferences().stream()
                                        .filter(EReference::isContainment)
                                        .map(EReference::getEReferenceType)))
                .strip();
        if (!about.isEmpty()) {
            page.paragraph(about);
        }
        List<Field> own = Field.of(type).stream()
                .filter(field -> field.parameter().isEmpty() && field.feature().getEContainingClass() == type)
                .toList();
        if (!own.isEmpty()) {
            page.table("Attribute", "Unit", "Range", "Default", "Meaning");
            own.forEach(field -> page.row(
                    code(field.name()), field.unit(), range(field), byDefault(field) + mark(field), field.help()));
        }
    }

    private static String sentence(String verb, Stream<EClass> types) {
        String links = types.distinct()
                .map(type -> GeneratedPage.link("", type.getName()))
                .collect(Collectors.joining(", "));
        return links.isEmpty() ? "" : " " + verb + " " + links + ".";
    }

    private static String range(Field field) {
        String range = switch (field.kind()) {
            case NUMBER -> interval(field.range());
            case WHOLE_NUMBER -> "whole, " + interval(field.range());
            case TEXT, LONG_TEXT -> "text";
            case YES_NO -> "yes, no";
            case CHOICE ->
                ((EEnum) field.feature().getEType())
                        .getELiterals().stream().map(EEnumLiteral::getLiteral).collect(Collectors.joining(", "));
            case REFERENCE -> GeneratedPage.link("", field.feature().getEType().getName());
        };
        return field.isOptional() ? range + " or empty" : range;
    }

    private static String interval(Range range) {
        String low = Double.isInfinite(range.low()) ? "−∞" : Numbers.exact(range.low());
        String high = Double.isInfinite(range.high()) ? "∞" : Numbers.exact(range.high());
        return (range.lowIncluded() ? "[" : "(") + low + ", " + high + (range.highIncluded() ? "]" : ")");
    }

    private static String mark(Field field) {
        return Metamodel.annotation(field.feature(), "starting").isPresent() ? " †" : "";
    }

    private static String byDefault(Field field) {
        Object value = field.feature().getDefaultValue();
        return value instanceof Enumerator choice ? choice.getLiteral() : field.textOf(value);
    }
}
