package org.towpath.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.core.CorePackage;
import org.towpath.model.fleet.FleetPackage;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.model.port.PortPackage;
import org.towpath.model.ship.ShipPackage;
import org.towpath.model.waterway.WaterwayPackage;

/** The element types and their annotations. Type names are unique across all packages. */
public final class Metamodel {
    static final String ANNOTATION_SOURCE = "urn:towpath:meta";
    private static final List<EPackage> PACKAGES = List.of(
            CorePackage.eINSTANCE,
            FleetPackage.eINSTANCE,
            MooringPackage.eINSTANCE,
            WaterwayPackage.eINSTANCE,
            PortPackage.eINSTANCE,
            ShipPackage.eINSTANCE);
    private static final List<EClass> TYPES = PACKAGES.stream()
            .flatMap(ePackage -> ePackage.getEClassifiers().stream())
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .toList();
    private static final Map<String, EClass> TYPES_BY_NAME =
            TYPES.stream().collect(Collectors.toUnmodifiableMap(EClass::getName, type -> type));

    /** Every drawing asks for the label of each element's type. */
    private static final Map<ENamedElement, String> TYPE_LABELS = new ConcurrentHashMap<>();

    private Metamodel() {}

    public static List<EPackage> packages() {
        return PACKAGES;
    }

    public static List<EClass> types() {
        return TYPES;
    }

    public static Optional<EClass> type(String name) {
        return Optional.ofNullable(TYPES_BY_NAME.get(name));
    }

    /** The types that can be made where {@code type} is asked for. */
    public static List<EClass> concreteTypes(EClass type) {
        return TYPES.stream()
                .filter(other -> !other.isAbstract() && type.isSuperTypeOf(other))
                .toList();
    }

    public static Optional<String> annotation(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, ANNOTATION_SOURCE, key));
    }

    public static boolean flag(EModelElement element, String key) {
        return annotation(element, key).map(Boolean::parseBoolean).orElse(false);
    }

    /** The name for people of a type, feature or literal: "waveExposure" reads "Wave exposure". */
    public static String label(ENamedElement element) {
        return element instanceof EClass ? TYPE_LABELS.computeIfAbsent(element, Metamodel::wording) : wording(element);
    }

    private static String wording(ENamedElement element) {
        return annotation(element, "label").orElseGet(() -> {
            String words =
                    element.getName().replaceAll("(?<=[a-z])(?=[A-Z0-9])", " ").toLowerCase(Locale.ROOT);
            return Character.toUpperCase(words.charAt(0)) + words.substring(1);
        });
    }

    /** The label as it reads inside a sentence. */
    public static String noun(ENamedElement element) {
        String label = label(element);
        boolean acronym = label.length() > 1 && Character.isUpperCase(label.charAt(1));
        return acronym ? label : Character.toLowerCase(label.charAt(0)) + label.substring(1);
    }

    public static String help(EModelElement element) {
        return annotation(element, "help").orElse("");
    }
}
