package org.towpath.mooring.hand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.LineType;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.LineSegment;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.formulas.EqualSharing;
import org.towpath.mooring.formulas.HandLine;
import org.towpath.mooring.keys.GearKeys;
import org.towpath.mooring.loads.Exposure;
import org.towpath.mooring.loads.Sources;
import org.towpath.mooring.loads.StructureLoad;

/** Shares a structure's loads among its lines, and checks each line under its greatest share. */
final class PontoonLines {
    /** The horizontal pull that a load puts on each of the lines that face it. */
    private record Share(StructureLoad load, List<MooringLine> lines, Step pull) {}

    private final FloatingStructure structure;
    private final ResultBuilder result;
    private final List<Share> shares = new ArrayList<>();

    PontoonLines(FloatingStructure structure, ResultBuilder result) {
        this.structure = structure;
        this.result = result;
    }

    void check(List<StructureLoad> loads) {
        result.section("Line shares");
        TableBuilder cases = result.table("cases", "Load cases")
                .text("name", "Case")
                .number("direction", "From", "°", 1)
                .number("load", "Load", "kN", 2)
                .number("lines", "Lines facing", "", 0)
                .number("lineShare", "Line share", "kN", 2);
        for (StructureLoad load : loads) {
            Optional<Share> share = share(load);
            share.ifPresent(shares::add);
            cases.row(
                    load.title(),
                    load.exposure().bearing(),
                    load.total().outcome(),
                    share.map(found -> found.lines().size()).orElse(0),
                    share.map(found -> found.pull().outcome()).orElse(null));
        }
        headline(loads, true, "Along");
        headline(loads, false, "Across");
        if (!structure.getPiles().isEmpty()) {
            result.note(
                    structure,
                    "The hand method does not cover guide piles, so it checks no line here. The solved forces do.");
            result.notChecked("The piles and lines of a structure that has guide piles");
            structure.getLines().forEach(line -> GearChecks.checkRating(line.getAnchor(), 0, result));
        } else if (structure.getLines().isEmpty()) {
            result.error(structure, "Nothing holds it: it has no mooring lines.");
        } else {
            checkLines();
        }
    }

    private Optional<Share> share(StructureLoad load) {
        Exposure exposure = load.exposure();
        exposure.doubtIfWeak(structure, result);
        List<MooringLine> facing = structure.getLines().stream()
                .filter(line -> MooringGeometry.plan(line).length() > 0 && EqualSharing.faces(angle(line, exposure)))
                .toList();
        if (facing.isEmpty()) {
            if (load.total().outcome() > 0
                    && !structure.getLines().isEmpty()
                    && structure.getPiles().isEmpty()) {
                result.error(
                        structure,
                        "No line holds it against the load " + exposure.side() + ": none leads within "
                                + Numbers.display(EqualSharing.WIDEST_ANGLE, "°") + " of that side.");
            }
            return Optional.empty();
        }
        double[] angles =
                facing.stream().mapToDouble(line -> angle(line, exposure)).toArray();
        String counted = Arrays.stream(angles)
                .boxed()
                .collect(Collectors.groupingBy(Math::round, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " at " + entry.getKey() + "°")
                .collect(Collectors.joining(", "));
        Step effective = result.step(load.title() + ": lines that face the load", "n_e = Σ cos β over " + counted)
                .source(Sources.DRAWING)
                .validFor("β up to " + Numbers.display(EqualSharing.WIDEST_ANGLE, "°"))
                .gives(EqualSharing.effectiveLines(angles), "");
        Step pull = result.step(load.title() + ": share of each line", "H = F / n_e")
                .with("F", load.total())
                .with("n_e", effective)
                .source(Sources.REPORT)
                .gives(load.total().outcome() / effective.outcome(), "kN");
        return Optional.of(new Share(load, facing, pull));
    }

    private static double angle(MooringLine line, Exposure exposure) {
        return Math.abs(Math.IEEEremainder(MooringGeometry.plan(line).vector().angle() - exposure.from(), 360));
    }

    /** Loads that differ by rounding alone count as equal, so that the wind listed first is the one named. */
    private void headline(List<StructureLoad> loads, boolean along, String suffix) {
        StructureLoad greatest = loads.stream()
                .filter(load -> load.along() == along)
                .max(Comparator.comparingDouble(
                        load -> Numbers.round(load.total().outcome(), 6)))
                .orElseThrow();
        String words =
                suffix.toLowerCase(Locale.ROOT) + " (" + greatest.exposure().title() + ")";
        result.value("load" + suffix, "Load " + words, greatest.total());
        shares.stream()
                .filter(share -> share.load() == greatest)
                .forEach(share -> result.value("lineShare" + suffix, "Line share " + words, share.pull()));
        Step unshielded = greatest.unshielded(structure, result.aside());
        if (!along && unshielded.outcome() > greatest.total().outcome()) {
            result.value("loadAcrossUnshielded", "Load across if the larger row had no lee (not checked)", unshielded);
        }
    }

    private void checkLines() {
        TableBuilder table =
                LineWorking.columns(result.table("lines", "Mooring lines").element("name", "Line"));
        List<LineWorking> checked = new ArrayList<>();
        for (MooringLine line : structure.getLines()) {
            result.attempt(line, () -> checked.add(check(line, table)));
        }
        checked.stream()
                .max(Comparator.comparingDouble(
                        line -> line.tension(result.aside()).outcome()))
                .ifPresent(line -> result.value(
                        "greatestTension", "Greatest tension (" + line.name() + ")", line.tension(result.aside())));
        checked.stream()
                .max(Comparator.comparingDouble(
                        line -> line.holding(result.aside()).outcome()))
                .ifPresent(line -> {
                    result.section("The line that needs the most holding: " + line.name());
                    line.writeOut(result);
                    result.value(
                            "greatestHolding",
                            "Greatest holding needed (" + line.name() + ")",
                            line.holding(result.aside()));
                });
        if (!checked.isEmpty()) {
            result.note(
                    structure,
                    "The published method resolves a line's horizontal share as if it were the tension, and takes its weight in air. Both give too little holding. Its figures are listed as published; the corrected ones decide.");
            chart(checked);
        }
    }

    private LineWorking check(MooringLine line, TableBuilder table) {
        Anchor anchor = line.getAnchor();
        double pull = shares.stream()
                .filter(share -> share.lines().contains(line))
                .mapToDouble(share -> share.pull().outcome())
                .max()
                .orElse(0);
        HandLine shape = LineWorking.shape(line, MooringGeometry.plan(line).length(), anchor.getDepth(), result);
        double coefficient = anchor.getAnchorType().getHoldingCoefficient();
        List<LineType> parts = Stream.concat(
                        Stream.of(line.getLineType()),
                        line.getSegments().stream().map(LineSegment::getLineType))
                .toList();
        LineType lightest = Collections.min(parts, Comparator.comparingDouble(LineType::getWetWeight));
        if (parts.size() > 1) {
            result.note(
                    structure,
                    "A line with segments is taken at the strength of its weakest part and the weight of its lightest, without sinkers or floats.");
        }
        LineWorking working = new LineWorking(
                line, shape, pull, lightest.getWetWeight(), lightest.getDryWeight(), coefficient, coefficient);
        working.addRow(table);
        Step tension = working.tension(result.aside());
        GearChecks.checkStrength(GearKeys.LINE_STRENGTH, line, tension, parts, result);
        result.check(GearKeys.SHACKLE_LOAD, line, tension, line.getShackle().getWorkingLoad());
        GearChecks.checkAnchor(anchor, working.holding(result.aside()), result);
        if (working.fallsShortOnlyWhenCorrected(anchor.getSpecifiedHolding())) {
            result.warning(anchor, "It would pass by the published formula, but fails by the corrected one.");
        }
        return working;
    }

    private void chart(List<LineWorking> lines) {
        result.chart("holding", "Anchor holding", new Chart.Axis("Line", ""), new Chart.Axis("Holding", "kN"))
                .categories(lines.stream().map(LineWorking::name).toList())
                .series(
                        "Needed",
                        Chart.Kind.BARS,
                        lines.stream()
                                .mapToDouble(line -> line.load().holding())
                                .toArray())
                .series(
                        "As published",
                        Chart.Kind.POINTS,
                        lines.stream()
                                .mapToDouble(line -> line.publishedLoad().holding())
                                .toArray())
                .series(
                        "Specified",
                        Chart.Kind.DASHED,
                        lines.stream()
                                .mapToDouble(line -> ((MooringLine) line.element())
                                        .getAnchor()
                                        .getSpecifiedHolding())
                                .toArray());
    }
}
