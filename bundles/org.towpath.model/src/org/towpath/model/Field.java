package org.towpath.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.core.Element;

/**
 * One input of an element type: an attribute, or a reference to one other element. Properties, validation,
 * {@code --set} and the report's input tables all work through this class.
 */
public final class Field {
    /** How a field is edited and shown. */
    public enum Kind {
        NUMBER,
        WHOLE_NUMBER,
        TEXT,
        LONG_TEXT,
        YES_NO,
        CHOICE,
        REFERENCE
    }

    private static final Map<EClass, List<Field>> BY_TYPE = new ConcurrentHashMap<>();

    private static final List<DeclaredParameter> DECLARED = new CopyOnWriteArrayList<>();

    private final EStructuralFeature feature;
    private final DeclaredParameter parameter;
    private final Kind kind;
    private final Range range;
    private final List<String> replaces;
    private final List<Object> startingValues;

    private Field(EStructuralFeature feature, DeclaredParameter parameter) {
        this.feature = feature;
        this.parameter = parameter;
        this.kind = kindOf(feature);
        this.replaces = Metamodel.annotation(feature, "replaces")
                .map(names -> List.of(names.split(" ")))
                .orElse(List.of());
        Optional<Double> min = limit("min");
        Optional<Double> max = limit("max");
        this.range = new Range(
                min.or(() -> limit("above")).orElse(Double.NEGATIVE_INFINITY), min.isPresent(),
                max.or(() -> limit("below")).orElse(Double.POSITIVE_INFINITY), max.isPresent());
        this.startingValues = StartingValues.declaredFor(this);
    }

    /** The fields that users see, inherited ones first. */
    public static List<Field> of(EClass type) {
        return BY_TYPE.computeIfAbsent(type, Field::find);
    }

    /** Makes the installed calculators' parameters fields like any other. */
    public static void declare(List<DeclaredParameter> parameters) {
        if (!DECLARED.equals(parameters)) {
            DECLARED.clear();
            DECLARED.addAll(parameters);
            BY_TYPE.clear();
        }
    }

    /** The field that a parameter would be. */
    public static Field of(DeclaredParameter parameter) {
        return new Field(parameter.asAttribute(parameter.shortName()), parameter);
    }

    /** A parameter whose short name is taken goes by its key, with underscores for the dots. */
    private static List<Field> find(EClass type) {
        List<Field> fields = type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isMany() && !Metamodel.flag(feature, "hidden"))
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .map(feature -> new Field(feature, null))
                .collect(Collectors.toCollection(ArrayList::new));
        for (DeclaredParameter declared : DECLARED) {
            if (declared.appliesTo().isSuperTypeOf(type)) {
                boolean taken = fields.stream().anyMatch(field -> field.name().equalsIgnoreCase(declared.shortName()));
                fields.add(
                        taken
                                ? new Field(declared.asAttribute(declared.key().replace('.', '_')), declared)
                                : of(declared));
            }
        }
        return List.copyOf(fields);
    }

    /** Empty for a field of the metamodel. */
    public Optional<DeclaredParameter> parameter() {
        return Optional.ofNullable(parameter);
    }

    /** The field with this name, in any letter case. */
    public static Optional<Field> named(EClass type, String name) {
        return of(type).stream()
                .filter(field -> field.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public EStructuralFeature feature() {
        return feature;
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return feature.getName();
    }

    public String label() {
        return Metamodel.label(feature);
    }

    public String help() {
        return Metamodel.help(feature);
    }

    /** Empty for a pure number and for anything but a number. */
    public String unit() {
        return Metamodel.annotation(feature, "unit").orElse("");
    }

    /** The heading under which it is shown; empty for the type's main fields. */
    public String group() {
        return Metamodel.annotation(feature, "group").orElse("");
    }

    /** Decimals for tables, where significant digits would not do, as with coordinates. */
    public OptionalInt decimals() {
        return Metamodel.annotation(feature, "decimals").stream()
                .mapToInt(Integer::parseInt)
                .findFirst();
    }

    public Range range() {
        return range;
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.WHOLE_NUMBER;
    }

    /** Whether a number or a reference may be left empty. */
    public boolean isOptional() {
        return kind == Kind.REFERENCE
                ? !feature.isRequired()
                : isNumeric() && !feature.getEType().getInstanceClass().isPrimitive();
    }

    /** The field that is used in place of this one, if the element has a value for it. */
    public Optional<Field> replacement(Element element) {
        return of(element.eClass()).stream()
                .filter(other -> other.replaces.contains(name()) && other.get(element) != null)
                .findFirst();
    }

    public Object get(Element element) {
        return parameter == null ? element.eGet(feature) : parameter.get(element);
    }

    List<Object> startingValues() {
        return startingValues;
    }

    /** Sets a value that the designer has given, so that it is none of the {@link StartingValues}. */
    public void set(Element element, Object value) {
        if (parameter == null) {
            element.eSet(feature, value);
            if (!startingValues.isEmpty()) {
                StartingValues.confirm(element, this);
            }
        } else {
            parameter.set(element, ((Number) value).doubleValue());
        }
    }

    /** The value in full, without its unit. {@link #parse} reads it back. */
    public String text(Element element) {
        return textOf(get(element));
    }

    public String textOf(Object value) {
        if (value == null) {
            return "";
        }
        return switch (kind) {
            case NUMBER, WHOLE_NUMBER -> Numbers.exact(((Number) value).doubleValue());
            case YES_NO -> (Boolean) value ? "yes" : "no";
            case CHOICE ->
                Metamodel.label(((EEnum) feature.getEType()).getEEnumLiteral(((Enumerator) value).getName()));
            case REFERENCE -> Names.of((Element) value);
            case TEXT, LONG_TEXT -> value.toString();
        };
    }

    /** The values of a choice, or the elements of the project that a reference may point to. */
    public List<Object> choices(Element element) {
        if (feature.getEType() instanceof EEnum choice) {
            return choice.getELiterals().stream()
                    .<Object>map(EEnumLiteral::getInstance)
                    .toList();
        }
        if (kind != Kind.REFERENCE) {
            return List.of();
        }
        return Elements.all(scope(element), Element.class).stream()
                .filter(other -> other != element && feature.getEType().isInstance(other))
                .map(Object.class::cast)
                .toList();
    }

    /**
     * Reads typed text as a value for {@link #set}. A number may be followed by the field's own unit.
     *
     * @throws BadInputException if the text is not a valid value
     */
    public Object parse(Element element, String typed) {
        String text = typed.strip();
        if (text.isEmpty() && isOptional()) {
            return null;
        }
        return switch (kind) {
            case NUMBER, WHOLE_NUMBER -> parseNumber(text);
            case TEXT -> text;
            case LONG_TEXT -> typed.replace("\r\n", "\n");
            case YES_NO -> parseYesNo(text);
            case CHOICE -> parseChoice(element, text);
            case REFERENCE ->
                Names.find(
                        Elements.root(element), text, choices(element)::contains, Metamodel.noun(feature.getEType()));
        };
    }

    /** Why a value is not valid for this field, if it is not. */
    public Optional<String> objection(Object value) {
        if (value instanceof Double number && number.isNaN()) {
            return Optional.of(Metamodel.noun(feature) + " is not a number");
        }
        if (value instanceof Number number && !range.contains(number.doubleValue())) {
            return Optional.of(
                    Metamodel.noun(feature) + " must be " + range.describe(unit()) + ", not " + textOf(value));
        }
        return value == null && feature.isRequired()
                ? Optional.of("no " + Metamodel.noun(feature) + " is chosen")
                : Optional.empty();
    }

    /** Whether a target lies where this reference may point. A merge or an edit by hand can break that. */
    boolean mayReach(Element holder, Element target) {
        return target.eContainer() == null || EcoreUtil.isAncestor(scope(holder), target);
    }

    private Element scope(Element holder) {
        return Metamodel.annotation(feature, "within")
                .flatMap(Metamodel::type)
                .flatMap(type -> Elements.ancestor(holder, type))
                .orElseGet(() -> Elements.root(holder));
    }

    private Number parseNumber(String text) {
        String digits = text.endsWith(unit()) ? text.substring(0, text.length() - unit().length()) : text;
        if (digits.isBlank()) {
            throw new BadInputException(Metamodel.noun(feature) + " needs a number");
        }
        double value = Numbers.parse(digits);
        objection(value).ifPresent(message -> {
            throw new BadInputException(message);
        });
        if (kind == Kind.NUMBER) {
            return value;
        }
        if (value != (int) value) {
            throw new BadInputException(Metamodel.noun(feature) + " must be a whole number, not " + text);
        }
        return (int) value;
    }

    private Boolean parseYesNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1" -> true;
            case "no", "false", "0" -> false;
            default ->
                throw new BadInputException(Metamodel.noun(feature) + " must be yes or no, not \"" + text + "\"");
        };
    }

    private Object parseChoice(Element element, String text) {
        List<Object> choices = choices(element);
        return choices.stream()
                .filter(choice -> text.equalsIgnoreCase(choice.toString()) || text.equalsIgnoreCase(textOf(choice)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Metamodel.noun(feature) + " must be one of "
                        + choices.stream().map(Object::toString).collect(Collectors.joining(", ")) + ", not \"" + text
                        + "\""));
    }

    private Optional<Double> limit(String key) {
        return Metamodel.annotation(feature, key).map(Double::valueOf);
    }

    private static Kind kindOf(EStructuralFeature feature) {
        if (feature instanceof EReference) {
            return Kind.REFERENCE;
        }
        if (feature.getEType() instanceof EEnum) {
            return Kind.CHOICE;
        }
        return switch (feature.getEType().getName()) {
            case "EDouble", "EDoubleObject" -> Kind.NUMBER;
            case "EInt", "EIntegerObject" -> Kind.WHOLE_NUMBER;
            case "EBoolean" -> Kind.YES_NO;
            default -> Metamodel.flag(feature, "multiline") ? Kind.LONG_TEXT : Kind.TEXT;
        };
    }
}
