package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Positioned;
import org.towpath.model.core.Site;
import org.towpath.model.core.Survey;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.Landing;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.SingleLine;
import org.towpath.testing.Analyses;
import org.towpath.testing.Invariants;
import org.towpath.testing.ResultAssertions;

/** What must hold of every analysis on designs drawn from seeds. */
class MooringPropertiesTest {
    private static final List<Consumer<MooringLayout>> WORSENINGS = List.of(
            layout -> layout.getSite().getWinds().forEach(wind -> wind.setAdoptedGust(1.2 * wind.getAdoptedGust())),
            layout -> layout.getSite().setHighWater(layout.getSite().getHighWater() + 0.3),
            layout -> layout.getSite().setLowWater(layout.getSite().getLowWater() - 0.7),
            layout -> layout.getSite().setCurrentSpeed(layout.getSite().getCurrentSpeed() + 0.4),
            layout -> {
                Elements.all(Elements.root(layout), BoatClass.class)
                        .forEach(boat -> boat.setHeight(1.3 * boat.getHeight()));
                layout.getVessels().forEach(vessel -> vessel.setDeckSideArea(2 * vessel.getDeckSideArea()));
            },
            layout -> {
                layout.setLineSafetyFactor(6);
                Elements.all(Elements.root(layout), AnchorType.class).forEach(type -> type.setDesignCapacity(20));
            },
            layout -> {
                Elements.all(layout, BerthRow.class).forEach(row -> row.setGroundChain(null));
                layout.getGroundChains().clear();
                layout.getBollards().forEach(bollard -> bollard.setCapacity(bollard.getCapacity() / 3));
            });

    static Stream<Arguments> analyses() {
        IntFunction<Element> piers = Harbours::pier;
        IntFunction<Element> ships = Harbours::ship;
        IntFunction<Element> layouts = seed -> MooringGeometry.layout(Harbours.pier(3 * seed + 1));
        return Stream.of(
                Arguments.of("mooring.hand", piers, 14),
                Arguments.of("mooring.equilibrium", piers, 14),
                Arguments.of("mooring.envelope", piers, 6),
                Arguments.of("mooring.equilibrium", ships, 10),
                Arguments.of("mooring.envelope", ships, 4),
                Arguments.of("mooring.sizing", layouts, 2));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void nothingWorseImprovesAVerdict(String analysis, IntFunction<Element> designs, int count) {
        List<Result> all = new ArrayList<>();
        for (int seed = 0; seed < count; seed++) {
            Element subject = designs.apply(seed);
            Result before = Analyses.run(analysis, subject);
            all.add(before);
            // Each worsening comes on top of the last, so that a design that passed at first is tried too.
            for (int step = 0; step < 3; step++) {
                int worsening = (2 * seed + 3 * step + 2) % WORSENINGS.size();
                // Without bow moorings a pier has no stern gap to keep, so that is not always worse.
                boolean frees = worsening == WORSENINGS.size() - 1
                        && !fails(before, "Movement towards the sterns").isEmpty();
                WORSENINGS.get(worsening).accept(MooringGeometry.layout(subject));
                Result after = Analyses.run(analysis, subject);
                if (!frees) {
                    Invariants.assertNoBetter(before, after);
                }
                all.add(after);
                before = after;
            }
        }
        Invariants.assertMixedVerdicts(all.stream());
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void originAndHeadingChangeNothing(String analysis, IntFunction<Element> designs, int count) {
        for (int seed = 0; seed < count / 2; seed++) {
            Element subject = designs.apply(seed);
            Result before = Analyses.run(analysis, subject);
            move(MooringGeometry.layout(subject), Harbours.random(seed));
            assertSame(before, Analyses.run(analysis, subject), 1e-4);
        }
    }

    /** The level 0 is solved too, and moves with the datum. Between low and high water it seldom governs, and then by little. */
    @ParameterizedTest
    @MethodSource("analyses")
    void theDatumChangesNothing(String analysis, IntFunction<Element> designs, int count) {
        for (int seed = 0; seed < count / 2; seed++) {
            Element subject = designs.apply(seed);
            Result before = Analyses.run(analysis, subject);
            MooringLayout layout = MooringGeometry.layout(subject);
            raiseDatum(
                    layout,
                    seed % 2 == 0
                            ? layout.getSite().getHighWater()
                            : layout.getSite().getLowWater());
            assertSame(before, Analyses.run(analysis, subject), 2e-3);
        }
    }

    @Test
    void theBillIsTheSameAnywhereAndCountsTheSinkersThatSizingProposes() {
        for (int seed : new int[] {2, 5}) {
            MooringLayout layout = MooringGeometry.layout(Harbours.pier(seed));
            Result sizing = Analyses.run("mooring.sizing", layout);
            sizing.proposals().get(0).change().accept(layout);
            Result bill = Analyses.run("mooring.materials", layout);
            assertEquals(sizing.number("sinkers"), bill.number("sinkers"));
            FloatingStructure pier = layout.getStructures().get(0);
            assertEquals(
                    sizing.verdict().isAcceptable(),
                    Analyses.run("mooring.envelope", pier).verdict().isAcceptable());
            move(layout, Harbours.random(seed));
            raiseDatum(layout, layout.getSite().getLowWater());
            assertArrayEquals(
                    ResultAssertions.column(bill, "materials", "quantity"),
                    ResultAssertions.column(Analyses.run("mooring.materials", layout), "materials", "quantity"),
                    1e-6);
        }
    }

    @Test
    void aShorterLineOrAGreaterTideIsNeverBetter() {
        List<Result> all = new ArrayList<>();
        for (int seed = 0; seed < 60; seed++) {
            SingleLine line = Harbours.line(seed);
            Result before = Analyses.run("mooring.line", line);
            all.add(before);
            if (before.number("groundedLength") == 0) {
                assertEquals(
                        line.getWetWeight() * line.getLength() / 1000,
                        before.number("fairleadVertical") - before.number("anchorVertical"),
                        1e-6);
            }
            assertEquals(before.number("fairleadHorizontal"), before.number("anchorHorizontal"), 1e-9);
            line.setLength(line.getLength() - 0.01 * (seed % 2));
            line.setTide(line.getTide() + 0.1 * (1 - seed % 2));
            Result after = Analyses.run("mooring.line", line);
            Invariants.assertNoBetter(before, after);
            assertTrue(after.governingCheck().orElseThrow().severity()
                    > before.governingCheck().orElseThrow().severity());
        }
        Invariants.assertMixedVerdicts(all.stream());
    }

    private static List<Check> fails(Result result, String name) {
        return result.checks().stream()
                .filter(check -> !check.passed() && name.equals(check.name()))
                .toList();
    }

    /** Turning a plan can turn the order of its pontoons, and so of their checks. */
    private static void assertSame(Result one, Result other, double tolerance) {
        Invariants.assertSameChecks(sorted(one), sorted(other), tolerance);
        one.value("cost")
                .ifPresent(cost -> ResultAssertions.assertWithinPercent(cost.number(), other.number("cost"), 0.5));
    }

    private static Result sorted(Result result) {
        List<Check> checks = result.checks().stream()
                .sorted(Comparator.comparing(Check::name)
                        .thenComparing(check -> check.element().name()))
                .toList();
        return new Result(
                result.analysisId(),
                result.analysisName(),
                result.subject(),
                List.of(),
                checks,
                List.of(),
                List.of(),
                List.of(),
                result.findings(),
                List.of());
    }

    private static double depth(MooringLayout layout) {
        return Double.parseDouble(layout.getSurveys().get(0).getSoundings().split("[ ;]")[2]);
    }

    private static void move(MooringLayout layout, Random random) {
        Frame frame =
                new Frame(new Point(random.nextDouble(6e5), random.nextDouble(6e6)), random.nextDouble(-180, 180));
        Elements.all(layout, Positioned.class).forEach(part -> {
            Point at = frame.toSite(Point.of(part));
            part.setX(at.x());
            part.setY(at.y());
        });
        Elements.all(layout, Landing.class).stream()
                .filter(end -> end.getPontoon() == null)
                .forEach(end -> {
                    Point at = frame.toSite(end.getX(), end.getY());
                    end.setX(at.x());
                    end.setY(at.y());
                });
        Elements.all(layout, Pontoon.class)
                .forEach(pontoon -> pontoon.setHeading(pontoon.getHeading() + frame.heading()));
        layout.getVessels().forEach(vessel -> vessel.setHeading(vessel.getHeading() + frame.heading()));
        layout.getSite().setBearingOfY(frame.heading());
        Harbours.sound(layout.getSurveys().get(0), frame, depth(layout));
    }

    private static void raiseDatum(MooringLayout layout, double rise) {
        Site site = layout.getSite();
        site.setHighWater(site.getHighWater() - rise);
        site.setLowWater(site.getLowWater() - rise);
        Elements.all(layout, Anchor.class).forEach(anchor -> anchor.setDepth(anchor.getDepth() + rise));
        Elements.all(layout, GuidePile.class).forEach(pile -> pile.setTop(pile.getTop() - rise));
        layout.getBollards().forEach(bollard -> bollard.setLevel(bollard.getLevel() - rise));
        Survey survey = layout.getSurveys().get(0);
        Point centre = Point.of(Elements.all(layout, Positioned.class).get(0))
                .plus(Point.of(Elements.all(layout, Positioned.class).get(1)))
                .times(0.5);
        Harbours.sound(survey, new Frame(centre, site.getBearingOfY()), depth(layout) + rise);
    }
}
