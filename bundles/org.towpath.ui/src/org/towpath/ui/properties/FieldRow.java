package org.towpath.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towpath.drawing.Grade;
import org.towpath.model.BadInputException;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.StartingValues;
import org.towpath.model.core.Element;
import org.towpath.model.edit.FieldEdits;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Widgets;

/** A label, an editor and a unit for one input. What is typed is entered on Enter or on leaving the field. */
final class FieldRow {
    private static final String NONE = "(none)";
    private static final String VARIOUS = "(various)";
    private static final int WHEEL_PIXELS = 16;
    private static final String WIDEST_LABEL = "n".repeat(19);

    private final Session session;
    private final InputSlot slot;
    private final Field field;
    private final BiConsumer<String, Boolean> explain;
    private final Label label;
    private final Control editor;
    private List<Element> holders = List.of();
    private List<Object> choices = List.of();
    private String shown = "";

    /** @param explain shows a text under the form, as a fault or as help */
    FieldRow(Session session, Composite form, InputSlot slot, BiConsumer<String, Boolean> explain) {
        this.session = session;
        this.slot = slot;
        this.field = slot.field();
        this.explain = explain;
        label = new Label(form, SWT.WRAP);
        label.setText(field.label());
        label.setToolTipText(help());
        // One long label must not squeeze every field of the form.
        int widest = FigureUtilities.getStringExtents(WIDEST_LABEL, label.getFont()).width;
        if (label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > widest) {
            GridDataFactory.swtDefaults().hint(widest, SWT.DEFAULT).applyTo(label);
        }
        editor = switch (field.kind()) {
            case NUMBER, WHOLE_NUMBER, TEXT -> text(form, SWT.SINGLE);
            case LONG_TEXT -> text(form, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
            // A list, unlike a tick box, can also show that the selected elements differ.
            case YES_NO, CHOICE, REFERENCE -> list(form);
        };
        editor.setData(field);
        editor.addListener(SWT.FocusIn, event -> explain.accept(help(), false));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(field.isNumeric() ? 1 : 2, 1)
                .hint(60, field.kind() == Field.Kind.LONG_TEXT ? 54 : SWT.DEFAULT)
                .applyTo(editor);
        if (field.isNumeric()) {
            new Label(form, SWT.NONE).setText(field.unit());
        }
    }

    /** @param overwrite whether to drop what the user is typing even though the value is as it was */
    void show(List<Element> elements, boolean overwrite) {
        holders = slot.holders(elements);
        Object value = field.get(holders.get(0));
        boolean mixed = holders.stream().anyMatch(holder -> !Objects.equals(field.get(holder), value));
        label.setForeground(isStarting() ? Widgets.legible(Grade.HIGH.colour(), label) : null);
        label.setFont(isStarting() ? JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT) : null);
        label.setToolTipText(help());
        if (editor instanceof Text text) {
            boolean unused = holders.stream()
                    .allMatch(holder -> field.replacement(holder).isPresent());
            String now = mixed || unused ? "" : field.textOf(value);
            if (overwrite || !now.equals(shown)) {
                shown = now;
                text.setText(now);
                text.setForeground(null);
            }
            text.setEnabled(!unused);
            text.setMessage(unused ? "not used" : placeholder(mixed));
        } else if (editor instanceof Combo combo) {
            choices = choices(holders.get(0), field);
            Widgets.setItems(
                    combo,
                    Stream.concat(
                                    choices.stream().map(choice -> text(field, choice)),
                                    mixed ? Stream.of(VARIOUS) : Stream.empty())
                            .toList(),
                    mixed ? choices.size() : choices.indexOf(value));
            combo.setToolTipText(Widgets.literal(combo.getText()));
        }
    }

    /** Null stands for no choice. */
    static List<Object> choices(Element holder, Field field) {
        List<Object> choices = new ArrayList<>(
                field.kind() == Field.Kind.YES_NO ? List.of(true, false) : FieldEdits.choices(holder, field));
        if (field.isOptional()) {
            choices.add(0, null);
        }
        return choices;
    }

    static String text(Field field, Object choice) {
        return choice == null ? NONE : field.textOf(choice);
    }

    void enter() {
        if (editor instanceof Text text && !text.isDisposed() && !text.getText().equals(shown)) {
            String typed = text.getText();
            String before = shown;
            shown = typed;
            if (change(() -> FieldEdits.type(holders, field, typed))) {
                restore(text, holders.stream().map(field::text).findFirst().orElse(typed));
            } else if (!text.isDisposed()) {
                // The field must never show a number that the design does not have.
                restore(text, before);
                text.selectAll();
            }
        }
    }

    private boolean isStarting() {
        return holders.stream().anyMatch(holder -> StartingValues.isUnconfirmed(holder, field));
    }

    /** Enter on a starting value makes it the designer's own. Merely passing through the field does not. */
    private void enterOrConfirm(Text text) {
        if (text.getText().equals(shown) && !shown.isEmpty() && isStarting()) {
            change(() -> FieldEdits.type(holders, field, shown));
        } else {
            enter();
        }
    }

    private void restore(Text text, String value) {
        shown = value;
        if (!text.isDisposed() && !text.getText().equals(value)) {
            text.setText(value);
        }
    }

    private boolean change(Runnable edit) {
        try {
            session.history().edit("Change " + Metamodel.noun(field.feature()), edit);
            session.say("");
            explain.accept(help(), false);
            return true;
        } catch (BadInputException refusal) {
            String message = "Not changed: " + refusal.getMessage() + ".";
            session.say(message);
            explain.accept(message, true);
            return false;
        }
    }

    private String placeholder(boolean mixed) {
        return mixed ? VARIOUS : field.isNumeric() && field.isOptional() ? "optional" : "";
    }

    private String help() {
        return (isStarting() ? "Still a starting value: type your own, or press Enter to confirm it. " : "")
                + field.help()
                + (field.isNumeric() ? " It must be " + field.range().describe(field.unit()) + "." : "");
    }

    private Text text(Composite form, int style) {
        Text text = new Text(form, style | SWT.BORDER);
        text.addListener(SWT.DefaultSelection, event -> enterOrConfirm(text));
        text.addListener(SWT.FocusOut, event -> enter());
        // What is typed after Tab must replace the number, not join it. A click goes on to place the caret.
        text.addListener(SWT.FocusIn, event -> {
            if ((style & SWT.SINGLE) != 0) {
                text.selectAll();
            }
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                text.setText(shown);
            }
            event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
        });
        return text;
    }

    private Combo list(Composite form) {
        Combo combo = new Combo(form, SWT.READ_ONLY);
        // Scrolling the form must not change a value that passes under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            if (form.getParent() instanceof ScrolledComposite scroller) {
                scroller.setOrigin(0, scroller.getOrigin().y - WHEEL_PIXELS * event.count);
            }
        });
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            if (index >= 0
                    && index < choices.size()
                    && !change(() -> FieldEdits.choose(holders, field, choices.get(index)))) {
                combo.deselectAll();
            }
        });
        combo.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN && isStarting()) {
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                combo.notifyListeners(SWT.Selection, new Event());
            }
        });
        return combo;
    }
}
