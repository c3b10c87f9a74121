package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Domains;
import org.towpath.model.edit.Template;
import org.towpath.model.port.Port;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Examples;

/** A new port passes at once, on figures that nobody has given. */
class ReservationsTest {
    private final Project project = Elements.newProject("New");
    private String file;

    @BeforeEach
    void save(@TempDir Path folder) {
        Creation.create(project, Port.class);
        file = folder.resolve("new.towpath").toString();
        ProjectFile.save(project, Path.of(file));
    }

    @Test
    void theSummarySaysWhatThePassRestsOnAndLeavesOut() {
        Run run = Run.of("run", file, "--analysis", "port.layout");
        String summary = run.out().substring(run.out().indexOf("\nNot checked:"));
        assertEquals(0, run.status());
        assertTrue(
                summary.matches("(?s).*quay walls.*Still starting values:.*Port: Terrain level 8 m.*\nPassed: .*"),
                summary);
        assertTrue(Run.of("run", file, "--analysis", "port.layout", "--format", "csv")
                .out()
                .contains("startingValue,Terrain level,Port,terrainLevel,8 m"));
    }

    @Test
    void aValueThatIsGivenIsNoStartingValueEvenIfItIsTheSame() {
        assertTrue(startingAttributes().contains("terrainLevel"));
        assertFalse(startingAttributes("Port.terrainLevel=9").contains("terrainLevel"));
        Examples.set(project, "Port", "terrainLevel", 8);
        ProjectFile.save(project, Path.of(file));
        assertFalse(startingAttributes().contains("terrainLevel"));
        assertTrue(startingAttributes().contains("yearlyCargo"));
    }

    @Test
    void noTemplateVouchesForItsOwnValues() {
        for (Template template : Domains.all().stream()
                .flatMap(domain -> domain.templates().stream())
                .toList()) {
            Project started = Elements.newProject("New");
            template.fill().accept(started);
            assertEquals(
                    List.of(),
                    started.getDesigns().stream()
                            .flatMap(design -> Elements.all(design, Element.class).stream())
                            .filter(element -> !element.getConfirmed().isEmpty())
                            .map(element -> element.getName() + ": " + element.getConfirmed())
                            .toList(),
                    template.label());
        }
    }

    private List<String> startingAttributes(String... assignment) {
        Run run = assignment.length == 0
                ? Run.of("run", file, "--analysis", "port.layout", "--format", "json")
                : Run.of("run", file, "--analysis", "port.layout", "--format", "json", "--set", assignment[0]);
        return run.firstResult().getAsJsonArray("startingValues").asList().stream()
                .map(input -> input.getAsJsonObject().get("attribute").getAsString())
                .toList();
    }
}
