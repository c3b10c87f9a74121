package org.towpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Verdict;
import org.towpath.model.mooring.Pontoon;
import org.towpath.testkit.Kit;

class CheckKindsTest {
    private final Pontoon pontoon = Kit.create(Pontoon.class, "P1");
    private final ResultBuilder result = new ResultBuilder("test", "Test", pontoon);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | 0.5 | true | 25 % | a gap of 2 m, where 0.5 m is needed",
                "0.2 | 0.5 | false | 250 % | a gap of 0.2 m, where 0.5 m is needed",
                "0.49996 | 0.5 | false | 101 % | a gap of 0.49996 m, where 0.5 m is needed",
                "0 | 0.5 | false | – | no gap, where 0.5 m is needed",
                "-0.3 | 0 | false | – | an overlap of 0.3 m",
                "3 | 0 | true | – | a gap of 3 m"
            })
    void aGapIsWordedAsAGapOrAnOverlap(double gap, double least, boolean passed, String utilisation, String words) {
        result.checkGap(new CheckKey("clearance", "Clearance"), pontoon, gap, least, "m");
        Check check = result.build().checks().get(0);
        assertEquals(
                List.of(passed, utilisation, words),
                List.of(check.passed(), check.utilisationText(), check.standing()));
    }

    @Test
    void aGapThatJustSufficesDoesSoOnAnyDatum() {
        for (double datum : new double[] {0, 84.7, -412.3, 5_000_000.1}) {
            result.checkGap(new CheckKey("freeboard", "Freeboard"), pontoon, datum + 2.3 - (datum + 2.0), 0.3, "m");
        }
        assertTrue(result.build().checks().stream().allMatch(Check::passed));
    }

    @Test
    void aConditionThatFailsGovernsAndSaysWhy() {
        result.check("Strength", pontoon, 300, 100, "kN");
        result.checkThat(new CheckKey("afloat", "Afloat"), pontoon, false, "it lies on land");
        assertEquals(Verdict.FAILED, result.build().verdict());
        assertEquals(
                "afloat, it lies on land",
                result.build().governingCheck().orElseThrow().shortfall());
    }

    @Test
    void aGapThatIsNoNumberCannotPass() {
        result.checkGap(new CheckKey("clearance", "Clearance"), pontoon, Double.NaN, 0, "m");
        assertEquals(Verdict.INCOMPLETE, result.build().verdict());
    }
}
