package org.towpath.ship.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.ship.Compartment;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.Buckling;
import org.towpath.ship.formulas.InlandHull;
import org.towpath.ship.formulas.Waves;

/** Checks a ship's midship section against yield, buckling, the rule scantlings and fatigue. */
public final class HullStrength implements Analysis<Ship> {
    @Override
    public boolean appliesTo(Ship ship) {
        return ship.getSection() != null;
    }

    @Override
    public void analyse(Ship ship, ResultBuilder result, Progress progress) {
        MidshipSection section = ship.getSection();
        result.warning(
                ship,
                "This is preliminary design, not class approval. The formulas come from a thesis that applies the Bureau Veritas inland rules of 2009, not from the rules themselves.");
        Cargoes.warnIfImpossible(ship, result);
        InlandHull hull = new InlandHull(
                ship.getLength(), ship.getBeam(), ship.getDepth(), ship.getDraught(), ship.getBlockCoefficient());
        if (hull.draught() > hull.depth()) {
            return;
        }
        HandCalculation working = new HandCalculation(result, StrengthSources.THESIS)
                .let("L", hull.length(), "m")
                .let("B", hull.breadth(), "m")
                .let("D", hull.depth(), "m")
                .let("T", hull.draught(), "m")
                .let("C_B", hull.block(), "")
                .let("g", Water.GRAVITY, "m/s²")
                .let("E", Buckling.YOUNG, HullGirder.STRESS);
        Moments still = Moments.inStillWater(ship, hull, working, result);
        Waves waves = Seaway.waves(section, hull, working, result);
        Moments moments = still.inWaves(section, waves, working, result);

        List<HullPlate> plates = SectionFaults.usablePlates(ship, result);
        HullGirder girder = new HullGirder(HullGirder.measure(plates, working, result), moments);
        girder.check(plates, working, result);
        Pressures pressures = new Pressures(Seaway.motions(section, waves, working, result));
        checkMembers(plates, girder, pressures, working, result);
        Fatigue.check(section, plates, girder, working.citing(StrengthSources.MINER), result);
        chartPressures(plates, pressures, hull, result);
        doubtAdoptedStress(section, plates, girder, result);
        new LeastMoments(section, hull, still)
                .check(
                        moments,
                        (least, aside) ->
                                checkUnder(new HullGirder(girder.properties(), least), plates, pressures, aside),
                        working,
                        result);
        if (section.getDeckLoad() == null && plates.stream().anyMatch(plate -> plate.getRole() == PlateRole.DECK)) {
            result.notChecked("A load on the deck, since none is given and the method has no least value");
        }
    }

    /** The checks that depend on the moments. */
    private static void checkUnder(
            HullGirder girder, List<HullPlate> plates, Pressures pressures, ResultBuilder result) {
        HandCalculation working = new HandCalculation(result, StrengthSources.THESIS);
        girder.check(plates, working, result);
        checkMembers(plates, girder, pressures, working, result);
        Fatigue.check(Materials.section(plates.get(0)), plates, girder, working, result);
    }

    private static void doubtAdoptedStress(
            MidshipSection section, List<HullPlate> plates, HullGirder girder, ResultBuilder result) {
        double greatest = plates.stream()
                .mapToDouble(plate -> Math.max(girder.stress(plate.getStartZ()), girder.stress(plate.getEndZ())))
                .max()
                .orElseThrow();
        if (section.getScantlingStress() != null && section.getScantlingStress() < greatest) {
            result.warning(
                    section,
                    "The stress entered for the scantlings is below the "
                            + Numbers.significant(greatest, 3) + " " + HullGirder.STRESS
                            + " that the section carries. Members that carry more are checked for their own.");
        }
    }

    private static void checkMembers(
            List<HullPlate> plates,
            HullGirder girder,
            Pressures pressures,
            HandCalculation working,
            ResultBuilder result) {
        Framing framing = new Framing(plates);
        PlateChecks plating = new PlateChecks(girder, pressures, framing, result);
        MemberChecks members = new MemberChecks(girder, pressures, framing, result);
        List<String> buckled = new ArrayList<>();
        for (HullPlate plate : plates) {
            if (plating.check(plate, working.about(plate))) {
                buckled.add(Names.of(plate));
            }
            if (framing.isStub(plate)) {
                result.note(
                        plate,
                        "It is too narrow to hold the plating that it stands on. Draw a stiffener or a girder for that.");
            }
            for (Longitudinal member : plate.getMembers()) {
                result.attempt(member, () -> members.check(member, working.about(member)));
            }
        }
        if (!buckled.isEmpty()) {
            result.warning(
                    Materials.section(plates.get(0)),
                    "Plating buckles: " + String.join(", ", buckled)
                            + ". Buckled plating sheds its load, so the real stresses are higher than those shown. Add longitudinal stiffeners, or thicken the plates.");
        }
    }

    private static void chartPressures(
            List<HullPlate> plates, Pressures pressures, InlandHull hull, ResultBuilder result) {
        double crest = hull.draught() + pressures.motions().waves().relativeMotion();
        double[] heights = {0, hull.draught(), Math.min(crest, hull.depth()), hull.depth()};
        result.value(
                "riverPressure",
                "River pressure on the bottom",
                pressures.river(0).pressure(),
                "kN/m²");
        ChartBuilder chart = result.chart(
                        "pressures",
                        "Pressures",
                        new Chart.Axis("Pressure", "kN/m²"),
                        new Chart.Axis("Above the base", "m"))
                .series(
                        "River",
                        Chart.Kind.LINE,
                        Arrays.stream(heights)
                                .map(z -> pressures.river(z).pressure())
                                .toArray(),
                        heights);
        double[] wall = IntStream.rangeClosed(0, 24)
                .mapToDouble(i -> hull.depth() * i / 24)
                .toArray();
        for (Compartment space : Materials.section(plates.get(0)).getCompartments()) {
            result.attempt(
                    space,
                    () -> chart.series(
                            Names.of(space),
                            Chart.Kind.LINE,
                            Arrays.stream(wall)
                                    .map(z -> pressures.within(space, z).pressure())
                                    .toArray(),
                            wall));
        }
    }
}
