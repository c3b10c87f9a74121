package org.towpath.ship.strength;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.towpath.analysis.Chart;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WebAndFlange;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.SectionProperties;
import org.towpath.ship.keys.StrengthKeys;

/** The whole section as a beam under its total moments. Heights are in metres above the base, stresses in N/mm². */
record HullGirder(SectionProperties properties, Moments moments) {
    static final String STRESS = "N/mm²";

    /** Tonnes in a metre of steel with a section of 1 cm². */
    private static final double STEEL = 7.85e-4;

    static SectionProperties measure(List<HullPlate> plates, HandCalculation working, ResultBuilder result) {
        Map<Element, List<SectionProperties.Part>> parts = new LinkedHashMap<>();
        double built = 0;
        for (HullPlate plate : plates) {
            Segment line = SectionGeometry.line(plate);
            parts.put(
                    plate,
                    List.of(SectionProperties.Part.strip(
                            SectionGeometry.count(plate), line, Materials.thickness(plate))));
            built += SectionGeometry.count(plate) * 10 * line.length() * plate.getThickness();
            for (Longitudinal member : plate.getMembers()) {
                int count = SectionGeometry.count(member);
                WebAndFlange size = Materials.size(member);
                parts.put(
                        member,
                        List.of(
                                SectionProperties.Part.strip(count, SectionGeometry.web(member), size.webThickness()),
                                SectionProperties.Part.strip(
                                        count, SectionGeometry.flange(member), size.flangeThickness())));
                built += count * WebAndFlange.of(member.getProfile()).area() / 100;
            }
        }
        SectionProperties whole = SectionProperties.of(
                parts.values().stream().flatMap(List::stream).toList());
        if (!(whole.inertia() > 0)) {
            throw new NoSolutionException("Corrosion leaves nothing of the section.");
        }
        tabulate(parts, whole, result);
        result.section("Section properties");
        HandCalculation beam = working.citing(StrengthSources.BEAM).let("A_built", built, "cm²");
        double plating = plates.stream()
                .flatMap(plate -> parts.get(plate).stream())
                .mapToDouble(part -> part.count() * part.area())
                .sum();
        double aboutBase = parts.values().stream()
                .flatMap(List::stream)
                .mapToDouble(part -> part.count() * (part.ownInertia() + part.area() * part.height() * part.height()))
                .sum();
        beam.let("A_plates", plating, "cm²")
                .let("A_members", Math.max(0, whole.area() - plating), "cm²")
                .let("I_base", aboutBase, "cm⁴");
        checkWeight(SectionGeometry.ship(plates.get(0)), STEEL * built, result);
        beam.value(
                StrengthKeys.STEEL_WEIGHT,
                "Weight of longitudinal steel",
                "w = 7.85 · A_built / 10000",
                STEEL * built,
                "t/m");
        beam.value("sectionArea", "Area of the section", "A = A_plates + A_members", whole.area(), "cm²");
        beam.let("Q", whole.area() * whole.neutralAxis(), "cm³");
        beam.value(
                StrengthKeys.NEUTRAL_AXIS,
                "Neutral axis above the base",
                "N = Q / (100 · A)",
                whole.neutralAxis() / 100,
                "m");
        beam.value("inertia", "Second moment of area", "I = I_base − A · (100 · N)²", whole.inertia(), "cm⁴");
        return whole;
    }

    /** The block coefficient allows for the finer ends. Frames, machinery and outfit would come on top. */
    private static void checkWeight(Ship ship, double perMetre, ResultBuilder result) {
        double steel = perMetre * ship.getLength() * ship.getBlockCoefficient();
        double light = VesselParticulars.of(ship).displacement() - ship.getCargoCapacity();
        if (light > 0 && steel > light) {
            result.check(StrengthKeys.STEEL_MASS, ship.getSection(), steel, light, "t");
        }
    }

    private static void tabulate(
            Map<Element, List<SectionProperties.Part>> parts, SectionProperties whole, ResultBuilder result) {
        TableBuilder table = result.table("section", "Members of the whole section")
                .element("name", "Member")
                .number("count", "Count", "", 0)
                .number("area", "Area of all", "cm²", 1)
                .number("height", "Centroid", "cm", 2)
                .number("moment", "First moment Q", "cm³", 0)
                .number("inertia", "About the neutral axis", "cm⁴", 0);
        parts.forEach((element, pieces) -> {
            SectionProperties own = SectionProperties.of(pieces);
            double lever = own.neutralAxis() - whole.neutralAxis();
            if (own.area() > 0) {
                table.row(
                        element,
                        pieces.get(0).count(),
                        own.area(),
                        own.neutralAxis(),
                        own.area() * own.neutralAxis(),
                        own.inertia() + own.area() * lever * lever);
            }
        });
    }

    static double top(HullPlate plate) {
        return Math.max(plate.getStartZ(), plate.getEndZ());
    }

    static double bottom(HullPlate plate) {
        return Math.min(plate.getStartZ(), plate.getEndZ());
    }

    /** Tension is positive. */
    double hogging(double z) {
        return properties.stress(moments.hogging(), 100 * z);
    }

    double sagging(double z) {
        return properties.stress(-moments.sagging(), 100 * z);
    }

    /** The greater stress of either sign. */
    double stress(double z) {
        return Math.max(Math.abs(hogging(z)), Math.abs(sagging(z)));
    }

    double compression(double z) {
        return Math.max(0, Math.max(-hogging(z), -sagging(z)));
    }

    /** The stress that the formulas for a plate and its members take: their own, or the one entered if that is greater. */
    double forScantlings(HullPlate plate, double z) {
        return Math.max(Objects.requireNonNullElse(Materials.section(plate).getScantlingStress(), 0.0), stress(z));
    }

    Step explainStress(String label, double z, HandCalculation working) {
        return working.citing(StrengthSources.BEAM)
                .let("z", z, "m")
                .step(label, "σ = 10⁵ · max(|M_TH|, |M_TS|) · |z − N| / I", stress(z), STRESS);
    }

    Step explainCompression(double z, HandCalculation working) {
        return working.citing(StrengthSources.BEAM)
                .let("z", z, "m")
                .step("compression", "σ_x = 10⁵ · max(M_TH · (N − z), M_TS · (z − N), 0) / I", compression(z), STRESS);
    }

    /** Writes out {@link #forScantlings}, as the symbol σ. */
    void explainForScantlings(HullPlate plate, double z, HandCalculation working) {
        if (forScantlings(plate, z) <= stress(z)) {
            explainStress("hull girder stress at the load", z, working);
        } else {
            working.let("σ", forScantlings(plate, z), STRESS);
        }
    }

    /** Checks the deck and the bottom in hogging and in sagging, and every other plate where it is furthest from the axis. */
    void check(List<HullPlate> plates, HandCalculation working, ResultBuilder result) {
        result.section("Hull girder stress");
        HullPlate deck = plates.stream()
                .max(Comparator.comparing((HullPlate plate) ->
                                plate.getRole() == PlateRole.DECK && 100 * top(plate) > properties.neutralAxis())
                        .thenComparingDouble(HullGirder::top))
                .orElseThrow();
        HullPlate keel = plates.stream()
                .min(Comparator.comparingDouble(HullGirder::bottom).thenComparingDouble(HullGirder::top))
                .orElseThrow();
        checkFibre("Deck", deck, top(deck), working.citing(StrengthSources.CORRECTED), result);
        checkFibre("Bottom", keel, bottom(keel), working.citing(StrengthSources.CORRECTED), result);
        for (HullPlate plate : plates) {
            double z = stress(top(plate)) > stress(bottom(plate)) ? top(plate) : bottom(plate);
            if (!(plate.equals(deck) && z == top(deck) || plate.equals(keel) && z == bottom(keel))) {
                result.check(
                        StrengthKeys.HULL_GIRDER_STRESS,
                        plate,
                        explainStress("hull girder stress", z, working.about(plate)),
                        Materials.allowedStress(plate));
            }
        }
        double[] heights = {bottom(keel), top(deck)};
        result.chart(
                        StrengthKeys.STRESS,
                        "Hull girder stress, tension positive",
                        new Chart.Axis("Stress", STRESS),
                        new Chart.Axis("Above the base", "m"))
                .keyed(StrengthKeys.Bending.HOGGING)
                .series(
                        "Hogging",
                        Chart.Kind.LINE,
                        Arrays.stream(heights).map(this::hogging).toArray(),
                        heights)
                .keyed(StrengthKeys.Bending.SAGGING)
                .series(
                        "Sagging",
                        Chart.Kind.LINE,
                        Arrays.stream(heights).map(this::sagging).toArray(),
                        heights);
    }

    private void checkFibre(String place, HullPlate plate, double z, HandCalculation working, ResultBuilder result) {
        String name = place.toLowerCase(Locale.ROOT);
        working.let("z", z, "m")
                .value(
                        "modulus" + place,
                        "Section modulus at the " + name,
                        "W = I / (100 · |z − N|)",
                        properties.modulus(100 * z),
                        "cm³");
        Step hogging =
                working.step(place + " stress in hogging", "σ = 1000 · |M_TH| / W", Math.abs(hogging(z)), STRESS);
        Step sagging =
                working.step(place + " stress in sagging", "σ = 1000 · |M_TS| / W", Math.abs(sagging(z)), STRESS);
        result.value("stress" + place + "Hogging", hogging);
        result.value("stress" + place + "Sagging", sagging);
        result.check(
                StrengthKeys.HULL_GIRDER_STRESS.named("Stress in hogging"),
                plate,
                hogging,
                Materials.allowedStress(plate));
        result.check(
                StrengthKeys.HULL_GIRDER_STRESS.named("Stress in sagging"),
                plate,
                sagging,
                Materials.allowedStress(plate));
    }
}
