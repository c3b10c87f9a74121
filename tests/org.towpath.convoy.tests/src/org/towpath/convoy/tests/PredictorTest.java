package org.towpath.convoy.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towpath.analysis.NoSolutionException;
import org.towpath.convoy.edit.BargeLoads;
import org.towpath.convoy.edit.Formations;
import org.towpath.convoy.formulas.Body;
import org.towpath.convoy.formulas.DragCoefficients;
import org.towpath.convoy.formulas.Drive;
import org.towpath.convoy.formulas.ErrorBand;
import org.towpath.convoy.formulas.ImmersedHull;
import org.towpath.convoy.formulas.Observation;
import org.towpath.convoy.formulas.PhysicalModel;
import org.towpath.convoy.formulas.Predictor;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.PredictionMethod;
import org.towpath.convoy.prediction.ReducedRun;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.fleet.VesselKind;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.testing.Examples;

class PredictorTest {
    private final Random random = new Random(3);
    private final Project project = Elements.newProject("Fleet");

    @Test
    void powerAndSpeedCloseAndRespectTheIdealPropeller() {
        for (int i = 0; i < 200; i++) {
            Powering powering = Powering.of(randomConvoy());
            Predictor predictor = powering.predictor(2.7 + 20 * Math.pow(random.nextDouble(), 3));
            double power = 20 + 4000 * random.nextDouble();
            double speed = predictor.speed(power);
            double thrust = predictor.thrust(speed, power);
            assertEquals(power, predictor.power(speed), 1e-8 * power);
            assertEquals(predictor.resistance(speed), thrust, 1e-8 * thrust);
            double loading = 1000 * thrust / (500 * powering.body().drive().discArea() * Math.pow(speed / 3.6, 2));
            assertTrue(thrust * speed / 3.6 / power < 2 / (1 + Math.sqrt(1 + loading)));
        }
    }

    @Test
    void moreLoadAndMoreBargesSlowItDown() {
        for (int i = 0; i < 200; i++) {
            Convoy convoy = randomConvoy();
            double depth = 2.7 + 10 * random.nextDouble();
            double before = speed(convoy, depth);
            Barge barge = any(Formations.barges(convoy));
            barge.setCargo((barge.getCargo() + barge.getType().getCapacity()) / 2);
            double heavier = speed(convoy, depth);
            assertTrue(heavier < before, "more load");
            if (random.nextBoolean()) {
                Formations.addBarge((BargeRow) barge.eContainer(), barge.getType());
            } else {
                Formations.addRow(convoy, barge.getType());
            }
            assertTrue(speed(convoy, depth) < heavier, "one more barge");
        }
    }

    @Test
    void lessWaterSlowsItDownWithNoKink() {
        Convoy convoy = Formations.add(project);
        for (int centimetres = 270; centimetres < 2000; centimetres += 2) {
            double depth = centimetres / 100.0;
            double below = speed(convoy, depth) - speed(convoy, depth - 0.02);
            double above = speed(convoy, depth + 0.02) - speed(convoy, depth);
            assertTrue(below > 0);
            assertEquals(1, above / below, 0.03);
        }
    }

    /** Two rows of two 70 × 10 × 2 m barges, summed by hand, in water too deep to matter. */
    @Test
    void resistanceIsFrictionPlusDrag() {
        ImmersedHull barge = new ImmersedHull(70, 10, 2, ImmersedHull.RAKE, ImmersedHull.RAKE);
        Body body = Body.of(
                Drive.pusher(new ImmersedHull(30, 9, 1.5, ImmersedHull.RAKE, ImmersedHull.RAKE), 2, 1.5),
                List.of(List.of(barge, barge), List.of(barge, barge)));
        double wetted = 4 * 700 + 4 * 140 + 270 + 90;
        double friction = 0.075 / Math.pow(Math.log10(3 * 170 / 1.14e-6) - 2, 2) + 0.0004;
        double drag = 0.01 * 40 + 0.03 * 40 + 0.02 * 280 + 0.2 * 13.5;
        assertEquals(
                4.5 * (friction * wetted + drag),
                new PhysicalModel(body, new DragCoefficients(0.03, 0.02, 0.2), 1e5, 1).resistance(10.8),
                1e-5);
    }

    @Test
    void couplingAsymmetricBargesHelps() {
        Convoy convoy = Formations.add(project);
        Formations.barges(convoy)
                .forEach(
                        barge -> Formations.replace(barge, Catalogues.preferred(project, BargeType.class, "JRB71300")));
        double plain = speed(convoy, 8);
        Formations.build(convoy, Notation.parse("P+(2+2)"));
        assertTrue(speed(convoy, 8) > plain);
        Formations.barges(convoy).forEach(Formations::reverse);
        assertTrue(speed(convoy, 8) < plain);
    }

    /** The search relies on this, since it tries the widest rows first and no other order. */
    @Test
    void theOrderOfTheRowsGainsNothing() {
        Convoy convoy = Formations.add(project);
        double[] speeds = Stream.of("P+3+3+1", "P+3+1+3", "P+1+3+3")
                .mapToDouble(notation -> {
                    Formations.build(convoy, Notation.parse(notation));
                    return speed(convoy, 8);
                })
                .toArray();
        assertArrayEquals(new double[] {speeds[0], speeds[0], speeds[0]}, speeds, 1e-9);
        Formations.barges(convoy)
                .forEach(
                        barge -> Formations.replace(barge, Catalogues.preferred(project, BargeType.class, "JRB71300")));
        Formations.build(convoy, Notation.parse("P+3+2+2"));
        double widestFirst = speed(convoy, 8);
        Formations.build(convoy, Notation.parse("P+(2+2)+3"));
        assertWithinPercent(widestFirst, speed(convoy, 8), 1);
    }

    @Test
    void theBandHoldsNineTrialRunsInTen() {
        List<Observation> runs = Elements.all(Examples.load("danube-trials"), Trial.class).stream()
                .flatMap(trial -> ReducedRun.observations(trial).stream())
                .toList();
        assertEquals(62, runs.size());
        long within = runs.stream()
                .filter(run -> 100
                                * Math.abs(PredictionMethod.PHYSICAL
                                                        .predictor(run.body(), run.depth())
                                                        .speed(run.power())
                                                / run.speed()
                                        - 1)
                        <= ErrorBand.PHYSICAL.speed90())
                .count();
        assertTrue(within >= 0.9 * runs.size());
    }

    @ParameterizedTest
    @EnumSource(VesselKind.class)
    void aPlainVesselIsFasterEmptyAndRefusesToRunAground(VesselKind kind) {
        Vessel vessel = Creation.create(project, Vessel.class);
        vessel.setKind(kind);
        Powering laden = Powering.of(vessel);
        assertTrue(Powering.of(vessel, VesselParticulars.of(vessel).loadedTo(0))
                        .atPower(8, 300)
                        .speed()
                > laden.atPower(8, 300).speed());
        assertEquals(0.255 * 300, laden.atPower(8, 300).fuel(), 1e-9);
        assertEquals(0, laden.atSpeed(8, 0).power());
        assertThrows(NoSolutionException.class, () -> laden.atPower(2.5, 300));
    }

    private static double speed(Convoy convoy, double depth) {
        return Powering.of(convoy).predictor(depth).speed(700);
    }

    private Convoy randomConvoy() {
        project.getDesigns().clear();
        Convoy convoy = Formations.add(project);
        Formations.setPusher(convoy, any(Catalogues.builtIn(PusherType.class)));
        Formations.build(
                convoy,
                Notation.parse("P"
                        + random.ints(1 + random.nextInt(4), 1, 5)
                                .mapToObj(abreast -> "+" + abreast)
                                .collect(Collectors.joining())));
        for (Barge barge : Formations.barges(convoy)) {
            Formations.replace(barge, any(Catalogues.builtIn(BargeType.class)));
            BargeLoads.setPercent(barge, 95 * random.nextDouble());
        }
        return convoy;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
