package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.Elements;
import org.towpath.model.core.Survey;
import org.towpath.model.core.Underlay;
import org.towpath.model.mooring.MooringLine;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Examples;

class ImportCommandTest {
    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void copyAProject() throws IOException {
        project = Files.copy(Examples.file("verudela"), folder.resolve("p.towpath"));
    }

    @Test
    void aProjectThatIsReplacedUnreadIsKeptAndAScriptCanRunAgain() throws IOException {
        for (int round = 0; round < 2; round++) {
            Run run = Run.of("import", sample("soundings/feet.csv"), "-o", project.toString());
            assertEquals(0, run.status(), run.err());
            assertEquals(round == 0, run.err().contains("p.kept-1.towpath"), run.err());
        }
        assertArrayEquals(
                Files.readAllBytes(Examples.file("verudela")), Files.readAllBytes(folder.resolve("p.kept-1.towpath")));
    }

    @Test
    void importsAtOnceAreAllKept() throws IOException {
        List<String> lines = List.of("A-S1", "A-S2", "A-S3", "A-S4");
        List<CompletableFuture<Run>> runs = new ArrayList<>();
        for (String line : lines) {
            String table = write(line + ".csv", "Name,Depth\n" + line + ",17");
            runs.add(CompletableFuture.supplyAsync(() -> into(table), work -> new Thread(work).start()));
        }
        runs.forEach(run -> assertEquals(0, run.join().status(), run.join().err()));
        lines.forEach(line -> assertEquals(
                17,
                Examples.find(ProjectFile.load(project), MooringLine.class, line)
                        .getAnchor()
                        .getDepth()));
    }

    @Test
    void surveysOfOneFileNameFromTwoPlacesAreBothKept() throws IOException {
        String north = write("north/bed.xyz", "0 100 4\n40 100 5\n0 140 5\n40 140 6");
        String south = write("south/bed.xyz", "0 0 4\n40 0 5\n0 40 5\n40 40 6");
        into(north, "--third", "depth");
        assertTrue(into(south, "--third", "depth").out().contains("Added: survey \"bed (2)\""));
        assertTrue(into(north, "--third", "depth").out().contains("\"bed\" replaces"));
        assertTrue(into(sample("soundings/feet.csv"), "--as", "soundings", "--on", "bed (2)")
                .out()
                .contains("\"bed (2)\" replaces"));
        assertEquals(2, Elements.all(ProjectFile.load(project), Survey.class).size());
    }

    @Test
    void soundingsTakeAMappingAndTheUsersVoidValue() {
        Run run = into(
                sample("soundings/five-columns.csv"),
                "--as",
                "soundings",
                "--map",
                "B=x",
                "--map",
                "C=y",
                "--map",
                "D=depth",
                "--void",
                "6");
        assertTrue(run.out().startsWith("3 soundings"), run.err());
        assertTrue(run.err().contains("column E is left out"), run.err());
    }

    @Test
    void whatStaysAndWhatIsNotUsedIsSaid() {
        Run run = into(sample("tables/short-outline.csv"), "--as", "Vertex", "--on", "Shore", "--datum", "3");
        assertTrue(run.err().matches("(?s).*Shore has more .* the last \\d+ stay.*--datum is not used.*"), run.err());
        assertTrue(run.out().contains("Changed: Shore, "), run.out());
    }

    @Test
    void anUnsureGuessNamesTheCandidates() {
        into(sample("tables/bridges.csv")).assertRefused("--as; it could be: Bridge");
    }

    @Test
    void aDrawingMayBeInSurveyFeet() throws IOException {
        into(
                write(
                        "site.dxf",
                        "0 SECTION 2 ENTITIES 0 LINE 10 0 20 0 11 3937 21 10 0 ENDSEC 0 EOF".replace(' ', '\n')),
                "--unit",
                "usft");
        assertEquals(
                1200.0 / 3937,
                Elements.all(ProjectFile.load(project), Underlay.class).get(0).getScale(),
                1e-15);
    }

    private Run into(String source, String... options) {
        return Run.of(Stream.concat(
                        Stream.of("import", source, "--into", project.toString(), "-o", project.toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private String write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    private static String sample(String name) {
        return Examples.root()
                .resolve("tests/org.towpath.exchange.tests")
                .resolve(name)
                .toString();
    }
}
