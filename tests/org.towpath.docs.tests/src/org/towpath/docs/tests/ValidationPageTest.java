package org.towpath.docs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.docs.tests.GeneratedPage.code;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationPageTest {
    private final GeneratedPage page = new GeneratedPage("validation.md", "Validation", ValidationPageTest.class);
    private final List<String> misses = new ArrayList<>();

    @Test
    void everyReferenceValueIsMetAndThePageShowsIt() throws IOException {
        List<ReferenceFile> files = ReferenceFile.all();
        page.paragraph("""
                Each published or independent reference value stands beside Towpath's, with the tolerance that the build enforces. \
                Agreement shows that a method is implemented as its source states it, not that the method suits your case: each domain's page gives the ranges and the doubts.

                To repeat a case, put `towpath run examples/` before it and `--format json` after it. \
                `lines[A-S1; A-S2].length` is the column `length` of the table `lines`, in the rows that start with those names. \
                Where two tolerances are given, the wider applies.

                *Printed* values are the source's. *Recomputed* ones were worked out from the source's formulas and inputs, apart from Towpath's code; they replace a printed value that is a slip. \
                They show that the arithmetic is right, and are no evidence for the method. *Peer* values come from another program. \
                The values are kept in `tests/org.towpath.docs.tests/references`. Formulas that no example reaches are checked in their domain's own tests.""");
        page.table("Domain", "Values");
        files.forEach(file -> page.row(GeneratedPage.link("", file.title()), Integer.toString(file.size())));
        for (ReferenceFile file : files) {
            page.paragraph("## " + file.title());
            for (ReferenceFile.Section section : file.sections()) {
                page.paragraph("### " + section.title());
                section.paragraphs().forEach(page::paragraph);
                section.cases().forEach(this::compare);
            }
        }
        assertTrue(misses.isEmpty(), () -> String.join("\n", misses));
        page.assertCommitted();
    }

    @ParameterizedTest
    @CsvSource({
        "0.02,1.019,true",
        "0.02,0.979,false",
        "1 %,0.991,true",
        "1 %,1.011,false",
        "1 % or 0.1,1.09,true",
        "1 % or 0.1,1.11,false",
        "0,1,true"
    })
    void aToleranceAdmitsOnlyWhatLiesWithinIt(String tolerance, double actual, boolean admitted) {
        assertEquals(admitted, new Tolerance(tolerance).admits(1, actual));
    }

    private void compare(ReferenceFile.Case run) {
        JsonObject result = run.run();
        page.paragraph(code(run.command()));
        page.table("Value", "Unit", "Reference", "Origin", "Towpath", "Tolerance");
        for (Reference reference : run.references()) {
            List<Double> actual = reference.read(result);
            if (reference.admits(actual)) {
                page.row(
                        code(reference.address()),
                        reference.unit(),
                        reference.expectedText(),
                        reference.origin().name().toLowerCase(Locale.ROOT),
                        reference.textOf(actual),
                        reference.tolerance().text());
            } else {
                misses.add(run.command() + ": " + reference.address() + " is " + actual + ", not "
                        + reference.expectedText() + " ± "
                        + reference.tolerance().text());
            }
        }
    }
}
