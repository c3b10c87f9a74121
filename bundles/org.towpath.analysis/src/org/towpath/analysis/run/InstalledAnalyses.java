package org.towpath.analysis.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.ecore.EClass;
import org.towpath.analysis.Analysis;
import org.towpath.model.BadInputException;
import org.towpath.model.DeclaredParameter;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Numbers;

/**
 * The contributions to the extension point.
 *
 * @param types the usable ones, by id
 * @param rejections a sentence on each that is not usable
 */
public record InstalledAnalyses(List<AnalysisType> types, List<String> rejections) {
    static final String EXTENSION_POINT = "org.towpath.analysis.analyses";

    private static final Map<String, AnalysisType> KNOWN = new ConcurrentHashMap<>();

    /** One of those that were last read. */
    static Optional<AnalysisType> known(String id) {
        return Optional.ofNullable(KNOWN.get(id));
    }

    /** Reads the extension point, and declares the parameters that it finds to {@link Field}. */
    public static InstalledAnalyses read() {
        Map<String, AnalysisType> types = new TreeMap<>();
        Map<String, DeclaredParameter> parameters = new LinkedHashMap<>();
        List<String> rejections = new ArrayList<>(CalculatorFolder.rejections());
        for (IConfigurationElement declared : declarations()) {
            try {
                boolean isNew = "parameter".equals(declared.getName())
                        ? parameters.putIfAbsent(required(declared, "id"), parameterOf(declared)) == null
                        : types.putIfAbsent(required(declared, "id"), typeOf(declared)) == null;
                if (!isNew) {
                    throw new BadInputException("the id " + declared.getAttribute("id") + " is taken");
                }
            } catch (BadInputException e) {
                rejections.add(declared.getContributor().getName() + ": its " + declared.getName() + " is ignored: "
                        + e.getMessage());
            }
        }
        KNOWN.putAll(types);
        Field.declare(List.copyOf(parameters.values()));
        return new InstalledAnalyses(List.copyOf(types.values()), List.copyOf(rejections));
    }

    static List<IConfigurationElement> declarations() {
        return Contributions.declared(EXTENSION_POINT);
    }

    /** Those whose results a drawing may show. */
    public List<AnalysisType> drawn() {
        return types.stream().filter(AnalysisType::drawn).toList();
    }

    /** @throws BadInputException if no analysis has this id */
    public AnalysisType byId(String id) {
        return types.stream()
                .filter(type -> type.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("no analysis has the id \"" + id + "\"; there are: "
                        + types.stream().map(AnalysisType::id).collect(Collectors.joining(", "))));
    }

    private static DeclaredParameter parameterOf(IConfigurationElement declared) {
        Map<String, String> annotations = new HashMap<>(Map.of("group", "Calculators"));
        Stream.of("label", "unit", "help", "group")
                .filter(key -> declared.getAttribute(key) != null)
                .forEach(key -> annotations.put(key, declared.getAttribute(key)));
        Stream.of("min", "above", "max", "below")
                .filter(key -> declared.getAttribute(key) != null)
                .forEach(key -> annotations.put(key, Double.toString(Numbers.parse(declared.getAttribute(key)))));
        String id = required(declared, "id");
        if (!id.matches(".+\\.\\p{L}\\w*")) {
            throw new BadInputException("the id " + id + " must end in a dot and a name");
        }
        DeclaredParameter parameter = new DeclaredParameter(
                id, appliesTo(declared), Numbers.parse(required(declared, "default")), Map.copyOf(annotations));
        Field.of(parameter).objection(parameter.byDefault()).ifPresent(message -> {
            throw new BadInputException("the default " + message);
        });
        return parameter;
    }

    private static EClass appliesTo(IConfigurationElement declared) {
        String typeName = required(declared, "appliesTo");
        return Metamodel.type(typeName)
                .orElseThrow(() -> new BadInputException("there is no element type " + typeName));
    }

    private static AnalysisType typeOf(IConfigurationElement declared) {
        EClass appliesTo = appliesTo(declared);
        required(declared, "class");
        return new AnalysisType(
                required(declared, "id"),
                required(declared, "name"),
                Objects.requireNonNullElse(declared.getAttribute("description"), ""),
                appliesTo,
                !"false".equals(declared.getAttribute("quick")),
                "true".equals(declared.getAttribute("independent")),
                !"false".equals(declared.getAttribute("drawn")),
                Stream.of(declared.getChildren("notChecked"))
                        .map(IConfigurationElement::getValue)
                        .filter(Objects::nonNull)
                        .map(what -> what.strip().replaceAll("\\s+", " "))
                        .toList(),
                () -> (Analysis<?>) declared.createExecutableExtension("class"));
    }

    private static String required(IConfigurationElement declared, String attribute) {
        String value = declared.getAttribute(attribute);
        if (value == null || value.isBlank()) {
            throw new BadInputException("it declares no " + attribute);
        }
        return value;
    }
}
