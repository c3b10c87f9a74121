package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.Results;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Survey;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Markups;
import org.towpath.model.edit.Positions;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.JointKind;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.port.Port;
import org.towpath.mooring.edit.Gangways;
import org.towpath.mooring.edit.MarinaTemplate;
import org.towpath.mooring.edit.Piles;
import org.towpath.mooring.edit.Quays;
import org.towpath.port.edit.Ports;
import org.towpath.testing.Analyses;

/** Each change turns a sound design into one that cannot work, and must fail the check named. */
class AbsurdMooringsTest {
    private static final String ENVELOPE = "mooring.envelope";
    private static final String EQUILIBRIUM = "mooring.equilibrium";
    private static final String HAND = "mooring.hand";
    private static final String KEEL = "Water under the keel";
    private static final String WATER = "Place in the water";
    private static final String AT_PONTOON = "Place at the pontoon";
    private static final String LANDING = "Gangway landing";

    private final MooringLayout marina = MarinaTemplate.add(Elements.newProject("Marina"));
    private final FloatingStructure pier = marina.getStructures().get(0);
    private final Berth berth = pier.getRows().get(0).getBerths().get(0);
    private final MooringLine line = pier.getLines().get(0);
    private final Gangway gangway = marina.getGangways().get(0);
    private final MooringLayout quay = Harbours.water(5);
    private final MooredVessel ship = Quays.addVessel(quay, Point.ORIGIN, 0);

    AbsurdMooringsTest() {
        ship.setY(((Vessel) ship.getVessel()).getBeam() / 2 + 1);
        Quays.moor(ship);
    }

    @Test
    void whatTheTemplateAndTheStartersDrawPasses() {
        Port port = Creation.create(Elements.newProject("Port"), Port.class);
        assertEquals(
                Verdict.PASSED,
                Analyses.run(ENVELOPE, Ports.addPontoon(port, new Point(-100, -60)))
                        .verdict());
        for (MooringLayout layout : List.of(marina, quay)) {
            Results results = Analyses.runAll(Elements.project(layout));
            assertEquals(
                    Verdict.PASSED,
                    results.verdict(),
                    () -> results.all().stream()
                            .map(Result::findingsWithFailures)
                            .toList()
                            .toString());
        }
    }

    static Stream<Arguments> asDrawn() {
        return Stream.of(
                fault(
                        KEEL,
                        test -> test.berth.getBoatClass().setDraught(2.9),
                        test -> test.marina.getSite().setLowWater(-2.5)),
                fault(KEEL, test -> test.survey("-20 20 0.2;-1.5 20 0.2;-1.5 22 0.2;-20 22 0.2")),
                fault(
                        KEEL,
                        test -> test.survey(
                                "-90 -5 5;150 -5 5;150 90 5;-90 90 5;0 28 0.1;3 28 5;-3 28 5;0 31 5;0 25 5")),
                fault(WATER, test -> test.line.getAnchor().setY(-3)),
                fault(
                        WATER,
                        test -> test.marina
                                .getGroundChains()
                                .get(0)
                                .getAnchors()
                                .get(0)
                                .setY(-3)),
                fault(WATER, test -> ((Outline) test.marina.getMarkups().get(0)).setLandOnLeft(false)),
                fault(
                        WATER,
                        test -> Markups.addOutline(
                                test.marina, OutlineKind.QUAY, List.of(new Point(-9, 60), new Point(-9, 30)))),
                fault("Depth against the survey", test -> test.survey("-90 -5 30;150 -5 30;150 90 30;-90 90 30")),
                fault(
                        WATER,
                        test -> test.islet(test.marina.getGroundChains().get(0).getAnchors().stream()
                                .limit(2)
                                .map(Point::of)
                                .reduce(Point::plus)
                                .orElseThrow()
                                .times(0.5))),
                fault(
                        WATER,
                        test -> test.islet(MooringGeometry.bowLine(test.berth)
                                .orElseThrow()
                                .plan()
                                .at(0.8))),
                fault("Berth width", test -> test.berth.getBoatClass().setBeam(4.8)),
                fault("Gap to A-B1", test -> test.berth.getBoatClass().setBeam(4.5)),
                fault("Gap to A-B1", test -> test.berth.setAlong(test.berth.getAlong() + 2)),
                fault("Gap to A-1", test -> test.pier.getPontoons().get(1).setY(20)),
                fault(
                        "Gap to A-P1",
                        test -> Piles.add(test.marina, MooringGeometry.bow(test.berth))
                                .setAcross(3.1)),
                fault(AT_PONTOON, test -> test.berth.setAlong(-12)),
                fault(AT_PONTOON, test -> test.line.setAlong(-9)),
                fault(
                        AT_PONTOON,
                        test -> Piles.add(test.marina, new Point(1, 16)).setAlong(40)),
                fault(
                        "Pile height",
                        test -> Piles.add(test.marina, new Point(1, 16)).setTop(0.8)),
                fault("Specified holding", test -> test.line.getAnchor().setSpecifiedHolding(1000)));
    }

    @ParameterizedTest
    @MethodSource("asDrawn")
    void aPierThatCannotBeBuiltFailsEveryAnalysis(String check, Consumer<AbsurdMooringsTest> change) {
        change.accept(this);
        List.of(HAND, EQUILIBRIUM, ENVELOPE).forEach(analysis -> assertFails(check, analysis, pier));
    }

    static Stream<Arguments> gangways() {
        return Stream.of(
                fault(LANDING, test -> test.gangway.getStart().setY(4)),
                fault(LANDING, test -> test.gangway.getEnd().setX(-9)),
                fault(LANDING, test -> Gangways.add(test.marina, new Point(900, 900), new Point(905, 900))),
                fault("Gangway length", test -> test.marina.getSite().setLowWater(-3)),
                fault(
                        "Shore end over high water",
                        test -> test.gangway.setShoreLevel(0.5),
                        test -> test.marina.getSite().setHighWater(1)),
                fault(
                        "Gap to Gangway 1",
                        test -> test.gangway.getStart().setX(-12),
                        test -> test.gangway.getEnd().setX(5)),
                fault("Gangway length", test -> test.gangway.setShoreLevel(12.0)));
    }

    @ParameterizedTest
    @MethodSource("gangways")
    void aLooseOrShortGangwayFails(String check, Consumer<AbsurdMooringsTest> change) {
        change.accept(this);
        List.of(HAND, ENVELOPE).forEach(analysis -> assertFails(check, analysis, pier));
    }

    static Stream<Arguments> ships() {
        return Stream.of(
                fault(KEEL, test -> test.quay.getSite().setLowWater(-3)),
                fault(KEEL, test -> test.quay.getSurveys().get(0).setSoundings("30 0 1;100 0 1;100 50 1;30 50 1")),
                fault(WATER, test -> test.ship.setY(-20)),
                fault("Place at the fenders", test -> test.ship.setY(test.ship.getY() - 0.5)),
                fault("Place on deck", test -> test.ship.getLines().get(0).setAlong(90)),
                fault("Bollard over high water", test -> test.quay.getSite().setHighWater(6)),
                fault(
                        "Fendering",
                        test -> test.quay.getMarkups().clear(),
                        test -> test.quay.getFenders().clear()),
                fault(
                        "Fendering",
                        test -> test.quay
                                .getFenders()
                                .forEach(fender -> fender.setY(2 * test.ship.getY() - fender.getY()))),
                fault("Gap to Quay 1", test -> test.quay.getFenders().forEach(fender -> fender.setStiffness(5))),
                fault(
                        "Gap to Bollard 1",
                        test -> Positions.place(test.quay.getBollards().get(0), Point.of(test.ship))));
    }

    @ParameterizedTest
    @MethodSource("ships")
    void aShipThatCannotLieThereFails(String check, Consumer<AbsurdMooringsTest> change) {
        change.accept(this);
        List.of(EQUILIBRIUM, ENVELOPE).forEach(analysis -> assertFails(check, analysis, ship));
    }

    @Test
    void boatsOfTwoPiersMayNotOverlap() {
        FloatingStructure other = marina.getStructures().get(1);
        other.getPontoons().forEach(pontoon -> pontoon.setX(20));
        other.getLines().forEach(each -> each.getAnchor().setX(each.getAnchor().getX() - 36));
        assertFails("Gap to B-B1", ENVELOPE, pier);
        other.getLines().clear();
        assertFails("Gap to B-B1", ENVELOPE, pier);
    }

    @Test
    void aPierOnLongChainsRunsIntoItsBoats() {
        pier.getLines()
                .forEach(each -> each.setLength(MooringGeometry.length(each).orElseThrow() + 1));
        List.of(EQUILIBRIUM, ENVELOPE).forEach(analysis -> assertFails("Movement towards the sterns", analysis, pier));
    }

    @Test
    void aPierThatCanSwingFails() {
        pier.getLines().clear();
        pier.getRows().clear();
        Piles.add(marina, Point.of(pier.getPontoons().get(1))).setAcross(0);
        assertFails("Held against turning", EQUILIBRIUM, pier);
        Piles.add(marina, Point.of(pier.getPontoons().get(1)).plus(1, 1)).setAcross(0);
        assertFails("Held against turning", EQUILIBRIUM, pier);
        Piles.add(marina, Point.of(pier.getPontoons().get(0)));
        assertEquals(Verdict.PASSED, Analyses.run(EQUILIBRIUM, pier).verdict());
        pier.setJoints(JointKind.HINGED);
        List.of(EQUILIBRIUM, ENVELOPE).forEach(analysis -> assertFails("Swing", analysis, pier));
    }

    @Test
    void aPierThatLeavesItsGangwayBehindFailsWithNoLimitEntered() {
        pier.getRows().clear();
        pier.getLines().forEach(each -> each.setLength(17.0));
        assertFails("Gangway travel", ENVELOPE, pier);
    }

    @Test
    void aStartersPileAndBollardClearAHighFlood() {
        MooringLayout river = Harbours.water(5);
        river.getSite().setHighWater(7);
        assertTrue(Quays.addBollard(river, Point.ORIGIN).getLevel() > 7);
        FloatingStructure floating = Harbours.walkway(river, 0, 2);
        Harbours.pile(floating);
        assertEquals(Verdict.PASSED, Analyses.run(EQUILIBRIUM, floating).verdict());
    }

    @Test
    void aBowLineMustReachAndAGroundChainMustBeOrderedWhole() {
        berth.getBoatClass().setBowRopeLength(5);
        assertFails("Bow line length", HAND, pier);
        marina.getGroundChains().get(0).setOrderedLength(10.0);
        assertFails("Ordered length", "mooring.materials", marina);
    }

    @Test
    void aChainAsternOfItsBoatsHoldsNoBow() {
        double held = Analyses.run(HAND, pier).number("loadAcross");
        pier.getRows().get(0).setGroundChain(pier.getRows().get(1).getGroundChain());
        double astern = Analyses.run(HAND, pier).number("loadAcross");
        pier.getRows().get(0).setGroundChain(null);
        assertEquals(Analyses.run(HAND, pier).number("loadAcross"), astern);
        assertTrue(astern > 1.3 * held);
    }

    @Test
    void aLineMayBeMadeFastOnShoreAndAGangwayMayLeadAboardAShip() {
        line.getAnchor().setY(-1);
        line.getAnchor().setDepth(0);
        MooredVessel alongside = Quays.addVessel(marina, new Point(-200, 8), 0);
        Gangways.add(marina, new Point(-20, 0), Point.of(alongside));
        assertEquals(Verdict.PASSED, Analyses.run(HAND, pier).verdict());
    }

    @Test
    void whatCannotBeCheckedIsSaid() {
        quay.getSurveys().clear();
        quay.getMarkups().clear();
        quay.getSite().getWinds().remove(0);
        assertTrue(Analyses.run(EQUILIBRIUM, ship)
                .notChecked()
                .containsAll(List.of(
                        "The depth under hulls, where no survey covers the bed",
                        "Land, since the layout has no shore or quay",
                        "A full wind from N, since the site has none")));
    }

    /** A rock of 0.4 m, with the land inside. */
    private void islet(Point centre) {
        Markups.addOutline(
                marina,
                OutlineKind.SHORE,
                Stream.of(0, 90, 180, 270, 0)
                        .map(angle -> centre.plus(Point.polar(0.2, angle)))
                        .toList());
    }

    private void survey(String soundings) {
        Survey survey = Elements.create(Survey.class, "Bed");
        survey.setSoundings(soundings);
        marina.getSurveys().add(survey);
    }

    private static Arguments fault(String check, Consumer<AbsurdMooringsTest> change) {
        return Arguments.of(check, change);
    }

    private static Arguments fault(
            String check, Consumer<AbsurdMooringsTest> change, Consumer<AbsurdMooringsTest> more) {
        return fault(check, change.andThen(more));
    }

    private static void assertFails(String name, String analysis, Element subject) {
        Result result = Analyses.run(analysis, subject);
        List<String> failed = result.checks().stream()
                .filter(check -> !check.passed())
                .map(Check::name)
                .toList();
        assertTrue(failed.contains(name), () -> analysis + " fails only " + failed + ", not " + name);
    }
}
