package org.towpath.ship.strength;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.ship.HullPlate;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.Buckling;
import org.towpath.ship.formulas.GradientBuckling;
import org.towpath.ship.keys.StrengthKeys;

/** Checks a plate for buckling in whichever of its panels is worst, in hogging or in sagging. */
final class PlateBuckling {
    /** A smaller gradient is worth less than the error of solving for it. */
    private static final double EVEN = 0.99;

    private final HullGirder girder;
    private final ResultBuilder result;
    private final TableBuilder table;

    /**
     * One panel, with the compression at one edge of the plate's part of it.
     *
     * @param ratio of the stresses at the panel's edges, ψ; 1 where the compression is taken as even
     * @param share of the panel's greatest compression that this plate has
     */
    private record Case(Framing.Panel panel, double z, double ratio, double share, double factor, double elastic) {}

    PlateBuckling(HullGirder girder, ResultBuilder result) {
        this.girder = girder;
        this.result = result;
        table = result.table("buckling", "Plate buckling")
                .element("name", "Plate")
                .number("along", "Panel length", "m", 2)
                .number("across", "Panel breadth", "m", 2)
                .number("compression", "Compression", HullGirder.STRESS, 1)
                .number("stressRatio", "Edge stress ratio ψ", "", 2)
                .number("elastic", "Elastic", HullGirder.STRESS, 1)
                .number("critical", "Critical", HullGirder.STRESS, 1);
    }

    /** Returns whether the plate buckles. */
    boolean check(HullPlate plate, List<Framing.Panel> panels, HandCalculation working) {
        Case worst = worst(plate, panels);
        double along = Materials.frameSpacing(plate);
        working.let("t", Materials.thickness(plate), "mm").let("a", along, "m").let("b", worst.panel.breadth(), "m");
        Step compression = girder.explainCompression(worst.z, working);
        explainElastic(worst, along, working);
        double critical = explainCritical(worst.elastic, Materials.steel(plate).getYieldStress(), working);
        result.check(StrengthKeys.PLATE_BUCKLING, plate, compression, critical);
        table.row(plate, along, worst.panel.breadth(), compression.outcome(), worst.ratio, worst.elastic, critical);
        return compression.outcome() > critical;
    }

    static double explainCritical(double elastic, double yieldStress, HandCalculation working) {
        return working.step(
                        "critical stress",
                        elastic <= yieldStress / 2 ? "σ_c = σ_E" : "σ_c = R_eH · (1 − R_eH / (4 · σ_E))",
                        Buckling.critical(elastic, yieldStress),
                        HullGirder.STRESS)
                .outcome();
    }

    /** A gradient only helps, so it is solved for no panel that is safer than the worst even without it. */
    private Case worst(HullPlate plate, List<Framing.Panel> panels) {
        List<Case> cases = new ArrayList<>();
        for (Framing.Panel panel : panels) {
            double even = panel.free()
                    ? Buckling.outstand(Materials.thickness(plate), Materials.frameSpacing(plate), panel.breadth())
                    : Buckling.panel(Materials.thickness(plate), Materials.frameSpacing(plate), panel.breadth());
            cases.add(new Case(panel, panel.part().start().y(), 1, 1, 0, even));
            cases.add(new Case(panel, panel.part().end().y(), 1, 1, 0, even));
        }
        cases.sort(Comparator.comparingDouble(each -> -utilisation(plate, each)));
        Case worst = graded(plate, cases.get(0));
        for (Case even : cases.subList(1, cases.size())) {
            if (utilisation(plate, even) > utilisation(plate, worst)) {
                Case graded = graded(plate, even);
                worst = utilisation(plate, graded) > utilisation(plate, worst) ? graded : worst;
            }
        }
        return worst;
    }

    /**
     * A strake that is part of a panel is held to the whole panel's gradient as if all were of its own thickness, or
     * to its own compression taken as even, whichever is less severe.
     */
    private Case graded(HullPlate plate, Case even) {
        Framing.Panel panel = even.panel;
        double lever = lever(even.z);
        if (!panel.isFlat() || panel.held().free() || girder.compression(even.z) == 0) {
            return even;
        }
        double held = lever(panel.held().end().y()) / lever;
        double far = lever(panel.far().end().y()) / lever;
        double peak = Math.max(held, far);
        double ratio = Math.min(held, far) / peak;
        if (peak <= 0 || ratio > EVEN) {
            return even;
        }
        double factor = new GradientBuckling(held / peak, far / peak, panel.free())
                .factor(Materials.frameSpacing(plate) / panel.breadth());
        double elastic = Buckling.withFactor(factor, Materials.thickness(plate), panel.breadth()) / peak;
        return elastic > even.elastic ? new Case(panel, even.z, ratio, 1 / peak, factor, elastic) : even;
    }

    private void explainElastic(Case worst, double along, HandCalculation working) {
        Framing.Panel panel = worst.panel;
        String edges = panel.free() ? "with one free edge" : "simply supported";
        String formula;
        if (worst.ratio < 1) {
            working.let("k_σ", worst.factor, "").let("f", worst.share, "");
            boolean whole = Math.abs(worst.share - 1) < 1e-9;
            formula = whole ? "k_σ · (t / (1000 · b))²" : "f · k_σ · (t / (1000 · b))²";
            edges += ". Its stress falls linearly to ψ = " + Numbers.fixed(worst.ratio, 2)
                    + " of the peak, for which the plate's equation gives k_σ"
                    + (whole ? "" : "; this strake has the share f of that peak");
        } else {
            edges += ", under even compression";
            String supported =
                    along <= panel.breadth() ? "(t / (1000 · a))² · (1 + (a / b)²)²" : "4 · (t / (1000 · b))²";
            formula = panel.free() ? "(t / (1000 · b))² · (0.425 + (b / a)²)" : supported;
        }
        working.step(
                "elastic buckling stress",
                "σ_E = π² · E / 10.92 · " + formula,
                worst.elastic,
                HullGirder.STRESS,
                "a flat panel, " + edges);
    }

    private double utilisation(HullPlate plate, Case one) {
        return girder.compression(one.z)
                / Buckling.critical(one.elastic, Materials.steel(plate).getYieldStress());
    }

    private double lever(double z) {
        return z - girder.properties().neutralAxis() / 100;
    }
}
