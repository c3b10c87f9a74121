package org.towpath.exchange.site;

import java.util.Optional;
import java.util.OptionalDouble;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Survey;
import org.towpath.model.core.Underlay;
import org.towpath.site.Depths;
import org.towpath.site.Seabed;
import org.towpath.site.Underlays;

/** Reports underlays that cannot be read, and depths that the soundings do not bear out. */
public final class SiteCheck implements Analysis<Plan> {
    private static final double TOLERANCE = 0.011;

    @Override
    public boolean appliesTo(Plan plan) {
        return !plan.getUnderlays().isEmpty() || !plan.getSurveys().isEmpty();
    }

    @Override
    public void analyse(Plan plan, ResultBuilder result, Progress progress) {
        for (Underlay underlay : plan.getUnderlays()) {
            Underlays.fault(underlay)
                    .ifPresent(
                            fault -> result.warning(underlay, "The underlay is missing from the plan: " + fault + "."));
        }
        int soundings = 0;
        for (Survey survey : plan.getSurveys()) {
            Optional<String> fault = Seabed.fault(survey);
            fault.ifPresent(cause -> result.warning(survey, "The survey gives no depths: " + cause + "."));
            soundings += fault.isPresent() ? 0 : Seabed.of(survey).count();
        }
        if (soundings > 0) {
            result.value("soundings", "Soundings", soundings, "");
            Depths.of(plan).forEach(bottom -> compare(bottom, result));
        }
    }

    private static void compare(Depths.Bottom bottom, ResultBuilder result) {
        OptionalDouble sounded = bottom.sounded();
        String own = Numbers.display(bottom.depth(), "m");
        if (sounded.isEmpty()) {
            result.warning(
                    bottom.element(),
                    "It lies outside the survey, so its depth of " + own + " is not from the soundings.");
        } else if (Math.abs(sounded.getAsDouble() - bottom.depth()) > TOLERANCE) {
            result.warning(
                    bottom.element(),
                    "Its depth is " + own + ", but the soundings give " + Numbers.display(sounded.getAsDouble(), "m")
                            + ".");
        }
    }
}
