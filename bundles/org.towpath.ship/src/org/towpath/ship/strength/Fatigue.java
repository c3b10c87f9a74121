package org.towpath.ship.strength;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.StressCycles;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.keys.StrengthKeys;

/** Sums the damage of the stress cycles on the user's S-N curve. */
final class Fatigue {
    private Fatigue() {}

    static void check(
            MidshipSection section,
            List<HullPlate> plates,
            HullGirder girder,
            HandCalculation working,
            ResultBuilder result) {
        Double exponent = section.getFatigueExponent();
        Double constant = section.getFatigueConstant();
        if (exponent == null && constant == null && section.getCycles().isEmpty()) {
            result.notChecked("Fatigue, since no S-N curve is given");
            return;
        }
        if (exponent == null || constant == null || section.getCycles().isEmpty()) {
            result.error(
                    section,
                    "Fatigue needs the S-N exponent, the S-N constant and at least one block of stress cycles.");
            return;
        }
        result.section("Fatigue");
        double z = plates.stream()
                .flatMap(plate -> Stream.of(plate.getStartZ(), plate.getEndZ()))
                .max(Comparator.comparingDouble(girder::stress))
                .orElseThrow();
        working.let("z", z, "m").let("m", exponent, "").let("C_SN", constant, "");
        double full = working.step(
                        "Stress range from hogging to sagging",
                        "Δσ_0 = 10⁵ · |M_TH + M_TS| · |z − N| / I",
                        Math.abs(girder.hogging(z) - girder.sagging(z)),
                        HullGirder.STRESS)
                .outcome();
        TableBuilder table = result.table("fatigue", "Fatigue")
                .element("name", "Block")
                .number("range", "Stress range", HullGirder.STRESS, 1)
                .figure("cycles", "Cycles")
                .figure("damage", "Damage");
        double total = 0;
        double worst = 0;
        for (StressCycles block : section.getCycles()) {
            double range = Objects.requireNonNullElse(block.getStressRange(), full * block.getShare() / 100);
            double damage = working.about(block)
                    .let("n", block.getCount(), "")
                    .let("Δσ", range, HullGirder.STRESS)
                    .step("damage", "d = n · Δσ^m / C_SN", block.getCount() * Math.pow(range, exponent) / constant, "")
                    .outcome();
            table.row(block, range, block.getCount(), damage);
            total += damage;
            worst = Math.max(worst, damage);
        }
        Step sum = working.let("d_max", worst, "")
                .let("d_others", total - worst, "")
                .step("Fatigue damage", "d = d_max + d_others", total, "");
        result.value("fatigueDamage", sum);
        result.check(StrengthKeys.FATIGUE_DAMAGE, section, sum, 1);
    }
}
