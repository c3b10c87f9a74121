package org.towpath.store.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.towpath.model.Elements;
import org.towpath.model.core.CoreFactory;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Parameter;
import org.towpath.model.core.Project;
import org.towpath.model.core.Site;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.Pontoon;
import org.towpath.store.ProjectFile;
import org.towpath.store.compare.Change;
import org.towpath.store.compare.Diff;
import org.towpath.testing.Examples;

class DiffTest {
    private final Project old = Examples.load("verudela");
    private final Project now = Examples.load("verudela");

    @Test
    void itSpeaksTheDesignersLanguage() {
        Examples.set(now, "A-S4", "depth", 6.5);
        Examples.set(now, "A-S4", "lineType", "Chain 32 mm");
        Examples.set(now, "G1", "name", "Main gangway");
        FloatingStructure pier = Examples.find(now, FloatingStructure.class, "Pier A");
        pier.getRows().get(0).getBerths().add(Examples.find(now, Berth.class, "A-B10"));
        EcoreUtil.remove(Examples.find(now, BerthRow.class, "Pier B south"));
        Examples.find(now, Site.class, "Site").getWinds().add(Elements.create(DesignWind.class, "Lebić"));
        assertEquals(
                List.of(
                        "Verudela harbour / Site / Lebić: design wind added",
                        "Verudela harbour / Pier A / Pier A north / A-B10: moved from Verudela harbour / Pier A / Pier A south to Verudela harbour / Pier A / Pier A north",
                        "Verudela harbour / Pier A / A-S4: line type Chain 22 mm -> Chain 32 mm",
                        "Verudela harbour / Pier A / A-S4: anchor depth 5.0 -> 6.5 m",
                        "Verudela harbour / Main gangway: renamed from \"G1\"",
                        "Verudela harbour / Pier B / Pier B south: row of berths removed, with 20 parts"),
                Diff.between(old, now).stream().map(Change::toString).toList());
    }

    @Test
    void orderCountsOnlyWhereItMeansSomething() {
        Examples.find(now, FloatingStructure.class, "Pier A").getLines().move(0, 5);
        assertEquals(List.of(), Diff.between(old, now));
        Examples.find(now, GroundChain.class, "SLP1").getAnchors().move(0, 1);
        assertEquals(
                List.of(Change.Kind.REORDERED),
                Diff.between(old, now).stream().map(Change::kind).toList());
    }

    @Test
    void anUnknownCalculatorsParameterIsCompared() {
        Parameter parameter = CoreFactory.eINSTANCE.createParameter();
        parameter.setKey("com.example.crowd");
        parameter.setValue("3");
        Examples.find(now, Pontoon.class, "A-1").getParameters().add(parameter);
        assertEquals(
                "com.example.crowd default -> 3", Diff.between(old, now).get(0).what());
    }

    @Test
    void aFileOfFormatOneDoesNotDifferFromItselfSavedAgain() throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(Examples.root().resolve("tests/formats/1"))) {
            files = listed.filter(file -> file.toString().endsWith(".towpath")).toList();
        }
        assertFalse(files.isEmpty());
        for (Path file : files) {
            Project saved = Texts.read(ProjectFile.bytes(ProjectFile.load(file)));
            assertEquals(List.of(), Diff.between(ProjectFile.load(file), saved), file.toString());
        }
    }
}
