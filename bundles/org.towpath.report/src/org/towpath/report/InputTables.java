package org.towpath.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.towpath.analysis.Table;
import org.towpath.exchange.elements.Slot;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Parameter;

/** Lists every input of a design, with a table for each type of element. Numbers are printed in full. */
final class InputTables {
    private static final int WIDEST = 11;

    /** One input of an element, or of a part that goes by the element's name, as a line's anchor does. */
    private record Input(String label, String unit, boolean numeric, Function<Element, String> text) {}

    private InputTables() {}

    /** @param forPaper whether to turn a table of one element upright, and to cut a wide one */
    static List<Table> of(Element root, boolean forPaper) {
        Map<EClass, List<Element>> byType = new LinkedHashMap<>();
        Elements.all(root, Element.class).stream()
                .filter(element -> element == root
                        || Names.hasOwnName(element)
                        || element.eContainingFeature().isMany())
                .forEach(element -> byType.computeIfAbsent(element.eClass(), type -> new ArrayList<>())
                        .add(element));
        List<Table> tables = new ArrayList<>();
        byType.forEach((type, elements) -> {
            List<Input> inputs = inputs(type, elements, root).stream()
                    .filter(input -> elements.stream()
                            .anyMatch(element -> !input.text().apply(element).isEmpty()))
                    .toList();
            if (forPaper && elements.size() == 1 && !inputs.isEmpty()) {
                tables.add(upright(elements.get(0), inputs));
                return;
            }
            int widest = forPaper ? WIDEST : inputs.size();
            for (int from = 0; from < inputs.size(); from += widest) {
                tables.add(
                        across(type, elements, inputs.subList(from, Math.min(inputs.size(), from + widest)), from > 0));
            }
        });
        return tables;
    }

    private static List<Input> inputs(EClass type, List<Element> elements, Element root) {
        List<Input> inputs = new ArrayList<>();
        if (elements.stream().map(Element::eContainer).distinct().count() > 1) {
            inputs.add(new Input("Part of", "", false, element -> Names.of((Element) element.eContainer())));
        }
        Stream<Field> fields =
                fields(type).filter(field -> !elements.contains(root) || !"description".equals(field.name()));
        fields.sorted(Comparator.comparing(field -> "Notes".equals(field.group())))
                .forEach(field -> inputs.add(new Input(
                        field.label(), field.unit(), field.isNumeric(), element -> textInUse(field, element))));
        for (EReference part : type.getEAllContainments()) {
            if (!part.isMany()) {
                fields(part.getEReferenceType()).forEach(field -> inputs.add(ofPart(part, field)));
            }
        }
        elements.stream()
                .flatMap(element -> element.getParameters().stream())
                .map(Parameter::getKey)
                .distinct()
                .filter(key -> Field.of(type).stream()
                        .flatMap(field -> field.parameter().stream())
                        .noneMatch(declared -> declared.key().equals(key)))
                .forEach(key -> inputs.add(new Input(
                        key,
                        "",
                        false,
                        element -> element.getParameters().stream()
                                .filter(parameter -> key.equals(parameter.getKey()))
                                .map(Parameter::getValue)
                                .findFirst()
                                .orElse(""))));
        return inputs;
    }

    /** A checker must not follow a figure that no analysis reads. */
    private static String textInUse(Field field, Element element) {
        return field.replacement(element).isPresent() ? "" : field.text(element);
    }

    private static Input ofPart(EReference part, Field field) {
        return new Input(
                Slot.label(part, field),
                field.unit(),
                field.isNumeric(),
                element -> element.eGet(part) instanceof Element own && !Names.hasOwnName(own) ? field.text(own) : "");
    }

    private static Stream<Field> fields(EClass type) {
        return Field.of(type).stream().filter(field -> !"name".equals(field.name()));
    }

    private static Table upright(Element element, List<Input> inputs) {
        String type = Metamodel.label(element.eClass());
        return new Table(
                element.eClass().getName(),
                type.equals(Names.of(element)) ? type : type + ": " + Names.of(element),
                List.of(text("Input", ""), text("Unit", ""), text("Value", "")),
                inputs.stream()
                        .map(input -> List.<Object>of(
                                input.label(), input.unit(), input.text().apply(element)))
                        .toList());
    }

    private static Table across(EClass type, List<Element> elements, List<Input> inputs, boolean continued) {
        List<Table.Column> columns = new ArrayList<>(List.of(text("Name", "")));
        for (Input input : inputs) {
            int decimals = elements.stream()
                    .map(input.text())
                    .mapToInt(InputTables::decimals)
                    .max()
                    .orElse(0);
            columns.add(
                    input.numeric()
                            ? new Table.Column(input.label(), input.label(), input.unit(), Table.Type.NUMBER, decimals)
                            : text(input.label(), input.unit()));
        }
        return new Table(
                type.getName(),
                Metamodel.label(type) + (continued ? " (continued)" : ""),
                columns,
                elements.stream()
                        .map(element -> {
                            List<Object> row = new ArrayList<>(List.of(Names.of(element)));
                            inputs.forEach(input -> row.add(cell(input, element)));
                            return row;
                        })
                        .toList());
    }

    private static Object cell(Input input, Element element) {
        String text = input.text().apply(element);
        if (!input.numeric()) {
            return text;
        }
        return text.isEmpty() ? null : Double.valueOf(text);
    }

    private static int decimals(String number) {
        return number.matches("-?[\\d.]+(e-?\\d+)?") ? Math.max(0, new BigDecimal(number).scale()) : 0;
    }

    private static Table.Column text(String label, String unit) {
        return new Table.Column(label, label, unit, Table.Type.TEXT, 0);
    }
}
