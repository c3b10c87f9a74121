package org.towpath.ui.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towpath.model.Assignment;
import org.towpath.model.BadInputException;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.ui.widgets.Widgets;

/** One row of the page: an element, one of its numbers, and a range. */
final class InputChoice {
    /** The group of the coordinates, which come last since they are seldom what one varies. */
    private static final String POSITION = Field.named(
                    CorePackage.Literals.POSITIONED, CorePackage.Literals.POSITIONED__X.getName())
            .orElseThrow()
            .group();

    private final boolean optional;
    private final Combo elementList;
    private final Combo fieldList;
    private final Text from;
    private final Text to;
    private final Label unit;
    private List<Element> elements = List.of();
    private List<Field> fields = List.of();

    InputChoice(Composite form, String label, boolean optional) {
        this.optional = optional;
        new Label(form, SWT.NONE).setText(label);
        elementList = WhatIfPage.list(form, label);
        fieldList = WhatIfPage.list(form, label + " attribute");
        from = number(form, "from");
        to = number(form, "to");
        unit = new Label(form, SWT.NONE);
        GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(unit);
        elementList.addListener(SWT.Selection, event -> showFields());
        fieldList.addListener(SWT.Selection, event -> suggestRange());
    }

    /** Keeps the element chosen if it is still there; otherwise takes the preferred one. */
    void offer(List<Element> candidates, Optional<Element> preferred) {
        Optional<Element> before = element();
        elements = candidates;
        List<String> names = new ArrayList<>(optional ? List.of("(nothing)") : List.of());
        candidates.forEach(element -> names.add(Names.of(element) + " (" + Metamodel.noun(element.eClass()) + ")"));
        int index = before.filter(candidates::contains)
                .or(() -> preferred)
                .map(candidates::indexOf)
                .orElse(-1);
        Widgets.setItems(elementList, names, optional ? index + 1 : Math.min(Math.max(0, index), names.size() - 1));
        if (!element().equals(before) || before.isEmpty()) {
            showFields();
        }
    }

    Optional<Assignment.Target> target() {
        return element()
                .filter(element -> fieldList.getSelectionIndex() >= 0)
                .map(element -> new Assignment.Target(element, fields.get(fieldList.getSelectionIndex())));
    }

    /** @throws BadInputException if it is no number, or out of range */
    double from() {
        return read(from);
    }

    double to() {
        return read(to);
    }

    private double read(Text text) {
        Assignment.Target target = target().orElseThrow();
        if (target.field().parse(target.element(), text.getText()) instanceof Number number) {
            return number.doubleValue();
        }
        throw new BadInputException("Give both ends of the range");
    }

    private Optional<Element> element() {
        int index = elementList.getSelectionIndex() - (optional ? 1 : 0);
        return index >= 0 && index < elements.size() ? Optional.of(elements.get(index)) : Optional.empty();
    }

    private void showFields() {
        fields = element()
                .map(element -> Field.of(element.eClass()).stream()
                        .filter(Field::isNumeric)
                        .sorted(Comparator.comparing(field -> POSITION.equals(field.group())))
                        .toList())
                .orElse(List.of());
        Widgets.setItems(fieldList, fields.stream().map(Field::label).toList(), fields.isEmpty() ? -1 : 0);
        suggestRange();
    }

    /** From half of the present value to half as much again. */
    private void suggestRange() {
        Stream.of(fieldList, from, to).forEach(control -> control.setEnabled(target().isPresent()));
        target().ifPresent(target -> {
            Field field = target.field();
            double now = field.get(target.element()) instanceof Number number && Double.isFinite(number.doubleValue())
                    ? number.doubleValue()
                    : 0;
            boolean whole = field.kind() == Field.Kind.WHOLE_NUMBER;
            double reach = now == 0 ? 10 : whole ? Math.ceil(Math.abs(now) / 2) : Math.abs(now) / 2;
            from.setText(Numbers.significant(field.range().clamp(now - reach, whole ? 1 : reach / 100), 6));
            to.setText(Numbers.significant(field.range().clamp(now + reach, whole ? 1 : reach / 100), 6));
        });
        unit.setText(target().map(target -> target.field().unit()).orElse(""));
    }

    private static Text number(Composite form, String label) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(text);
        return text;
    }
}
