package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Result;
import org.towpath.model.Elements;
import org.towpath.model.Validation;
import org.towpath.model.core.Project;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.SingleLine;
import org.towpath.mooring.moordyn.MoorDynImport;
import org.towpath.mooring.moordyn.MoorDynReader;
import org.towpath.mooring.moordyn.MoorDynWriter;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** Whatever a MoorDyn file says about the forces is used, or listed. */
class MoorDynOmissionsTest {
    private final Project project = Elements.newProject("Imported");

    /** H is under 0.7 of the weight that lies on the seabed, so friction takes all of it. */
    @Test
    void frictionIsCarriedInAndOut() {
        read("friction.dat");
        Result result = line(project);
        assertTrue(value(result, "fairleadHorizontal") > 0.5);
        assertValue(0, result, "anchorHorizontal", 1e-9);

        Project copy = Elements.newProject("Copy");
        MoorDynReader.read(MoorDynWriter.write(project).text(), "a.dat", copy);
        assertEquals(0.7, ((SingleLine) copy.getDesigns().get(0)).getFriction());
    }

    @Test
    void aLayoutKeepsItsFriction() {
        Project harbour = Examples.load("verudela");
        Examples.set(harbour, "Verudela harbour", "seabedFriction", 0.4);
        MoorDynReader.read(
                MoorDynWriter.write(harbour).text().replace("FrictionCoefficient", "MU_KA"), "a.dat", project);
        assertEquals(0.4, ((MooringLayout) project.getDesigns().get(0)).getSeabedFriction());
    }

    /** The elastic catenary of 47.088 N/m: 30 = 30.5·H/EA + 2·(H/w)·asinh(15.25·w/H). */
    @Test
    void aLineInAirHasNoBuoyancy() {
        assertTrue(read("line-in-air.dat").contains("weighed as in air"));
        assertValue(2.165, line(project), "fairleadHorizontal", 0.0005);
    }

    /** Between its ends a taut vertical line gains the weight of 4 m in water and 6 m in air. */
    @Test
    void aLineThroughTheSurfaceHasBothWeights() {
        MoorDynReader.read("""
                --- LINE TYPES ---
                rope 0.1 10 1e9
                --- POINTS ---
                1 Fixed 0 0 -4
                2 Fixed 0 0 6
                --- LINES ---
                1 rope 1 2 9.9999
                """, "a.dat", project);
        Result result = line(project);
        double buoyancy = 1025 * Math.PI * 0.05 * 0.05;
        assertWithinPercent(
                9.81 * (4 * (10 - buoyancy) + 6 * 10) / 1000,
                value(result, "fairleadVertical") - value(result, "anchorVertical"),
                0.01);
    }

    /** With no horizontal force it hangs straight down, so 2 m of it are in air. */
    @Test
    void aSlackLineIsDryOnlyWhereItHangsAboveTheWater() {
        MoorDynReader.read("""
                --- LINE TYPES ---
                rope 0.1 10 1e9
                --- POINTS ---
                1 Fixed 0 0 -4
                2 Fixed 20 0 2
                --- LINES ---
                1 rope 1 2 40
                """, "a.dat", project);
        double buoyancy = 1025 * Math.PI * 0.05 * 0.05;
        assertWithinPercent(
                9.81 * (4 * (10 - buoyancy) + 2 * 10) / 1000, value(line(project), "fairleadVertical"), 0.01);
    }

    @Test
    void forcesAndTheSeabedFileAreListedAndStayWithTheLine() {
        String notes = read("point-force.dat");
        for (String lost : List.of("force on point 2 (0, 0, 50000 N)", "EXTERNAL LOADS", "SeafloorFile bed.txt")) {
            assertTrue(notes.contains(lost), notes);
            assertTrue(project.getDesigns().get(0).getAssumptions().contains(lost));
        }
    }

    @Test
    void anyOtherSectionOrOptionIsNamed() {
        String notes = String.join("\n", MoorDynReader.read("""
                --- MoorDyn input ---
                A title
                --- LINE TYPES ---
                chain 0.04 9 4e7
                --- POINTS ---
                1 Fixed 0 0 -5
                2 Fixed 20 0 0
                3 Fixed 9 9 0
                --- LINES ---
                1 chain 1 2 22
                --- FAILURE ---
                1 P2 1 10 0
                --- OPTIONS ---
                0.001 dtM
                0 WaveKin
                1 Currents
                bed.txt WtrDpth
                --- need this line ---
                """, "a.dat", project));
        for (String words : List.of(
                "left out: FAILURE.",
                "not used: dtM, WaveKin.",
                "Currents 1",
                "WtrDpth bed.txt",
                "no line ends at (3)")) {
            assertTrue(notes.contains(words), notes);
        }
    }

    /** A taut vertical line of 9.9 m over 10 m of water pulls with EA times its strain, and 24 N of its weight. */
    @Test
    void aPointMayBePutOnTheSeabedByAWord() {
        String text = """
                --- LINE TYPES ---
                rope 0 0.5 9.9e6
                --- POINTS ---
                1 Fixed 0 0 Seabed
                2 Fixed 0 0 0
                --- LINES ---
                1 rope 1 2 9.9
                --- OPTIONS ---
                """;
        Tables.assertRefused("gives no water depth", () -> MoorDynReader.read(text, "a.dat", Elements.newProject("P")));
        MoorDynReader.read(text + "10 WtrDpth", "a.dat", project);
        assertValue(100.024, line(project), "fairleadVertical", 0.001);
    }

    @Test
    void aFixedBodyDoesNotFloat() {
        assertTrue(read("fixed-body.dat").contains("Fixed"));
        assertEquals(List.of(), Elements.all(project, FloatingStructure.class));
        assertEquals(58.5, ((SingleLine) project.getDesigns().get(0)).getSpan());
    }

    @ParameterizedTest
    @ValueSource(strings = {"wide.dat", "depth-zero.dat", "deep.dat"})
    void largeMooringsAreRead(String file) {
        read(file);
        assertFalse(project.getDesigns().isEmpty());
        assertEquals(List.of(), Validation.problems(project));
    }

    private String read(String file) {
        return String.join(
                "\n",
                new MoorDynImport()
                        .read(
                                Examples.root()
                                        .resolve("tests/org.towpath.exchange.tests/moordyn")
                                        .resolve(file),
                                project));
    }

    private static Result line(Project project) {
        return Analyses.run("mooring.line", project.getDesigns().get(0));
    }
}
