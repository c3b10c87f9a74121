package org.towpath.analysis.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.plugin.EcorePlugin;

/** Reads any of Towpath's extension points, inside OSGi or on a flat class path. */
public final class Contributions {
    private static final int USUAL_RANK = 1000;

    private Contributions() {}

    /** The product's own come first, so that no plug-in can take their ids; then by rank and by bundle. */
    public static List<IConfigurationElement> declared(String point) {
        requireRegistry();
        return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
                .sorted(Comparator.comparing(
                                (IConfigurationElement declared) -> CalculatorFolder.isLoaded(bundle(declared)))
                        .thenComparing(Contributions::rank)
                        .thenComparing(Contributions::bundle))
                .toList();
    }

    /** An instance of each class that is declared under a tag. */
    public static <T> List<T> instances(String point, String tag, Class<T> type) {
        return declared(point).stream()
                .filter(declared -> tag.equals(declared.getName()))
                .flatMap(declared -> instance(declared, type).stream())
                .toList();
    }

    /** None if it cannot be made; the log then says why. */
    public static <T> Optional<T> instance(IConfigurationElement declared, Class<T> type) {
        try {
            return Optional.of(type.cast(declared.createExecutableExtension("class")));
        } catch (CoreException | ClassCastException | LinkageError fault) {
            FaultLog.record(bundle(declared) + ": its " + declared.getName() + " element is ignored", fault);
            return Optional.empty();
        }
    }

    private static synchronized void requireRegistry() {
        if (RegistryFactory.getRegistry() == null) {
            EcorePlugin.ExtensionProcessor.process(Contributions.class.getClassLoader());
        }
    }

    private static String bundle(IConfigurationElement declared) {
        return declared.getContributor().getName();
    }

    private static int rank(IConfigurationElement declared) {
        String rank = declared.getAttribute("rank");
        return rank != null && rank.matches("\\d{1,9}") ? Integer.parseInt(rank) : USUAL_RANK;
    }
}
