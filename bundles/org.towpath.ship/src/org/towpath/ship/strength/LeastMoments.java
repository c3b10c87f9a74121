package org.towpath.ship.strength;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.towpath.analysis.Check;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.ship.MidshipSection;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.InlandHull;
import org.towpath.ship.keys.StrengthKeys;

/**
 * The still-water moments below which no section is trusted, whatever loading factor, corrections or cargo-free ends
 * are entered. They are ours. On the one ship that the formulas were checked on, a full cargo sags the hull by half of
 * its hogging moment.
 */
record LeastMoments(MidshipSection section, InlandHull hull, Moments still) {
    /** In kNm. */
    double hogging() {
        return hull.hogging() / 2;
    }

    /** In kNm. */
    double sagging() {
        double full = hull.cargoSagging(section.getCargoFreeFore(), section.getCargoFreeAft()) - hull.lightHogging();
        return Math.max(full / 2, hogging() / 2);
    }

    /**
     * Tries a section again if it has passed under less than these.
     *
     * @param checks adds the section's checks under some total moments to a result
     */
    void check(
            Moments totals, BiConsumer<Moments, ResultBuilder> checks, HandCalculation working, ResultBuilder result) {
        double moreHogging = Math.max(0, hogging() - still.hogging());
        double moreSagging = Math.max(0, sagging() - still.sagging());
        if (moreHogging + moreSagging == 0 || result.build().verdict() == Verdict.FAILED) {
            return;
        }
        result.section("Least moments in still water");
        HandCalculation own = working.citing(Sources.OWN);
        own.step("Least hogging moment", "M_H0 = (M_H − ΔM_H) / 2", hogging(), "kNm");
        own.step("Least sagging moment", "M_S0 = max(M_CS − M_HS, M_H0) / 2", sagging(), "kNm");
        ResultBuilder aside = result.aside();
        checks.accept(new Moments(totals.hogging() + moreHogging, totals.sagging() + moreSagging), aside);
        Optional<Check> failed = aside.build().governingCheck().filter(check -> !check.passed());
        result.checkThat(
                StrengthKeys.LEAST_MOMENTS,
                section,
                failed.isEmpty(),
                failed.map(check -> "under " + Numbers.fixed(still.hogging() + moreHogging, 0) + " kNm of hogging or "
                                + Numbers.fixed(still.sagging() + moreSagging, 0) + " kNm of sagging in still water, "
                                + check.element().name() + " fails in " + check.shortfall())
                        .orElse(""));
    }
}
