package org.towpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.towpath.testing.Examples;

/** Looks at what the p2 director has installed from our repository: see this module's POM. */
class SiriusFeatureProductTest {
    private static final Path TARGET = Examples.root().resolve("tests/org.towpath.product.tests/target");

    @Test
    void itAddsItsOwnBundlesAndLeavesThePlatformAsItWas() throws IOException {
        List<String> bare = plugins("bare");
        List<String> added = new ArrayList<>(plugins("host"));
        assertTrue(added.containsAll(bare));
        added.removeAll(bare);
        List<String> names = added.stream()
                .map(jar -> jar.substring(0, jar.lastIndexOf('_')))
                .toList();
        assertTrue(
                names.containsAll(List.of("org.towpath.sirius", "org.towpath.mooring", "org.towpath.report")),
                names::toString);
        // GEF is a singleton, and Sirius needs a later one than the workbench's.
        assertEquals(
                List.of(),
                names.stream()
                        .filter(name -> name.matches("org\\.eclipse\\..*|org\\.towpath\\.(ui|cli|diagram|gef.*)"))
                        .toList());
    }

    @Test
    void allThatIsInstalledResolves(@TempDir Path storage)
            throws IOException, BundleException, InterruptedException, ClassNotFoundException {
        Framework framework = new EquinoxFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        storage.toString(),
                        "osgi.os",
                        "linux",
                        "osgi.ws",
                        "gtk",
                        "osgi.arch",
                        "x86_64"));
        framework.init();
        try {
            Map<String, Bundle> installed = new HashMap<>();
            for (String jar : plugins("host")) {
                if (!jar.startsWith("org.eclipse.osgi_")) {
                    Bundle bundle = framework
                            .getBundleContext()
                            .installBundle("reference:"
                                    + TARGET.resolve("host/plugins")
                                            .resolve(jar)
                                            .toUri());
                    installed.put(bundle.getSymbolicName(), bundle);
                }
            }
            framework.adapt(FrameworkWiring.class).resolveBundles(null);
            assertEquals(
                    List.of(),
                    installed.values().stream()
                            .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                            .toList());
            Bundle viewpoint = installed.get("org.towpath.sirius");
            assertNotNull(viewpoint.getEntry("description/towpath.odesign"));
            assertNotNull(viewpoint.getEntry("icons/blank.svg"));
            assertEquals(
                    "MooringServices",
                    viewpoint.loadClass("org.towpath.sirius.MooringServices").getSimpleName());
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }

    private static List<String> plugins(String installation) throws IOException {
        try (Stream<Path> jars = Files.list(TARGET.resolve(installation).resolve("plugins"))) {
            return jars.map(jar -> jar.getFileName().toString()).toList();
        }
    }
}
