package org.towpath.mooring.hand;

import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.mooring.formulas.HandLine;
import org.towpath.mooring.loads.Sources;

/**
 * One real line under its horizontal pull, worked as published and as corrected.
 *
 * @param element the mooring line, or the berth whose bow line it is
 * @param shape at the level from which depths are measured
 * @param pull kN
 * @param wetWeight N/m
 * @param dryWeight N/m
 */
record LineWorking(
        Element element,
        HandLine shape,
        double pull,
        double wetWeight,
        double dryWeight,
        double holdingCoefficient,
        double publishedCoefficient) {

    /** @throws NoSolutionException if the line is too steep for the method */
    static HandLine shape(Element element, double span, double depth, ResultBuilder result) {
        String measures = Numbers.display(span, "m") + " away and " + Numbers.display(depth, "m") + " deep";
        HandLine shape = new HandLine(span, depth);
        if (shape.isTooSteep()) {
            throw new NoSolutionException(
                    "Its lower end is " + measures + ", too steep to hold a horizontal load. Move it further out.");
        }
        if (depth > span) {
            result.warning(
                    element,
                    "Its lower end is " + measures + ". The parabolic length is too long for a line steeper than 45°.");
        }
        if (depth + MooringGeometry.layout(element).getSite().getLowWater() <= 0) {
            result.warning(
                    element,
                    "Its lower end, at a depth of " + Numbers.display(depth, "m")
                            + ", is not under water. Enter the depth at the anchor.");
        }
        return shape;
    }

    static TableBuilder columns(TableBuilder table) {
        return table.number("span", "Span", "m", 2)
                .number("depth", "Depth", "m", 2)
                .number("length", "Length", "m", 2)
                .number("horizontal", "Share H", "kN", 2)
                .number("tension", "Tension", "kN", 2)
                .number("uplift", "Uplift", "kN", 2)
                .number("holding", "Holding needed", "kN", 2)
                .number("publishedHolding", "Holding as published", "kN", 2);
    }

    String name() {
        return Names.of(element);
    }

    void addRow(TableBuilder table) {
        table.row(
                element,
                shape.span(),
                shape.depth(),
                shape.length(),
                pull,
                atHighWater().tension(pull),
                load().vertical(),
                load().holding(),
                publishedLoad().holding());
    }

    HandLine.AnchorLoad load() {
        return atHighWater().anchorLoad(pull, wetWeight * leastLength() / 1000, holdingCoefficient);
    }

    HandLine.AnchorLoad publishedLoad() {
        return shape.publishedAnchorLoad(pull, dryWeight * shape.length() / 1000, publishedCoefficient);
    }

    boolean fallsShortOnlyWhenCorrected(double specified) {
        return publishedLoad().holding() <= specified && load().holding() > specified;
    }

    Step tension(ResultBuilder working) {
        return atHighWater(working.step("Tension in " + name(), "T = H · √(y² + z²) / y"))
                .gives(atHighWater().tension(pull), "kN");
    }

    Step holding(ResultBuilder working) {
        return atHighWater(working.step("Holding needed for " + name(), "W = H / μ + max(0, H · z / y − q · L / 1000)"))
                .with("μ", holdingCoefficient)
                .with("q", wetWeight, "N/m")
                .with("L", leastLength(), "m")
                .gives(load().holding(), "kN");
    }

    /** Lists every step, the corrected ones first. */
    void writeOut(ResultBuilder result) {
        Step length = result.step("Length of " + name(), "L = y + 2 · z² / (3 · y)")
                .with("y", shape.span(), "m")
                .with("z", shape.depth(), "m")
                .source(Sources.REPORT)
                .validFor("z up to y")
                .gives(shape.length(), "m");
        tension(result);
        holding(result);
        Step slope = result.step("As published: slope", "α = atan(z / y)")
                .with("z", shape.depth(), "m")
                .with("y", shape.span(), "m")
                .source(Sources.REPORT)
                .gives(Math.toDegrees(Math.atan2(shape.depth(), shape.span())), "°");
        HandLine.AnchorLoad published = publishedLoad();
        Step vertical = result.step("As published: uplift", "F_v = max(0, H · sin α − q · L / 1000)")
                .with("H", pull, "kN")
                .with("α", slope)
                .with("q", dryWeight, "N/m")
                .with("L", length)
                .source(Sources.REPORT)
                .gives(published.vertical(), "kN");
        StepBuilder pulled = published.vertical() > 0
                ? result.step("As published: horizontal force", "F_h = H · cos α")
                        .with("α", slope)
                : result.step("As published: horizontal force, with the line on the bottom", "F_h = H");
        Step horizontal = pulled.with("H", pull, "kN").source(Sources.REPORT).gives(published.horizontal(), "kN");
        result.step("As published: holding needed (does not decide)", "W = F_h / μ + F_v")
                .with("F_h", horizontal)
                .with("μ", publishedCoefficient)
                .with("F_v", vertical)
                .source(Sources.FITTED)
                .gives(published.holding(), "kN");
    }

    /** Its weight relieves the anchor, so that is taken for the length that low water needs. */
    private double leastLength() {
        double lowWater = MooringGeometry.layout(element).getSite().getLowWater();
        return new HandLine(shape.span(), Math.max(0, shape.depth() + lowWater)).length();
    }

    private HandLine atHighWater() {
        return new HandLine(
                shape.span(),
                shape.depth() + MooringGeometry.layout(element).getSite().getHighWater());
    }

    private StepBuilder atHighWater(StepBuilder step) {
        return step.with("H", pull, "kN")
                .with("y", shape.span(), "m")
                .with("z", atHighWater().depth(), "m")
                .source(Sources.CORRECTED)
                .validFor("a straight line; z is the depth at high water");
    }
}
