package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Progress;
import org.towpath.exchange.Changes;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.Guess;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.TableOptions;
import org.towpath.exchange.table.TableReader;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.StartingValues;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Outline;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.Chain;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.waterway.Bridge;
import org.towpath.testing.Examples;

/** Whatever a table holds is used, listed, or asked about. */
class TableNotesTest {
    private final Project project = Examples.load("verudela");
    private final MooringLine line = Examples.find(project, MooringLine.class, "A-S4");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Depth (ft) MLLW|4.572",
                "Depth ft.|4.572",
                "depth_ft_mllw|4.572",
                "DepthFt|4.572",
                "Depth cm CD|0.15",
                "Dubina (ft) iznad nule|4.572",
                "DubinaFt|4.572",
                "ft_tiefe|4.572",
                "Dubina u dm, 2024|1.5",
                "Tiefe T|",
                "Dubina tons static|",
                "depth_in_mllw|",
                "Dubina|15"
            })
    void aMappedColumnKeepsTheUnitOfItsHeading(String heading, Double depth) {
        Runnable work = () -> mapped("Name;" + heading + "\nA-S4;15", Map.of("B", "depth"));
        if (depth == null) {
            Tables.assertRefused("give its unit", work);
        } else {
            work.run();
            assertEquals(depth, line.getAnchor().getDepth());
        }
    }

    @Test
    void whatIsAssumedOfAColumnIsSaid() {
        Tables.assertNoted("(Depth) is empty in row 2, so the old value stays", mapped("Name;Depth\nA-S4;", Map.of()));
        Tables.assertNoted(
                "column B (Dubina) is read as depth in m", mapped("Name;Dubina\nA-S4;15", Map.of("Dubina", "depth")));
        Tables.assertNoted("nothing is converted for \"mllw\"", mapped("Name;depth_ft_mllw\nA-S4;15", Map.of()));
        Tables.assertNoted(
                "column D (Width (m)) is left out; if it is the span width",
                Tables.into(project, "Bridge", Tables.sample("tables/bridges.csv"), TableOptions.DETECT)
                        .notes());
    }

    @Test
    void onlyWhatTheDesignersTableGivesStopsBeingAStartingValue() {
        Bridge usual = Elements.create(Bridge.class, "");
        Tables.into(project, "Bridge", "Name,km,Clearance\nB,1," + usual.getClearance());
        Bridge bridge = Examples.find(project, Bridge.class, "B");
        assertEquals(
                List.of("spanWidth"),
                StartingValues.of(bridge).stream().map(Field::name).toList());
        Tables.into(project, "Bridge", "Name,Part of,Span width\nB,," + usual.getSpanWidth());
        assertEquals(1, StartingValues.of(bridge).size(), "an exported table that comes back confirms nothing");
        Tables.into(project, "Bridge", "Name,Span width\nB," + usual.getSpanWidth());
        assertEquals(List.of(), StartingValues.of(bridge));
    }

    @Test
    void aUnitInTheTitleIsAskedAbout() {
        String text = "Anchors, all depths in feet\nName,Depth\nA-S4,15";
        Tables.assertRefused("row 1 says", () -> mapped(text, Map.of()));
        mapped(text, Map.of("Depth", "depth (ft)"));
        assertEquals(4.572, line.getAnchor().getDepth());
        mapped("Anchors in Pula, 20 km from Rovinj\nName,Depth\nA-S4,15", Map.of());
        assertEquals(15, line.getAnchor().getDepth());
    }

    @Test
    void commentsAreListedAndNamesWithASignAreKept() {
        List<String> notes = Tables.into(
                        project,
                        "Chain",
                        "# From the maker, 2024\nName,Diameter\n#1,20 # worn\n# Old,16\nChain #2,22\n\"# 3\",24\n")
                .notes();
        assertEquals(
                List.of(20.0, 22.0, 24.0),
                List.of("#1", "Chain #2", "# 3").stream()
                        .map(name -> Examples.find(project, Chain.class, name).getDiameter())
                        .toList());
        Tables.assertNoted("row 3 \"# worn\", row 4 \"# Old,16\"", notes);
    }

    @Test
    void aFirstRowOfDataIsNotTakenForHeadings() {
        mapped("A-S4,9\nA-S1,8", Map.of("B", "depth"));
        assertEquals(9, line.getAnchor().getDepth());
    }

    @Test
    void cornersThatAShortTableDoesNotReachAreCounted() {
        Outline shore = Examples.find(project, Outline.class, "Shore");
        int left = shore.getVertices().size() - 3;
        for (String text :
                List.of("Part of,x,y\nShore,1,2\nShore,3,4\nShore,5,6", "Name,x,y\nShore,1,2\nShore,3,4\nShore,5,6")) {
            Tables.assertNoted(
                    "the last " + left + " stay",
                    Tables.into(project, "Vertex", text).notes());
        }
    }

    @Test
    void anImportSaysWhatItAddedChangedAndRemoved() {
        line.getAnchor().setDepth(4);
        Examples.find(project, DesignWind.class, "Bora").setAdoptedGust(45.0);
        Changes changes = new Changes(project);
        assertEquals(List.of(), changes.sentences());
        Tables.into(project, "Anchor", "Name,Depth\nA-S4,7");
        Tables.into(project, "DesignWind", "Name,Adopted gust\nBora,");
        Tables.into(project, "Chain", "Name,Diameter\nOne,20\nTwo,22");
        EcoreUtil.remove(Examples.find(project, Outline.class, "Shore"));
        assertEquals(
                List.of(
                        "Added: chain \"One\", \"Two\".",
                        "Changed: Bora, adopted gust from 45 m/s to none; A-S4, depth from 4 m to 7 m.",
                        "Removed: outline \"Shore\"."),
                changes.sentences());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "Name,Depth|A-S4,7=Anchor",
                "line,depth_ft,chain,remark|a-s1,20,chain-32,x=MooringLine",
                "Name,km,Clearance,Span width|Rail bridge,25,7.2,60=Bridge",
                "Direction,Recorded gust|90,36=DesignWind",
                "Name,Pontoon,x,y|L,P,1,2=Landing",
                "Rope,Diameter|New,20=Rope"
            })
    void aTableThatFitsOneTypeIsRecognised(String text, String type) {
        assertEquals(
                new Guess(List.of(Columns.type(type)), true),
                guess(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void anUnsureGuessIsAQuestion() {
        Guess bridges = guess(Tables.sample("tables/bridges.csv"));
        assertFalse(bridges.sure());
        assertEquals("Bridge", bridges.candidates().get(0).getName());
        for (String text : List.of(
                "Date,Level (cm)\n2024-01-01,312",
                "Date,Depth\n2024-01-01,3",
                "Name,Length,Width\nP,20,3",
                "Name,Diameter\nQ,20")) {
            assertFalse(guess(text.getBytes(StandardCharsets.UTF_8)).sure(), text);
        }
        assertTrue(guess("Name,Diameter\nQ,20".getBytes(StandardCharsets.UTF_8))
                .candidates()
                .contains(Columns.type("Rope")));
    }

    private Guess guess(byte[] bytes) {
        RawTable table =
                new TableReader(TableOptions.DETECT, Columns.anyHeading(), List::of).read("t", bytes, Progress.NONE);
        return Guess.of(table, project, "t");
    }

    private List<String> mapped(String text, Map<String, String> mapped) {
        return Tables.into(project, "Anchor", text.getBytes(StandardCharsets.UTF_8), TableOptions.DETECT, mapped)
                .notes();
    }
}
