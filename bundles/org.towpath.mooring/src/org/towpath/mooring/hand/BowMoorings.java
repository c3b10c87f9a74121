package org.towpath.mooring.hand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.fleet.Chain;
import org.towpath.model.fleet.Rope;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GroundChain;
import org.towpath.mooring.formulas.EqualSharing;
import org.towpath.mooring.formulas.HandLine;
import org.towpath.mooring.keys.GearKeys;
import org.towpath.mooring.loads.Sources;
import org.towpath.mooring.loads.Wind;

/** Checks the bow line of every boat at a structure, and the anchors of the ground chains that they lead to. */
final class BowMoorings {
    /** The report states μ = 0.4, but its results for boats need 0.45. */
    private static final double PUBLISHED_COEFFICIENT_RATIO = 0.45 / 0.4;

    private final FloatingStructure structure;
    private final List<Wind> winds;
    private final ResultBuilder result;
    private final TableBuilder rows;
    private final TableBuilder bowLines;
    private final TableBuilder chains;

    private BowMoorings(FloatingStructure structure, List<Wind> winds, ResultBuilder result) {
        this.structure = structure;
        this.winds = winds;
        this.result = result;
        rows = BowLoads.columns(result.table("rows", "Rows of boats"));
        bowLines = LineWorking.columns(result.table("bowLines", "Bow lines").element("name", "Berth"));
        chains = result.table("groundChains", "Ground chains")
                .element("name", "Ground chain")
                .number("boats", "Boats", "", 0)
                .number("anchors", "Anchors loaded", "", 0)
                .number("totalHolding", "Total holding", "kN", 1)
                .number("holding", "Per anchor", "kN", 2)
                .number("publishedTotalHolding", "Total as published", "kN", 1);
    }

    static void check(FloatingStructure structure, List<Wind> winds, ResultBuilder result) {
        if (!structure.getRows().isEmpty()) {
            new BowMoorings(structure, winds, result).check();
        }
    }

    private void check() {
        Map<GroundChain, List<LineWorking>> held = new LinkedHashMap<>();
        for (BerthRow row : structure.getRows()) {
            BowLoads loads = new BowLoads(row, winds, result);
            loads.addRow(rows);
            if (row.getGroundChain() == null) {
                result.error(row, "Nothing holds the bows: the row has no ground chain.");
                continue;
            }
            List<LineWorking> lines = lines(row, loads, result);
            lines.forEach(this::checkBowLine);
            lines.stream()
                    .max(Comparator.comparingDouble(line -> line.load().holding()))
                    .ifPresent(line -> {
                        result.section(Names.of(row) + ": the bow line that needs the most holding");
                        line.writeOut(result);
                    });
            held.computeIfAbsent(row.getGroundChain(), this::linesOfOtherStructures)
                    .addAll(lines);
        }
        held.forEach((chain, lines) -> {
            if (!lines.isEmpty()) {
                checkAnchors(chain, lines);
            }
        });
        if (!held.isEmpty()) {
            result.note(
                    structure,
                    "One bow line is checked for each boat's whole load. The published holding for boats takes μ an eighth higher than stated, as the source's results do. The tension along a ground chain is not checked.");
        }
    }

    /** A chain between two piers holds the boats of both. Their worst loads are added, which is on the safe side. */
    private List<LineWorking> linesOfOtherStructures(GroundChain chain) {
        return MooringGeometry.layout(chain).getStructures().stream()
                .flatMap(other -> other.getRows().stream())
                .filter(row -> row.getGroundChain() == chain && row.eContainer() != structure)
                .flatMap(row -> lines(row, new BowLoads(row, winds, result.aside()), result.aside()).stream())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<LineWorking> lines(BerthRow row, BowLoads loads, ResultBuilder findings) {
        List<LineWorking> lines = new ArrayList<>();
        for (Berth berth : row.getBerths()) {
            findings.attempt(berth, () -> lines.add(line(berth, row.getGroundChain(), loads.pull(berth), findings)));
        }
        return lines;
    }

    private static LineWorking line(Berth berth, GroundChain chain, double pull, ResultBuilder findings) {
        MooringGeometry.BowLine drawn = MooringGeometry.bowLine(berth).orElseThrow();
        if (!EqualSharing.faces(BowLoads.lead(berth))) {
            throw new NoSolutionException("The ground chain " + Names.of(chain) + " does not lie ahead of its bow.");
        }
        Rope rope = berth.getBoatClass().getBowRope();
        if (rope == null) {
            throw new NoSolutionException(
                    "Its bow line is not checked: " + Names.of(berth.getBoatClass()) + " has no bow rope.");
        }
        HandLine shape = LineWorking.shape(berth, drawn.plan().length(), drawn.depth(), findings);
        double ordered = berth.getBoatClass().getBowRopeLength() + chain.getRiserLength();
        // At high water the parabola would overstate a steep line, which cannot be longer than its span and depth.
        double depth = drawn.depth() + MooringGeometry.layout(chain).getSite().getHighWater();
        double needed = Math.min(new HandLine(shape.span(), depth).length(), shape.span() + depth);
        if (needed > ordered) {
            findings.check(GearKeys.BOW_LINE_LENGTH, berth, needed, ordered, "m");
        }
        double ofChain = Math.min(1, chain.getRiserLength() / needed);
        Chain riser = chain.getRiserChain();
        double coefficient = chain.getAnchors().stream()
                .mapToDouble(anchor -> anchor.getAnchorType().getHoldingCoefficient())
                .min()
                .orElseThrow();
        return new LineWorking(
                berth,
                shape,
                pull,
                ofChain * riser.getWetWeight() + (1 - ofChain) * rope.getWetWeight(),
                ofChain * riser.getDryWeight() + (1 - ofChain) * rope.getDryWeight(),
                coefficient,
                coefficient * PUBLISHED_COEFFICIENT_RATIO);
    }

    private void checkBowLine(LineWorking line) {
        Berth berth = (Berth) line.element();
        GroundChain chain = ((BerthRow) berth.eContainer()).getGroundChain();
        line.addRow(bowLines);
        Step tension = line.tension(result.aside());
        GearChecks.checkStrength(
                GearKeys.BOW_LINE_STRENGTH,
                berth,
                tension,
                List.of(berth.getBoatClass().getBowRope(), chain.getRiserChain()),
                result);
        result.check(
                GearKeys.BOW_LINE_SHACKLE,
                berth,
                tension,
                chain.getRiserShackle().getWorkingLoad());
    }

    /** Only the anchors at the ends of a span that has a bow line share the load. */
    private void checkAnchors(GroundChain chain, List<LineWorking> lines) {
        List<Anchor> loaded = lines.stream()
                .mapToInt(line -> MooringGeometry.bowLine((Berth) line.element())
                        .orElseThrow()
                        .span())
                .flatMap(span -> IntStream.of(span, span + 1))
                .distinct()
                .sorted()
                .mapToObj(chain.getAnchors()::get)
                .toList();
        result.section("The anchors of " + Names.of(chain));
        Step total = overBoats(
                "Total holding needed", "W", lines, line -> line.load().holding());
        Step holding = perAnchor("Holding needed for each anchor", "W", total, loaded.size());
        Step tension = perAnchor(
                "Force on each anchor's shackle",
                "T",
                overBoats(
                        "Total tension",
                        "T",
                        lines,
                        line -> line.tension(result.aside()).outcome()),
                loaded.size());
        double uplift =
                lines.stream().mapToDouble(line -> line.load().vertical()).sum() / loaded.size();
        for (Anchor anchor : loaded) {
            if (!anchor.getAnchorType().isTakesUplift()) {
                result.check(GearKeys.ANCHOR_UPLIFT, anchor, uplift, 0, "kN");
            }
            GearChecks.checkAnchor(anchor, holding, result);
            result.check(
                    GearKeys.SHACKLE_LOAD,
                    anchor,
                    tension,
                    chain.getAnchorShackle().getWorkingLoad());
        }
        chains.row(
                chain,
                lines.size(),
                loaded.size(),
                total.outcome(),
                holding.outcome(),
                lines.stream()
                        .mapToDouble(line -> line.publishedLoad().holding())
                        .sum());
    }

    private Step overBoats(String label, String symbol, List<LineWorking> lines, ToDoubleFunction<LineWorking> force) {
        return result.step(label, symbol + "_total = Σ " + symbol + " over " + lines.size() + " bow lines")
                .source(Sources.REPORT)
                .gives(lines.stream().mapToDouble(force).sum(), "kN");
    }

    private Step perAnchor(String label, String symbol, Step total, int anchors) {
        return result.step(label, symbol + "_a = " + total.symbol() + " / n_a")
                .with(total.symbol(), total)
                .with("n_a", anchors)
                .source(Sources.REPORT)
                .gives(total.outcome() / anchors, "kN");
    }
}
