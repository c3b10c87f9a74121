package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertNoErrors;
import static org.towpath.testing.ResultAssertions.assertNoFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.cell;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.table;
import static org.towpath.testing.ResultAssertions.value;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.prediction.Powering;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Parts;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.ship.Ship;
import org.towpath.model.waterway.Bend;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.GateGap;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Waterway;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;
import org.towpath.waterway.formulas.ClassEnvelope;
import org.towpath.waterway.formulas.EngineEmissions;
import org.towpath.waterway.formulas.SpeedPlan;

class RouteTest {
    private final Project rivers = Examples.load("croatian-rivers");
    private final Project summit = Examples.load("summit-canal");

    private Result passage() {
        return Analyses.run("route.passage", summit, "Summit canal");
    }

    private Result voyage() {
        return Analyses.run("route.voyage", summit, "Summit canal");
    }

    @Test
    void aHighUpperSillStopsThePassageAndTheVoyage() {
        Lock lock = Elements.all(summit, Lock.class).get(1);
        GateGap gap = Elements.create(GateGap.class, "");
        gap.setSillHeight(6.5);
        lock.setFilling(gap);
        assertEquals(
                3.6 + 4 - 6.5, check(passage(), "Depth on the sill", "Old lock").capacity(), 1e-9);
        assertValue(1.1 - 0.3, passage(), "greatestDraught", 1e-9);
        assertFalse(check(voyage(), "Depth on the sill, going up", "Old lock").passed());
    }

    @Test
    void aVoyageStopsAtATightBendAndKeepsItsMarginInALock() {
        Examples.set(summit, "Mill bend", "radius", 50);
        Examples.set(summit, "Old chamber", "depth", 2.51);
        assertFinding(voyage(), Finding.Severity.ERROR, "too long for this bend");
        assertFalse(check(voyage(), "Depth on the sill, going up", "Old lock").passed());
    }

    @Test
    void anEmptyBargeDoesNotLessenALadenOnesSquat() {
        Examples.set(summit, "River", "bottomWidth", 150);
        double laden = check(passage(), "Depth", "River").demand();
        double squat = ResultAssertions.step(passage(), "River: squat").outcome();
        Examples.set(summit, "B2", "cargo", 0);
        assertEquals(squat, ResultAssertions.step(passage(), "River: squat").outcome(), 1e-9);
        assertEquals(laden, check(passage(), "Depth", "River").demand(), 1e-9);
    }

    @Test
    void theCroatianLengthsComeFromTheMarks() {
        List<Result> results = Elements.all(rivers, Waterway.class).stream()
                .map(river -> Analyses.run("route.passage", river))
                .toList();
        assertEquals(
                804.7,
                results.stream().mapToDouble(result -> value(result, "length")).sum(),
                0.06);
        assertEquals(
                286.9,
                results.stream()
                        .mapToDouble(result -> value(result, "internationalLength"))
                        .sum(),
                0.06);
        assertEquals(
                12,
                Elements.all(rivers, Reach.class).stream()
                        .filter(reach -> reach.getAssumptions().contains("Depths"))
                        .count());
        assertTrue(Elements.all(rivers, Bridge.class).stream()
                .noneMatch(bridge -> bridge.getAssumptions().isBlank()));
    }

    @Test
    void classesLayersAndRegimes() {
        assertEquals("II", ClassEnvelope.around(39, 5.09).orElseThrow().waterwayClass());
        assertEquals("Va", ClassEnvelope.around(72.2, 10.2).orElseThrow().waterwayClass());
        assertEquals("VIc", ClassEnvelope.around(200, 3 * 11.4).orElseThrow().waterwayClass());
        assertFalse(ClassEnvelope.of("VIa").get(0).holds(185, 11.4));
        assertEquals(
                List.of(0, 2, 2, 3, 4),
                Stream.of(5.2, 5.25, 6.99, 7.0, 9.1)
                        .map(ClassEnvelope::containerLayers)
                        .toList());
        assertEquals(0.665, Water.froude(15 / 3.6, 4), 0.0005);
        assertEquals(
                List.of("subcritical", "steep wave resistance", "critical", "supercritical"),
                Stream.of(15, 17, 22, 23)
                        .map(speed -> Water.regime(Water.froude(speed / 3.6, 4)))
                        .toList());
        assertEquals(
                List.of(10.8, 9.4, 2.9, 2.4),
                List.of(
                        EngineEmissions.of(1974, 500).nitrogenOxides(),
                        EngineEmissions.of(2002, 500).nitrogenOxides(),
                        EngineEmissions.of(2020, 299).nitrogenOxides(),
                        EngineEmissions.of(2020, 300).nitrogenOxides()));
    }

    @Test
    void theBottleneckTheSplitAndTheBend() {
        Result result = passage();
        assertEquals(
                List.of("Rail bridge"),
                result.checks().stream()
                        .filter(check -> !check.passed())
                        .map(check -> check.element().name())
                        .toList());
        assertEquals(6.6, number(result, "bottleneck", "Rail bridge", "demand"), 1e-9);
        assertEquals(2, number(result, "splits", "Old lock", "parts"));
        assertEquals(
                22 + 0.30 * 184.27 * 184.27 / 900,
                check(result, "Width in the bend").demand(),
                1e-6);
        assertValue(2, result, "containerLayers", 0);
        Examples.set(summit, "Old chamber", "length", 100);
        assertFalse(check(passage(), "Chamber length", "Old lock").passed());
        assertFinding(voyage(), Finding.Severity.ERROR, "larger than every chamber");
    }

    @Test
    void theGreatestLoadJustClearsTheShallowestReach() {
        Result result = Analyses.run("route.passage", rivers, "Sava");
        double draught = value(result, "greatestDraught");
        assertValue(1350 * (draught - 0.7) / (2.5 - 0.7), result, "greatestLoad", 1e-6);
        assertFinding(result, Finding.Severity.WARNING, "larger than class III");
        Examples.set(rivers, "Europaschiff", "draught", draught);
        assertEquals(
                1.8,
                check(Analyses.run("route.passage", rivers, "Sava"), "Depth", "Sisak–Rugvica")
                        .demand(),
                1e-6);
    }

    @Test
    void aVoyageAtOneSpeedAddsUpByHand() {
        Examples.find(rivers, Waterway.class, "Danube")
                .setDesignVessel(Examples.find(rivers, Vessel.class, "Europaschiff"));
        Examples.set(rivers, "Danube", "cruisingSpeed", 15);
        Examples.set(rivers, "Ilok–Batina", "current", 4);
        Examples.set(rivers, "Ilok–Batina", "endKm", 1433.001);
        Result result = Analyses.run("route.voyage", rivers, "Danube");
        assertValue(137.5 / 11, result, "upstreamTime", 1e-6);
        assertValue(137.5 / 19, result, "downstreamTime", 1e-6);
        assertValue(185_625, result, "transportWork", 0.01);
        assertWithinPercent(3.174 * value(result, "fuel") / 1000, value(result, "carbonDioxide"), 0.02);
        assertWithinPercent(2.637 * value(result, "fuelVolume") / 1000, value(result, "carbonDioxide"), 0.02);
        assertValue(220 * (137.5 / 11 + 137.5 / 19 + 48) + 0.9 * value(result, "fuel"), result, "cost", 0.01);
        assertEquals(79_819, number(result, "modes", "Ship, international, 1,250 t", "energy"), 0.5);
        assertEquals(5.85, number(result, "modes", "Ship, international, 1,250 t", "carbonDioxide"), 0.005);
        assertEquals(19.05, number(result, "modes", "Truck and trailer, 25 t", "carbonDioxide"), 0.005);
        assertEquals(0.44, number(result, "modes", "Full truck, 25 t", "intensity"), 0.005);
        assertNull(cell(result, "modes", "Electric train, 1,000 t", "carbonDioxide"));
        assertValue(54, result, "trucks", 0);
        Examples.set(rivers, "Ilok–Batina", "bottomWidth", 5000);
        assertWithinPercent(
                Powering.of(Examples.find(rivers, Vessel.class, "Europaschiff"))
                                .atSpeed(6, 15)
                                .fuel()
                        * 137.5
                        / 11,
                value(Analyses.run("route.voyage", rivers, "Danube"), "upstreamFuel"),
                1e-6);
    }

    @Test
    void locksAddTheirWaitAndTheirParts() {
        Result result = voyage();
        double lockage = (value(Analyses.run("lock.filling", summit, "Old lock"), "fillingTime") + 240 + 660) / 3600;
        // With no traffic, the chamber is open to the wrong side every other time.
        assertEquals((lockage - 660 / 3600.0) / 2, number(result, "upstreamLocks", "Old lock", "wait"), 1e-6);
        assertEquals(3 * lockage + 0.5, number(result, "upstreamLocks", "Old lock", "passing"), 1e-6);
        assertValue(12, result, "upstreamThriftyTime", 1e-6);
        assertTrue(value(result, "upstreamThriftyFuel") < value(result, "upstreamFuel"));
    }

    /** The simulation shares no formula with the voyage's estimate. The convoy fills a chamber, so vessels go singly. */
    @ParameterizedTest
    @CsvSource({
        "1,50,0.02,4",
        "1,70,0.02,6",
        "2,60,0.02,6",
        "1,100,0.3,3",
        "1,50,0.3,12",
        "1,50,0.6,12",
        "2,50,0.3,25",
        "2,50,0.6,25"
    })
    void theWaitAtALockFollowsItsSimulation(int chambers, double upbound, double utilisation, double percent) {
        Lock lock = Examples.find(summit, Lock.class, "Twin lock");
        LockTraffic traffic = lock.getTraffic();
        traffic.getFleet().clear();
        lock.getChambers().subList(1, lock.getChambers().size()).clear();
        if (chambers == 2) {
            lock.getChambers().add(Parts.copy(lock.getChambers().get(0)));
        }
        traffic.setUpboundShare(upbound);
        traffic.setReplications(4);
        traffic.setMonthlyCargo(
                traffic.getMonthlyCargo() * utilisation / value(Analyses.run("lock.capacity", lock), "utilisation"));
        Result simulated = Analyses.run("lock.traffic", lock);
        assertWithinPercent(
                value(simulated, "upboundWait") / 60, number(voyage(), "upstreamLocks", "Twin lock", "wait"), percent);
        if (upbound < 100) {
            assertWithinPercent(
                    value(simulated, "downboundWait") / 60,
                    number(voyage(), "downstreamLocks", "Twin lock", "wait"),
                    percent);
        }
        assertWithinPercent(
                value(simulated, "meanWait") / 60,
                value(Analyses.run("lock.capacity", lock), "waitWithEmptyTurns"),
                percent);
    }

    /** One-way traffic of convoys in two parts is an M/D/1 queue whose service is three lockages. */
    @Test
    void aLocksOwnTrafficThatMustBeSplitDelaysTheVoyageAndDoesNotStopIt() {
        Lock lock = Examples.find(summit, Lock.class, "Old lock");
        lock.setDesignVessel(Examples.find(summit, Convoy.class, "Canal convoy"));
        LockTraffic traffic = Elements.create(LockTraffic.class, null);
        lock.setTraffic(traffic);
        traffic.setUpboundShare(100);
        traffic.setLevellingTime(660.0);
        traffic.setLockageTime(1.0);
        traffic.setMonthlyCargo(
                4 * 25 * VesselParticulars.of(lock.getDesignVessel()).cargo());
        Result result = voyage();
        assertNoErrors(result);
        assertFinding(result, Finding.Severity.WARNING, "In the lock's own traffic");
        assertEquals(0.5 / (1 - 0.5) / 2 * 3 + 0.25, number(result, "upstreamLocks", "Old lock", "wait"), 1e-9);
        lock.setDesignVessel(null);
        assertEquals(0.25, number(voyage(), "upstreamLocks", "Old lock", "wait"), 1e-9);
        assertFinding(voyage(), Finding.Severity.WARNING, "no queue is counted");
    }

    @Test
    void theGreatestLoadAllowsForBanksAndBends() {
        Examples.set(summit, "Rail bridge", "clearance", 7);
        Examples.set(summit, "River", "current", 0);
        Examples.set(summit, "River", "bottomWidth", 13);
        Examples.set(summit, "River", "bankSlope", 3);
        Examples.set(summit, "River", "lowDepth", 3.5);
        Waterway waterway = Examples.find(summit, Waterway.class, "Summit canal");
        waterway.getLandmarks().removeIf(Bend.class::isInstance);
        // Two beams are 22 m, which the banks give 1.5 m above the bed.
        assertValue(2, passage(), "greatestDraught", 1e-9);
        Bend bend = Elements.create(Bend.class, "Bend");
        bend.setKilometre(5);
        bend.setRadius(0.30 * 184.27 * 184.27 / 0.6);
        waterway.getLandmarks().add(bend);
        assertValue(1.9, passage(), "greatestDraught", 1e-6);
    }

    @Test
    void aVesselThatCannotFloatItsCargoIsNotPassedInSilence() {
        assertNoFinding(Analyses.run("route.voyage", rivers, "Sava"), "displaces");
        Examples.set(rivers, "Europaschiff", "length", 50);
        assertFinding(
                Analyses.run("route.voyage", rivers, "Sava"), Finding.Severity.WARNING, "that the vessel displaces");
        Examples.set(summit, "Standard barge", "displacement", 1000);
        assertFinding(
                Analyses.run("canal.resistance", summit, "Summit section"),
                Finding.Severity.ERROR,
                "is not above its capacity");
    }

    @Test
    void aShortFastVesselIsWarnedOfItsOwnWave() {
        Examples.find(rivers, Waterway.class, "Danube")
                .setDesignVessel(Examples.find(rivers, Vessel.class, "Europaschiff"));
        Examples.set(rivers, "Danube", "cruisingSpeed", 18);
        assertNoFinding(Analyses.run("route.voyage", rivers, "Danube"), "length Froude");
        Examples.set(rivers, "Europaschiff", "length", 25);
        Examples.set(rivers, "Europaschiff", "cargoCapacity", 300);
        assertFinding(
                Analyses.run("route.voyage", rivers, "Danube"),
                Finding.Severity.WARNING,
                "length Froude number is 0.32");
    }

    @Test
    void aShipThatWasDrawnForItsStrengthSailsLikeAnyVessel() {
        Ship tanker = Examples.find(Examples.load("sava-tanker"), Ship.class, "Sava tanker");
        rivers.getCatalogue()
                .getEntries()
                .addAll(List.copyOf(Elements.project(tanker).getCatalogue().getEntries()));
        rivers.getDesigns().add(tanker);
        Examples.find(rivers, Waterway.class, "Danube").setDesignVessel(tanker);
        Result result = Analyses.run("route.voyage", rivers, "Danube");
        assertNoErrors(result);
        assertValue(tanker.getCargoCapacity() * value(result, "distance"), result, "transportWork", 1e-6);
    }

    /** With fuel k · v³ an hour in still water, the best speeds go as 1 / ∛k; against a current c alone the best is 1.5 · c. */
    @Test
    void theSpeedsThatBurnLeastFollowTheClosedForms() {
        double[] speeds = SpeedPlan.leastFuel(
                List.of(
                        new SpeedPlan.Stretch(100, 0, 4, 20, v -> v * v * v),
                        new SpeedPlan.Stretch(100, 0, 4, 20, v -> 8 * v * v * v)),
                25);
        assertArrayEquals(new double[] {12, 6}, speeds, 0.02);
        assertEquals(
                9, SpeedPlan.leastFuel(List.of(new SpeedPlan.Stretch(100, 6, 6.1, 20, v -> v * v * v)), 1000)[0], 0.05);
        assertArrayEquals(
                new double[] {10, 100 / 15.0},
                SpeedPlan.leastFuel(
                        List.of(
                                new SpeedPlan.Stretch(100, 0, 4, 10, v -> v * v * v),
                                new SpeedPlan.Stretch(100, 0, 4, 20, v -> 8 * v * v * v)),
                        25),
                1e-6);
    }

    @Test
    void kilometresMayCountEitherWay() {
        Result before = voyage();
        Waterway waterway = Examples.find(summit, Waterway.class, "Summit canal");
        waterway.setCountsUpstream(false);
        waterway.getReaches().forEach(reach -> {
            reach.setStartKm(100 - reach.getStartKm());
            reach.setEndKm(100 - reach.getEndKm());
        });
        waterway.getLandmarks().forEach(landmark -> landmark.setKilometre(100 - landmark.getKilometre()));
        Result after = voyage();
        before.values().forEach(value -> assertValue(value.number(), after, value.key(), 1e-6));
        assertEquals(
                table(before, "upstream").cells("name"),
                table(after, "upstream").cells("name"));
    }

    @ParameterizedTest
    @CsvSource({
        "River,endKm,21,gap after River",
        "River,endKm,23,overlaps River",
        "River,current,20,as fast as the vessel or faster",
        "Summit section,depth,2.4,aground",
        "River,meanDepth,1,do not rise",
        "Farm bridge,kilometre,99,on no reach",
        "Farm bridge,clearance,4,too high",
        "Twin lock,monthlyCargo,9000000,more traffic than capacity"
    })
    void badInputStopsTheVoyageWithItsCause(String name, String attribute, double value, String cause) {
        Examples.set(summit, name, attribute, value);
        Result result = voyage();
        assertFinding(result, Finding.Severity.ERROR, cause);
        assertTrue(result.value("cost").isEmpty());
    }
}
