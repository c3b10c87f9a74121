package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.testing.Examples;

/**
 * Whatever release 1.0 offered is still offered. The lists under tests/released/1.0 were written by {@link Offer} in
 * that release, and are never edited.
 */
class CompatibilityTest {
    private static final Path RELEASED = Examples.root().resolve("tests/released/1.0");
    private static final Path SAMPLES = Examples.root().resolve("tests/formats/1");

    static Set<String> examples() throws IOException {
        return sections("json-keys.txt").keySet();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsStillThereAndItsOldFileGivesEveryKey(String example) throws IOException {
        assertTrue(Files.exists(Examples.root().resolve("examples").resolve(example)));
        assertNoneLost(sections("json-keys.txt").get(example), Offer.jsonKeys(SAMPLES.resolve(example)));
    }

    @Test
    void theOtherCommandsGiveEveryKey() throws IOException {
        sections("other-keys.txt").forEach((command, keys) -> {
            String[] words = Stream.of(command.split(" "))
                    .map(word ->
                            word.endsWith(".towpath") ? SAMPLES.resolve(word).toString() : word)
                    .toArray(String[]::new);
            Run run = Run.of(words);
            assertNoneLost(
                    keys,
                    command.endsWith("json")
                            ? Offer.keys(run.json())
                            : List.of(
                                    run.out().lines().findFirst().orElseThrow().split(",")));
        });
    }

    @Test
    void everyCommandHasItsFlags() throws IOException {
        sections("flags.txt").forEach((command, flags) -> assertNoneLost(flags, Offer.flags(command)));
    }

    @Test
    void everyAnalysisAndAttributeKeepsItsName() throws IOException {
        assertNoneLost(sections("names.txt").get("analyses"), Offer.analyses());
        assertNoneLost(sections("names.txt").get("attributes"), Offer.attributes());
    }

    @Test
    void aCalculatorStillLinks() throws IOException, ClassNotFoundException {
        for (Map.Entry<String, List<String>> type : sections("api.txt").entrySet()) {
            Class<?> present = Class.forName(type.getKey());
            assertTrue(Modifier.isPublic(present.getModifiers()), type.getKey());
            assertNoneLost(type.getValue(), Offer.members(present));
        }
    }

    @Test
    void aCalculatorHasNothingMoreToImplement() {
        for (Class<?> implemented : List.of(Analysis.class, Progress.class)) {
            assertEquals(
                    1,
                    Stream.of(implemented.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .count());
        }
    }

    private static void assertNoneLost(List<String> released, Collection<String> present) {
        assertEquals(
                List.of(),
                released.stream().filter(name -> !present.contains(name)).toList(),
                "lost");
    }

    /** The lines under each "# heading". */
    private static Map<String, List<String>> sections(String file) throws IOException {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        List<String> current = new ArrayList<>();
        for (String line : Files.readAllLines(RELEASED.resolve(file))) {
            if (line.startsWith("#")) {
                current = sections.computeIfAbsent(line.substring(1).strip(), heading -> new ArrayList<>());
            } else {
                current.add(line);
            }
        }
        assertFalse(sections.isEmpty(), file);
        return sections;
    }
}
