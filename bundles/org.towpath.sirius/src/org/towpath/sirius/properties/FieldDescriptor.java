package org.towpath.sirius.properties;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.towpath.model.BadInputException;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Range;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.model.edit.FieldEdits;
import org.towpath.sirius.host.Refusals;
import org.towpath.sirius.host.Transactions;

/** One row of Properties. Numbers are typed as text, so that {@link Field} reads them and refuses what is out of range. */
record FieldDescriptor(Field field)
        implements IItemPropertyDescriptor, IItemPropertyDescriptor.ValueHandlerProvider, IItemLabelProvider {
    /** Stands for no element among a reference's choices. */
    private static final String NONE = "(none)";

    @Override
    public String getId(Object element) {
        return field.name();
    }

    /** Sirius sorts the rows by name and drops their categories, so a group's name goes in front. */
    @Override
    public String getDisplayName(Object element) {
        return (field.group().isEmpty() ? "" : field.group() + ": ")
                + field.label()
                + (field.unit().isEmpty() ? "" : " (" + field.unit() + ")");
    }

    @Override
    public String getDescription(Object element) {
        Range range = field.range();
        boolean limited = field.isNumeric() && (Double.isFinite(range.low()) || Double.isFinite(range.high()));
        return field.help()
                + (limited ? " Range: " + range.describe(field.unit()) + "." : "")
                + field.replacement((Element) element)
                        .map(other -> " Not used while " + Metamodel.noun(other.feature()) + " is given.")
                        .orElse("");
    }

    @Override
    public String getCategory(Object element) {
        return null;
    }

    @Override
    public Object getFeature(Object element) {
        return isChosen() ? field.feature() : CorePackage.Literals.ELEMENT__NAME;
    }

    @Override
    public Object getPropertyValue(Object object) {
        Element element = (Element) object;
        return isChosen()
                ? new Choice(field.get(element), field.get(element) == null ? NONE : field.text(element))
                : field.text(element);
    }

    @Override
    public Collection<?> getChoiceOfValues(Object element) {
        if (!isChosen()) {
            return null;
        }
        List<Choice> choices = new ArrayList<>();
        if (field.isOptional()) {
            choices.add(new Choice(null, NONE));
        }
        (field.kind() == Field.Kind.YES_NO
                        ? List.<Object>of(true, false)
                        : FieldEdits.choices((Element) element, field))
                .forEach(value -> choices.add(new Choice(value, field.textOf(value))));
        return choices;
    }

    @Override
    public void setPropertyValue(Object object, Object given) {
        Element element = (Element) object;
        Transactions.edit(element, "Set " + field.label(), () -> {
            if (given instanceof Choice choice) {
                FieldEdits.choose(List.of(element), field, choice.value);
            } else {
                FieldEdits.type(List.of(element), field, Objects.toString(given, ""));
            }
        });
    }

    @Override
    public boolean canSetProperty(Object element) {
        return true;
    }

    /** Restore Default is not offered: a default is no fact about the design. */
    @Override
    public boolean isPropertySet(Object element) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object element) {
        Refusals.tell("Type the value that " + Metamodel.noun(field.feature()) + " should have.");
    }

    @Override
    public IItemLabelProvider getLabelProvider(Object element) {
        return this;
    }

    @Override
    public String getText(Object value) {
        return value instanceof Choice choice ? choice.text : Objects.toString(value, "");
    }

    @Override
    public Object getImage(Object value) {
        return null;
    }

    @Override
    public boolean isCompatibleWith(Object element, Object other, IItemPropertyDescriptor descriptor) {
        return equals(descriptor);
    }

    @Override
    public boolean isMultiLine(Object element) {
        return field.kind() == Field.Kind.LONG_TEXT;
    }

    /** Its objection shows in the status line as the user types, and keeps the value from being applied. */
    @Override
    public ValueHandler getValueHandler(Object element) {
        return new ItemPropertyDescriptor.DataTypeValueHandler(EcorePackage.Literals.ESTRING) {
            @Override
            public String isValid(String typed) {
                try {
                    field.parse((Element) element, Objects.toString(typed, ""));
                    return null;
                } catch (BadInputException refusal) {
                    return refusal.getMessage();
                }
            }
        };
    }

    @Override
    public boolean isChoiceArbitrary(Object element) {
        return false;
    }

    @Override
    public boolean isPropertyUnsettable(Object element) {
        return false;
    }

    @Override
    public boolean isMany(Object element) {
        return false;
    }

    @Override
    public boolean isSortChoices(Object element) {
        return false;
    }

    @Override
    public String[] getFilterFlags(Object element) {
        return null;
    }

    @Override
    public Object getHelpContextIds(Object element) {
        return null;
    }

    private boolean isChosen() {
        return List.of(Field.Kind.YES_NO, Field.Kind.CHOICE, Field.Kind.REFERENCE)
                .contains(field.kind());
    }

    /** An element that stood bare as a value would unfold into its own rows. */
    private record Choice(Object value, String text) {}
}
