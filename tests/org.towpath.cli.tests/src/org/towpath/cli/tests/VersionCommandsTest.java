package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.Elements;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Examples;

class VersionCommandsTest {
    @TempDir
    Path folder;

    @Test
    void diffGivesChangesAndEffectsAsJson() {
        assertEquals(new Run(0, "", ""), Run.of("diff", "verudela", "verudela"));
        Run run = Run.of("diff", "verudela", withHolding(30), "--format", "json");
        assertEquals(1, run.status());
        JsonObject change = run.json().getAsJsonArray("changes").get(0).getAsJsonObject();
        assertEquals(
                List.of("specifiedHolding", "50", "30"),
                Stream.of("attribute", "old", "new")
                        .map(key -> change.get(key).getAsString())
                        .toList());
        JsonObject effect = run.json().getAsJsonArray("effects").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(found -> "mooring.hand".equals(found.get("analysis").getAsString())
                        && "Anchor holding".equals(found.get("name").getAsString()))
                .findFirst()
                .orElseThrow();
        assertEquals(
                40.43 / 30, effect.getAsJsonObject("new").get("utilisation").getAsDouble(), 0.001);
        assertTrue(effect.getAsJsonObject("old").get("passed").getAsBoolean());
    }

    @Test
    void preferSettlesAConflictAndStillReportsIt() {
        String out = folder.resolve("out.towpath").toString();
        assertEquals(
                1,
                Run.of("merge", "verudela", withHolding(60), withHolding(70), "-o", out)
                        .status());
        Run settled = Run.of("merge", "verudela", withHolding(60), withHolding(70), "-o", out, "--prefer", "theirs");
        assertEquals(0, settled.status());
        assertTrue(settled.out().contains("ours 60 kN"));
        assertEquals(0, Run.of("diff", withHolding(70), out).status());
    }

    @Test
    void aMergeKeepsAnotherProjectThatItReplacesOnce() throws IOException {
        String other = withHolding(10);
        byte[] old = Files.readAllBytes(Path.of(other));
        String[] merge = {"merge", "verudela", withHolding(60), "verudela", "-o", other};
        assertTrue(Run.of(merge).err().contains("10.kept-1.towpath"));
        assertEquals(new Run(0, "", ""), Run.of(merge));
        assertArrayEquals(old, Files.readAllBytes(folder.resolve("10.kept-1.towpath")));
    }

    @Test
    void aMergeIntoAnotherFolderKeepsTheUnderlaysOfBothSides() throws IOException {
        Project project = Examples.load("verudela");
        Path base = folder.resolve("base.towpath");
        ProjectFile.save(project, base);
        Path ours = withUnderlay("ours");
        Path theirs = withUnderlay("theirs");
        Path out = Files.createDirectory(folder.resolve("out")).resolve("m.towpath");
        assertEquals(
                0,
                Run.of("merge", base.toString(), ours.toString(), theirs.toString(), "-o", out.toString())
                        .status());
        assertEquals(
                List.of("../ours/site.dxf", "../theirs/site.dxf"),
                Elements.all(ProjectFile.load(out), Underlay.class).stream()
                        .map(Underlay::getFile)
                        .sorted()
                        .toList());
    }

    @Test
    void anExportOverwritesNeitherAProjectNorAnUnderlay() throws IOException {
        Path project = withUnderlay("job");
        for (Path target : List.of(Path.of(withHolding(10)), project.resolveSibling("site.dxf"))) {
            byte[] old = Files.readAllBytes(target);
            for (String command : List.of("export", "report")) {
                assertEquals(
                        2,
                        Run.of(command, project.toString(), "-o", target.toString())
                                .status());
            }
            assertArrayEquals(old, Files.readAllBytes(target));
        }
    }

    private Path withUnderlay(String name) throws IOException {
        Path file = Files.createDirectory(folder.resolve(name)).resolve("h.towpath");
        Files.writeString(file.resolveSibling("site.dxf"), name);
        Project project = Examples.load("verudela");
        Underlay underlay = Elements.create(Underlay.class, name);
        underlay.setFile("site.dxf");
        Elements.all(project, Plan.class).get(0).getUnderlays().add(underlay);
        ProjectFile.save(project, file);
        return file;
    }

    private String withHolding(int holding) {
        Project project = Examples.load("verudela");
        Examples.set(project, "A-S1", "specifiedHolding", holding);
        Path file = folder.resolve(holding + ".towpath");
        ProjectFile.save(project, file);
        return file.toString();
    }
}
