package org.towpath.ship.strength;

import java.util.List;
import java.util.Objects;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.WebAndFlange;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.LongitudinalKind;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.Buckling;
import org.towpath.ship.formulas.Girders;
import org.towpath.ship.formulas.SectionProperties;
import org.towpath.ship.keys.StrengthKeys;

/** Checks each stiffener and girder in bending under its pressure, and as a column in the hull girder. */
final class MemberChecks {
    private final HullGirder girder;
    private final Pressures pressures;
    private final Framing framing;
    private final ResultBuilder result;
    private final TableBuilder moduli;
    private final TableBuilder columns;

    /** In metres. */
    private record Support(double span, double spacing, double effectiveBreadth) {}

    MemberChecks(HullGirder girder, Pressures pressures, Framing framing, ResultBuilder result) {
        this.girder = girder;
        this.pressures = pressures;
        this.framing = framing;
        this.result = result;
        moduli = result.table("members", "Net moduli of stiffeners and girders")
                .element("name", "Member")
                .text("load", "Load")
                .number("pressure", "Pressure", "kN/m²", 2)
                .number("required", "Required", "cm³", 1)
                .number("requiredAtLimit", "At the stress limit", "cm³", 1)
                .number("built", "Built", "cm³", 1)
                .number("approximate", "Built, short formula", "cm³", 1)
                .number("shearArea", "Shear area", "cm²", 1);
        columns = result.table("columns", "Stiffeners and girders as columns")
                .element("name", "Member")
                .element("profile", "Profile")
                .number("span", "Span", "m", 2)
                .number("spacing", "Breadth carried", "m", 2)
                .number("effectiveBreadth", "Effective breadth", "m", 3)
                .number("compression", "Compression", HullGirder.STRESS, 1)
                .number("critical", "Critical", HullGirder.STRESS, 1);
    }

    void check(Longitudinal member, HandCalculation working) {
        HullPlate plate = SectionGeometry.plate(member);
        result.section(Names.of(member));
        if (Materials.netSize(member).webThickness() <= 0 || Materials.netThickness(plate) <= 0) {
            result.checkThat(
                    StrengthKeys.NET_THICKNESS,
                    member,
                    false,
                    "the corrosion additions leave nothing of its web or its plate");
            return;
        }
        working.let("k", Materials.steel(plate).getMaterialFactor(), "")
                .let("R_eH", Materials.steel(plate).getYieldStress(), HullGirder.STRESS);
        double foot = SectionGeometry.foot(member).y();
        double tip = SectionGeometry.flange(member).at(0.5).y();
        double furthest = girder.stress(tip) > girder.stress(foot) ? tip : foot;
        result.check(
                StrengthKeys.HULL_GIRDER_STRESS,
                member,
                girder.explainStress("hull girder stress", furthest, working),
                Materials.allowedStress(plate));
        Support support = support(member, working);
        checkColumn(
                member,
                support,
                girder.compression(tip) > girder.compression(foot) ? tip : foot,
                working.citing(StrengthSources.BUCKLING));
        checkModulus(member, support, furthest, working);
    }

    private Support support(Longitudinal member, HandCalculation working) {
        double span = Objects.requireNonNullElse(
                member.getSpan(),
                Materials.section(SectionGeometry.plate(member)).getWebFrameSpacing());
        List<Framing.Run> runs = framing.beside(member);
        double drawn = runs.stream()
                .mapToDouble(run -> run.free() ? run.length() : run.length() / 2)
                .sum();
        double spacing = Objects.requireNonNullElse(member.getSpacing(), drawn);
        if (spacing < 0.9 * drawn) {
            result.warning(
                    member,
                    "Its spacing is entered as " + Numbers.display(spacing, "m") + ", but as drawn it carries "
                            + Numbers.display(drawn, "m") + " of plating, and is checked for that.");
            spacing = drawn;
        }
        if (span < Materials.section(SectionGeometry.plate(member)).getWebFrameSpacing()) {
            result.notChecked("Supports between the web frames, on which the shorter spans that are entered rely");
        }
        // Where the plating ends on the member, the breadth carried is already half a spacing.
        boolean atEdge = runs.stream().anyMatch(run -> run.length() <= SectionGeometry.JOINT);
        double cap = (atEdge ? 0.1 : 0.2) * span;
        String formula;
        if (member.isFewPointLoads()) {
            formula = span / spacing < 8 ? "0.205 · S · (l / S)^0.72" : "0.9 · S";
        } else {
            formula = span / spacing <= 4 ? "0.36 · S · (l / S)^0.67" : "min(S, " + (atEdge ? "0.1" : "0.2") + " · l)";
        }
        working.let("l", span, "m").let("S", spacing, "m");
        return new Support(
                span,
                spacing,
                working.step(
                                "effective breadth",
                                "b_e = " + formula,
                                Girders.effectiveBreadth(span, spacing, cap, member.isFewPointLoads()),
                                "m")
                        .outcome());
    }

    private void checkColumn(Longitudinal member, Support support, double z, HandCalculation working) {
        HullPlate plate = SectionGeometry.plate(member);
        SectionProperties column =
                Girders.onPlating(Materials.size(member), 1000 * support.effectiveBreadth, Materials.thickness(plate));
        working.let("I_e", column.inertia(), "cm⁴").let("A_e", column.area(), "cm²");
        Step compression = girder.explainCompression(z, working);
        double load = working.step(
                        "Euler load, with the effective plating",
                        "F_E = π² · E · I_e / (10⁵ · l²)",
                        Buckling.columnLoad(column.inertia(), support.span),
                        "kN",
                        "pinned ends")
                .outcome();
        double elastic = working.step(
                        "elastic buckling stress", "σ_E = 10 · F_E / A_e", 10 * load / column.area(), HullGirder.STRESS)
                .outcome();
        double critical =
                PlateBuckling.explainCritical(elastic, Materials.steel(plate).getYieldStress(), working);
        result.check(StrengthKeys.COLUMN_BUCKLING, member, compression, critical);
        columns.row(
                member,
                member.getProfile(),
                support.span,
                support.spacing,
                support.effectiveBreadth,
                compression.outcome(),
                critical);
    }

    private void checkModulus(Longitudinal member, Support support, double furthest, HandCalculation working) {
        HullPlate plate = SectionGeometry.plate(member);
        double k = Materials.steel(plate).getMaterialFactor();
        double stress = girder.forScantlings(plate, furthest);
        if (stress >= Girders.stressLimit(k)) {
            result.checkThat(
                    StrengthKeys.SECTION_MODULUS,
                    member,
                    false,
                    "a hull girder stress of " + Numbers.display(stress, HullGirder.STRESS)
                            + " is past the girder formula's limit of "
                            + Numbers.display(Girders.stressLimit(k), HullGirder.STRESS)
                            + ", so no profile is strong enough");
            return;
        }
        double brackets = bracketFactor(member, support.span, working.citing(StrengthSources.CORRECTED));
        if (brackets < 0.25) {
            result.notChecked("Brackets that take up more than half of a span, and so carry its load");
        }
        Pressures.Load load = pressures.on(plate, SectionGeometry.foot(member).y());
        load.explanation().accept(working);
        Step required = working.citing(StrengthSources.CORRECTED)
                .let("σ", stress, HullGirder.STRESS)
                .step(
                        "required net modulus",
                        "w = 1000 · β_b · p · S · l² / (8 · (226 / k − σ))",
                        Girders.requiredModulus(brackets, load.pressure(), support.spacing, support.span, k, stress),
                        "cm³",
                        "σ below 226 / k");
        WebAndFlange net = Materials.netSize(member);
        double breadth = 1000 * support.effectiveBreadth;
        double built = Girders.modulus(net, breadth, Materials.netThickness(plate));
        double approximate = Girders.approximateModulus(net, breadth * Materials.netThickness(plate));
        result.check(StrengthKeys.SECTION_MODULUS, member, required, built);
        if (built < required.outcome() && approximate >= required.outcome()) {
            result.note(
                    member,
                    "The rules' short formula for the modulus would pass this member. Its exact modulus, which decides, does not.");
        }
        moduli.row(
                member,
                load.name(),
                load.pressure(),
                required.outcome(),
                Girders.requiredModulus(
                        brackets, load.pressure(), support.spacing, support.span, k, Materials.allowedStress(plate)),
                built,
                approximate,
                Girders.shearArea(net));
    }

    private static double bracketFactor(Longitudinal member, double span, HandCalculation working) {
        boolean isGirder = member.getKind() == LongitudinalKind.GIRDER;
        double web = WebAndFlange.of(member.getProfile()).webHeight() / 1000;
        double shear = Girders.shearFactor(
                Girders.bracketLength(member.getAftBracket(), isGirder, web)
                        + Girders.bracketLength(member.getForeBracket(), isGirder, web),
                span);
        if (shear <= 0) {
            throw new NoSolutionException("The brackets take up this member's whole span.");
        }
        working.let("β_b", 1, "")
                .let("l_a", member.getAftBracket(), "m")
                .let("l_f", member.getForeBracket(), "m")
                .let("h_w", web, "m");
        if (shear < 1) {
            working.step(
                    "bracket factor",
                    isGirder
                            ? "β_b = (1 − (max(l_a − 0.25 · h_w, 0) + max(l_f − 0.25 · h_w, 0)) / l)²"
                            : "β_b = (1 − 0.5 · (l_a + l_f) / l)²",
                    shear * shear,
                    "");
        }
        return shear * shear;
    }
}
