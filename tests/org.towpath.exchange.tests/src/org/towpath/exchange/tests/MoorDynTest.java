package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.analysis.Result;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Validation;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.LineSegment;
import org.towpath.mooring.moordyn.MoorDynReader;
import org.towpath.mooring.moordyn.MoorDynWriter;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

class MoorDynTest {
    /** One pontoon on four crossed chains; MoorPy 1.2.1 gives 982.0 N at each fairlead. */
    private static final String SAMPLE = """
            --------------------- MoorDyn Input File ---------------------
            One pontoon on four crossed 22 mm chains in 5 m of water
            ---------------------- LINE TYPES ----------------------------
            TypeName  Diam    Mass/m  EA      BA/-zeta  EI       Cd   Ca   CdAx  CaAx
            (name)    (m)     (kg/m)  (N)     (N-s/-)   (N-m^2)  (-)  (-)  (-)   (-)
            chain22   0.0377  8.77    4.14e7  -1        0        1.3  1.0  0.6   0.5
            ---------------------- BODIES --------------------------------
            ID  Attachment  X0   Y0   Z0   r0     p0     y0     Mass   CG*  I*        Volume  CdA*   Ca*
            (#) (-)         (m)  (m)  (m)  (deg)  (deg)  (deg)  (kg)   (m)  (kg-m^2)  (m^3)   (m^2)  (-)
            1   Coupled     0    0    0    0      0      0      11140  0    0         10.87   0      0
            ---------------------- POINTS --------------------------------
            ID  Attachment  X       Y      Z    Mass  Volume  CdA    Ca
            (#) (-)         (m)     (m)    (m)  (kg)  (m^3)   (m^2)  (-)
            1   Fixed       -12.03  -5.87  -5   0     0       0      0
            2   Fixed       -12.03   5.87  -5   0     0       0      0
            3   Fixed        12.03  -5.87  -5   0     0       0      0
            4   Fixed        12.03   5.87  -5   0     0       0      0
            5   Body1        -4.96   1.2    0   0     0       0      0
            6   Body1        -4.96  -1.2    0   0     0       0      0
            7   Body1         4.96   1.2    0   0     0       0      0
            8   Body1         4.96  -1.2    0   0     0       0      0
            ---------------------- LINES ---------------------------------
            ID  LineType  AttachA  AttachB  UnstrLen  NumSegs  Outputs
            (#) (name)    (#)      (#)      (m)       (-)      (-)
            1   chain22   1        5        11.7      20       -
            2   chain22   2        6        11.7      20       -
            3   chain22   3        7        11.7      20       -
            4   chain22   4        8        11.7      20       -
            ---------------------- OPTIONS -------------------------------
            5     WtrDpth
            1025  rho
            9.81  g
            --------------------------------------------------------------
            """;

    static Stream<String> spellings() {
        return Stream.of(
                SAMPLE,
                SAMPLE.toUpperCase(Locale.ROOT),
                SAMPLE.toLowerCase(Locale.ROOT).replace("\n", "\r\n"),
                SAMPLE.replace("\n", "\n\n# a comment --- of sorts\n"),
                SAMPLE.replaceAll("(\\d) ", "$1, "),
                SAMPLE.replace("8   Body1", "80  Body1")
                        .replace("4        8 ", "C80      C4 ")
                        .replace("4.14e7", "4.14D7|5e7"),
                SAMPLE.replace("Body1", "Vessel").replaceAll("(?m)^\\(.*\n", "").replace("5     WtrDpth\n", ""));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void whatPeopleWriteGivesTheReferenceTension(String text) {
        Project project = read(text);
        assertEquals(List.of(), Validation.problems(project));
        ResultAssertions.assertValue(0.982, equilibrium(project), "restTension", 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "4.14e7; strain.txt; line 6: the EA \"strain.txt\" is not a number",
                "8.77; 8,77; line 6: the mass \"8,77\"",
                "3   chain22   3        7; 3 wire 3 7; line 27: there is no line type wire",
                "2        6        11.7; 2 9 11.7; line 26: there is no point 9",
                "2        6        11.7; 2 6 0; line 26: the length must be above zero",
                "2        6        11.7; 5 6 11.7; line 26: the line leads to no fixed point",
                "2   Fixed; 1 Fixed; line 15: point 1 is already defined in line 14",
                "7   Body1; 7 Body2; line 20: there is no body 2",
                "7   Body1; 7 Free; line 20: a free point must join two lines",
                "5     WtrDpth; 4 WtrDpth; line 14: the point is below the seabed",
                "TypeName  Diam; 1 NTypes; line 4: this is a MoorDyn version 1 file",
                "AttachA  AttachB  UnstrLen; UnstrLen NumSegs NodeAnch; line 23: this is a MoorDyn version 1 file"
            })
    void aFaultIsRefusedWithItsLine(String good, String bad, String message) {
        Project project = Elements.newProject("Imported");
        String refusal = assertThrows(
                        BadInputException.class, () -> MoorDynReader.read(SAMPLE.replace(good, bad), "a.dat", project))
                .getMessage();
        assertTrue(refusal.startsWith("a.dat, " + message), refusal);
        assertEquals(List.of(), project.getCatalogue().getEntries());
    }

    @Test
    void aPierWithSinkersAndFloatsComesBackWithTheSameForces() {
        FloatingStructure pier = Examples.find(Examples.load("verudela"), FloatingStructure.class, "Pier A");
        pier.getLines().forEach(line -> line.getAnchor().setDepth(5));
        pier.getPontoons().forEach(pontoon -> pontoon.setHeading(2));
        Creation.create(pier.getLines().get(0), LineSegment.class).setSinker(2);
        Creation.create(pier.getLines().get(1), LineSegment.class).setSinker(-0.4);
        Project copy = read(MoorDynWriter.write(pier).text());
        assertEquals(
                List.of(2.0, -0.4),
                Elements.all(copy, LineSegment.class).stream()
                        .map(LineSegment::getSinker)
                        .toList());
        ResultAssertions.assertValue(
                ResultAssertions.value(Analyses.run("mooring.equilibrium", pier), "restTension"),
                equilibrium(copy),
                "restTension",
                1e-4);
    }

    @Test
    void aSingleLineComesBackAsOne() {
        Project copy = read(MoorDynWriter.write(Examples.load("single-line")).text());
        ResultAssertions.assertValue(
                0.609122, Analyses.run("mooring.line", copy.getDesigns().get(0)), "fairleadHorizontal", 1e-5);
    }

    @Test
    void anExportSaysWhatItLoses() {
        Project project = Examples.load("verudela");
        Examples.set(project, "Pier B", "joints", "hinged");
        String losses = String.join("\n", MoorDynWriter.write(project).losses());
        Stream.of("one depth", "joints of Pier B", "Wind", "berth is left out (59)")
                .forEach(words -> assertTrue(losses.contains(words), losses));
        assertThrows(BadInputException.class, () -> MoorDynWriter.write(Examples.load("quay-mooring")));
    }

    private static Project read(String text) {
        Project project = Elements.newProject("Imported");
        MoorDynReader.read(text, "a.dat", project);
        return project;
    }

    private static Result equilibrium(Project project) {
        return Analyses.run(
                "mooring.equilibrium",
                Elements.all(project, FloatingStructure.class).get(0));
    }
}
