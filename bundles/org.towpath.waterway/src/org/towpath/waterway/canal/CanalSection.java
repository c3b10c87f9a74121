package org.towpath.waterway.canal;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Check;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Canal;
import org.towpath.waterway.Lanes;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.DutchProfile;
import org.towpath.waterway.formulas.Widening;
import org.towpath.waterway.keys.CanalKeys;
import org.towpath.waterway.keys.FairwayKeys;

/** The least cross-section and the widening in a bend, by the textbook and by the Dutch profiles. */
public final class CanalSection implements Analysis<Canal> {
    @Override
    public void analyse(Canal canal, ResultBuilder result, Progress progress) {
        BoxHull hull = Ships.hull(Ships.checked(canal.getDesignVessel(), result));
        Trapezoid section = WaterwayGeometry.section(canal);
        drawn(section, hull, result);
        Step least = least(canal, hull, result);
        double keelWidth = section.keelWidth(hull.draught());
        TableBuilder table = result.table("profiles", "The section by each rule")
                .text("name", "Rule")
                .number("depth", "Depth", "m", 2)
                .number("bottomWidth", "Bottom width", "m", 2)
                .number("keelWidth", "Width at keel level", "m", 2)
                .number("radius", "Least radius", "m", 0)
                .yesNo("met", "Met");
        double bookDepth = hull.draught() + canal.getKeelReserve();
        boolean meetsBook = keelWidth >= least.outcome() - 1e-9 && hull.depthIn(section) >= bookDepth - 1e-9;
        table.row(
                "Textbook",
                bookDepth,
                Math.max(0, least.outcome() - 2 * canal.getBankSlope() * canal.getKeelReserve()),
                least.outcome(),
                null,
                meetsBook);
        for (DutchProfile profile : DutchProfile.ALL) {
            table.row(
                    profile.name(),
                    profile.depth() * hull.draught(),
                    profile.bottomWidth() * hull.beam(),
                    Canals.lanes(canal, hull, profile).width("", result.aside()).outcome(),
                    profile.radius() > 0 ? profile.radius() * hull.length() : null,
                    meets(canal, hull, profile));
        }
        table.row("As drawn", section.depth(), section.bottomWidth(), keelWidth, canal.getBendRadius(), null);
        Optional<DutchProfile> chosen = Canals.profile(canal);
        if (chosen.isPresent()) {
            check(canal, hull, chosen.get(), result);
        } else {
            result.check(FairwayKeys.KEEL_WIDTH, canal, least, keelWidth);
            result.check(CanalKeys.PROFILE_DEPTH, canal, bookDepth, hull.depthIn(section), "m");
        }
        afloat(canal, hull, section, result);
        DutchProfile compared = chosen.orElse(DutchProfile.NARROW);
        if (meetsBook && !meets(canal, hull, compared)) {
            result.warning(
                    canal,
                    "The section meets the textbook's rule but not the Dutch "
                            + compared.name().toLowerCase(Locale.ROOT)
                            + " profile. The textbook's 2.6 beams are less than any Dutch two-lane profile.");
        }
        if (canal.getBendRadius() != null) {
            bend(canal, hull, result);
        }
    }

    /** A profile's factor may leave a vessel of little draught less than the keel margin, and the textbook's reserve may be 0. */
    private static void afloat(Canal canal, BoxHull hull, Trapezoid section, ResultBuilder result) {
        double gap = hull.depthIn(section) - hull.draught();
        if (gap < canal.getKeelMargin()) {
            result.checkGap(
                    FairwayKeys.DEPTH_AT_REST.named("Keel clearance at rest"), canal, gap, canal.getKeelMargin(), "m");
        }
        if (Math.abs(gap) < 1e-9) {
            result.checkThat(CanalKeys.AFLOAT, canal, false, "the vessel touches the bed");
        }
    }

    private static void drawn(Trapezoid section, BoxHull hull, ResultBuilder result) {
        result.section("The section as drawn");
        Function<StepBuilder, StepBuilder> sized = step -> step.with("b", section.bottomWidth(), "m")
                .with("m", section.bankSlope())
                .with("h_1", section.depth(), "m")
                .source(Sources.BOOK);
        result.value(
                "keelWidth",
                sized.apply(result.step("Width at keel level", "B_k = b + 2 · m · max(0, h_1 − T)"))
                        .with("T", hull.draught(), "m")
                        .gives(section.keelWidth(hull.draught()), "m"));
        result.value(
                "surfaceWidth",
                sized.apply(result.step("Width at the surface", "B_1 = b + 2 · m · h_1"))
                        .gives(section.surfaceWidth(), "m"));
        Step area = sized.apply(result.step("Wet area", "A_1 = h_1 · (b + m · h_1)"))
                .gives(section.area(), "m²");
        result.value("area", area);
        result.value(
                CanalKeys.SECTION_RATIO,
                result.step("Section ratio", "n = A_1 / (B_s · T)")
                        .with("A_1", area)
                        .with("B_s", hull.beam(), "m")
                        .with("T", hull.draught(), "m")
                        .source(Sources.BOOK)
                        .gives(section.area() / hull.midshipArea(), ""));
    }

    private static Step least(Canal canal, BoxHull hull, ResultBuilder result) {
        result.section("Least section");
        Step least = result.step("Least width at keel level, textbook", "B_k = 2.6 · B_s")
                .with("B_s", hull.beam(), "m")
                .source(Sources.BOOK)
                .validFor("a straight reach with two-way traffic")
                .gives(DutchProfile.BOOK_KEEL_WIDTH * hull.beam(), "m");
        result.value("leastKeelWidth", least);
        result.value(
                "leastDepth",
                result.step("Least depth, textbook", "h_1 = T + h_r")
                        .with("T", hull.draught(), "m")
                        .with("h_r", canal.getKeelReserve(), "m")
                        .source(Sources.BOOK)
                        .gives(hull.draught() + canal.getKeelReserve(), "m"));
        result.value(
                "leastBottomWidth",
                result.step("Least bottom width, textbook", "b = max(0, B_k − 2 · m · h_r)")
                        .with("B_k", least)
                        .with("m", canal.getBankSlope())
                        .with("h_r", canal.getKeelReserve(), "m")
                        .source(Sources.BOOK)
                        .gives(Math.max(0, least.outcome() - 2 * canal.getBankSlope() * canal.getKeelReserve()), "m"));
        return least;
    }

    private static boolean meets(Canal canal, BoxHull hull, DutchProfile profile) {
        ResultBuilder trial = new ResultBuilder("", "", canal);
        check(canal, hull, profile, trial);
        return trial.build().checks().stream().allMatch(Check::passed);
    }

    private static void check(Canal canal, BoxHull hull, DutchProfile profile, ResultBuilder result) {
        String of = ", " + profile.name().toLowerCase(Locale.ROOT) + " profile";
        result.check(
                CanalKeys.PROFILE_DEPTH,
                canal,
                multiple(result.step("Depth" + of, "h_1 = f · T"), profile.depth(), "T", hull.draught()),
                canal.getDepth());
        result.check(
                CanalKeys.BOTTOM_WIDTH,
                canal,
                multiple(result.step("Bottom width" + of, "b = f · B_s"), profile.bottomWidth(), "B_s", hull.beam()),
                canal.getBottomWidth());
        result.check(
                FairwayKeys.KEEL_WIDTH,
                canal,
                Canals.lanes(canal, hull, profile).width("Width at keel level" + of, result),
                WaterwayGeometry.section(canal).keelWidth(hull.draught()));
        if (canal.getBendRadius() != null && profile.radius() > 0) {
            result.check(
                    FairwayKeys.BEND_RADIUS,
                    canal,
                    multiple(result.step("Least radius" + of, "R = f · L"), profile.radius(), "L", hull.length()),
                    canal.getBendRadius());
        }
    }

    private static Step multiple(StepBuilder step, double factor, String symbol, double metres) {
        return step.with("f", factor)
                .with(symbol, metres, "m")
                .source(Sources.DUTCH)
                .gives(factor * metres, "m");
    }

    private static void bend(Canal canal, BoxHull hull, ResultBuilder result) {
        result.section("Widening in the bend");
        double radius = canal.getBendRadius();
        double length = hull.length();
        Lanes lanes = Canals.lanes(canal, hull, Canals.profile(canal).orElse(DutchProfile.NARROW));
        if (!lanes.canRound(radius)) {
            result.checkThat(
                    FairwayKeys.BEND_RADIUS.named("Way round the bend"),
                    canal,
                    false,
                    "its radius is no more than half the vessel's length");
            throw new NoSolutionException(
                    "The bend's radius is no more than half the vessel's length, so no widening lets it through.");
        }
        Function<StepBuilder, StepBuilder> bent =
                step -> step.with("L", length, "m").with("R", radius, "m");
        Step geometric = bent.apply(result.step("Widening, geometric", "ΔB = 2 · (R − √(R² − L² / 4))"))
                .source(Sources.BOOK)
                .validFor("R > L / 2")
                .gives(Widening.geometric(length, radius), "m");
        Step empirical = bent.apply(result.step("Widening, empirical", "ΔB = 0.35 · L² / R"))
                .source(Sources.BOOK)
                .validFor("R > L / 2")
                .gives(Widening.empirical(Widening.BOOK, length, radius), "m");
        Step dutch = lanes.widening("Widening, Dutch", canal, radius, canal.getBendAngle(), result);
        lanes.doubtIfSharp(canal, radius, result);

        result.value("geometricWidening", geometric);
        result.value("empiricalWidening", empirical);
        result.value("dutchWidening", dutch);
        Step book = geometric.outcome() > empirical.outcome() ? geometric : empirical;
        if (canal.getBendWidening() != null) {
            result.check(
                    FairwayKeys.BEND_WIDTH.named("Bend widening"),
                    canal,
                    Canals.profile(canal).isPresent() ? dutch : book,
                    canal.getBendWidening());
        } else {
            result.notChecked("The width in the bend, since no widening is entered");
        }
        if (dutch.outcome() > book.outcome()) {
            result.note(
                    canal,
                    "The Dutch guidelines widen each lane, which gives " + dutch.outcomeText()
                            + " against the textbook's " + book.outcomeText() + ".");
        }
        if (canal.getCurrent() != 0 && Canals.profile(canal).isEmpty()) {
            result.notChecked("The width that a current adds, which the textbook's rule leaves out");
        }
    }
}
