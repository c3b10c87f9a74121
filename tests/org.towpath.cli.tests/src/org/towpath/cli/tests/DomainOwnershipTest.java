package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towpath.testing.Examples;

/** Reads the sources for every name of ours that they use, imported or written in full. */
class DomainOwnershipTest {
    private static final String DOMAIN = "(convoy|mooring|port|ship|waterway)";
    private static final Pattern OF_A_DOMAIN =
            Pattern.compile("org\\.towpath\\.(" + DOMAIN + "|model\\.(fleet|" + DOMAIN + "))\\..*");
    private static final Pattern OUR_TYPE = Pattern.compile("org\\.towpath(\\.[a-z]\\w*)+\\.[A-Z]\\w*");
    private static final List<Source> SOURCES = sources();

    private record Source(String bundle, String type, Set<String> uses) {
        boolean namesADomain() {
            return uses.stream().anyMatch(OF_A_DOMAIN.asMatchPredicate());
        }
    }

    /** The model holds every Ecore package with its geometry, and the viewpoint is about two domains. */
    @Test
    void aGenericBundleKnowsNoDomain() {
        Set<String> domainGeometry = SOURCES.stream()
                .filter(source -> source.type.startsWith("org.towpath.model.geometry.") && source.namesADomain())
                .map(Source::type)
                .collect(Collectors.toSet());
        assertTrue(domainGeometry.contains("org.towpath.model.geometry.MooringGeometry"));
        assertEquals(
                List.of(),
                SOURCES.stream()
                        .filter(source -> !source.bundle.matches("org.towpath.(model|sirius|" + DOMAIN + "(.ui)?)"))
                        .filter(source ->
                                source.namesADomain() || source.uses.stream().anyMatch(domainGeometry::contains))
                        .map(Source::type)
                        .toList());
    }

    @Test
    void noPackageDependsOnItselfThroughOthers() {
        Map<String, Set<String>> uses = SOURCES.stream()
                .collect(Collectors.groupingBy(
                        source -> packageOf(source.type),
                        Collectors.flatMapping(
                                source -> source.uses.stream()
                                        .map(DomainOwnershipTest::packageOf)
                                        .filter(used -> !used.equals(packageOf(source.type))),
                                Collectors.toSet())));
        assertEquals(
                List.of(),
                uses.keySet().stream()
                        .filter(start -> reached(start, uses).contains(start))
                        .sorted()
                        .toList());
    }

    private static Set<String> reached(String start, Map<String, Set<String>> uses) {
        Set<String> found = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            uses.getOrDefault(waiting.remove(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }

    private static String packageOf(String type) {
        return type.substring(0, type.lastIndexOf('.'));
    }

    private static List<Source> sources() {
        Path bundles = Examples.root().resolve("bundles");
        try (Stream<Path> files = Files.walk(bundles)) {
            return files.map(bundles::relativize)
                    .filter(file ->
                            file.toString().endsWith(".java") && file.getName(1).endsWith("src"))
                    .map(file -> source(bundles, file))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Source source(Path bundles, Path file) {
        try {
            return new Source(
                    file.getName(0).toString(),
                    file.subpath(2, file.getNameCount())
                            .toString()
                            .replaceFirst("\\.java$", "")
                            .replaceAll("[/\\\\]", "."),
                    OUR_TYPE.matcher(Files.readString(bundles.resolve(file)).replaceAll("(?s)/\\*.*?\\*/", ""))
                            .results()
                            .map(match -> match.group())
                            .collect(Collectors.toSet()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
