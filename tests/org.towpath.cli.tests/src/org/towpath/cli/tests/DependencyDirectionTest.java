package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.testing.Examples;

/** Reads the manifests, which is all that a bundle can load classes through. */
class DependencyDirectionTest {
    private static final String OURS = "org.towpath.";
    private static final List<String> LAYERS = List.of(
            "model",
            "store|analysis",
            "model.edit|drawing|simulation|testkit|history",
            "site",
            "exchange",
            "report",
            "convoy",
            "mooring|waterway|ship",
            "port",
            "cli|ui|sirius",
            "diagram|gef.compat",
            "(convoy|mooring|waterway|ship).ui",
            "port.ui");
    private static final Pattern TOOLKIT = Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d).*");

    static List<Path> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Examples.root().resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleNeedsOnlyWhatLiesBelowIt(Path bundle) throws IOException {
        String name = bundle.getFileName().toString();
        for (String needed : requirements(bundle)) {
            if (TOOLKIT.matcher(needed).matches()) {
                assertTrue(name.matches(OURS + "(.*ui|diagram|sirius)"), name + " loads " + needed);
            } else if (needed.startsWith(OURS)) {
                assertTrue(layer(needed) < layer(name), name + " needs " + needed);
            }
        }
    }

    @Test
    void formulasAreFreeOfTheModel() throws IOException {
        try (Stream<Path> files = Files.walk(Examples.root().resolve("bundles"))) {
            List<Path> formulas = files.filter(file -> file.toString().matches(".*[/\\\\]formulas[/\\\\].*\\.java"))
                    .toList();
            assertFalse(formulas.isEmpty());
            for (Path file : formulas) {
                assertFalse(
                        Pattern.compile("import (org\\.eclipse|org\\.towpath\\.model\\.(?!geometry|Numbers))")
                                .matcher(Files.readString(file))
                                .find(),
                        file::toString);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheApiIsPublicAndNoBundleUsesAnotherProjectsInternals(Path bundle) throws IOException {
        for (String exported : clauses(bundle, "Export-Package")) {
            boolean isApi = bundle.getFileName().toString().matches(OURS + "(model|testkit)")
                    || exported.matches(OURS + "analysis(.helpers)?;.*");
            assertTrue(exported.contains(isApi ? ";version=" : ";x-internal:=true"), exported);
        }
        try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertFalse(
                        Pattern.compile("import .*\\.internal\\.")
                                .matcher(Files.readString(file))
                                .find(),
                        file::toString);
            }
        }
    }

    private static int layer(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> bundle.substring(OURS.length()).matches(LAYERS.get(i)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " is in no layer"));
    }

    private static List<String> requirements(Path bundle) throws IOException {
        return clauses(bundle, "Require-Bundle", "Import-Package").stream()
                .map(clause -> clause.split(";")[0])
                .toList();
    }

    private static List<String> clauses(Path bundle, String... names) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            return Stream.of(names)
                    .map(headers::getValue)
                    .filter(Objects::nonNull)
                    .flatMap(header ->
                            Stream.of(header.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(String::strip)
                    .toList();
        }
    }
}
