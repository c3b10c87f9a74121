package org.towpath.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.StartingValue;
import org.towpath.analysis.run.Results;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.CoreFactory;
import org.towpath.model.core.Element;
import org.towpath.model.core.Parameter;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;
import org.towpath.report.OutsideFiles;
import org.towpath.report.Part;
import org.towpath.report.ReportOptions;
import org.towpath.report.Reports;
import org.towpath.site.Attachments;
import org.towpath.testing.Examples;

/** A report says what it does not cover, whichever parts are chosen. */
class OmissionsTest {
    private final Project project = Examples.load("quay-mooring");
    private final Plan plan = (Plan) project.getDesigns().get(0);

    @TempDir
    private Path folder;

    @Test
    void everyVerdictHasItsReservationsBesideIt() throws IOException {
        for (Set<Part> parts : List.of(Set.<Part>of(), Set.of(Part.SUMMARY))) {
            String page = report(passing(plan), parts);
            assertTrue(page.contains("Not checked: Ice. Ship impact."), page);
            assertTrue(page.contains("Still starting values: River quay: High water 1 m."), page);
            assertEquals(
                    parts.contains(Part.SUMMARY),
                    page.contains("Passed: 1 check. 2 matters are not checked. 1 input is still a starting value."));
            assertFalse(page.contains("Left out"));
        }
    }

    @Test
    void aResultThatIsMissingIsNamed() throws IOException {
        Parameter orphan = CoreFactory.eINSTANCE.createParameter();
        orphan.setKey("com.example.ice.thickness");
        plan.getParameters().add(orphan);
        String page = report(passing(plan).lacking(List.of("Sizing has not been run on Pier A")), Set.of());
        assertTrue(page.contains("This report lacks results"));
        assertTrue(page.contains("Sizing has not been run on Pier A."));
        assertTrue(page.contains("com.example.ice.thickness is for a calculator that is not installed"));
    }

    @Test
    void aResultWithNoChapterIsRefused() {
        Results stray = passing(Examples.load("locks").getDesigns().get(0));
        assertThrows(BadInputException.class, () -> report(stray, Set.of(Part.SUMMARY)));
        assertFalse(Files.exists(folder.resolve("report.html")));
    }

    @Test
    void aFileFromOutsideTheFolderIsNamedEvenBehindALink() throws IOException {
        Path own = Files.createDirectory(folder.resolve("job"));
        Path outside = Files.writeString(folder.resolve("private.xyz"), "0 0 3\n9 0 3\n0 9 4\n");
        Files.copy(outside, own.resolve("bed.xyz"));
        Files.createSymbolicLink(own.resolve("link.xyz"), outside);
        Attachments.locate(project, Optional.of(own.resolve("job.towpath")));
        Underlay underlay = Elements.create(Underlay.class, "Bed");
        plan.getUnderlays().add(underlay);

        underlay.setFile("bed.xyz");
        assertEquals(List.of(), OutsideFiles.notices(project));
        underlay.setFile("link.xyz");
        assertEquals(1, OutsideFiles.notices(project).size());
        underlay.setFile("../private.xyz");
        assertTrue(report(Results.NONE, Set.of(Part.DRAWINGS)).contains("embed ../private.xyz"));
        underlay.setVisible(false);
        assertEquals(List.of(), OutsideFiles.notices(project));
    }

    private static Results passing(Element subject) {
        ResultBuilder result = new ResultBuilder("test", "Test", subject);
        result.check("Strength", subject, 1, 2, "kN");
        result.notChecked("Ice");
        result.notChecked("Ship impact");
        return new Results(List.of(result.build()
                .restingOn(List.of(new StartingValue(ElementRef.of(subject), "highWater", "High water", "1 m")))));
    }

    private String report(Results results, Set<Part> parts) throws IOException {
        Path file = folder.resolve("report.html");
        Reports.write(project, results, new ReportOptions(parts, "", Optional.empty()), file, Progress.NONE);
        return Files.readString(file);
    }
}
