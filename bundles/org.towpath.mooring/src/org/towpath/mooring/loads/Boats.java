package org.towpath.mooring.loads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.StepBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.mooring.formulas.BoatAreas;
import org.towpath.mooring.formulas.EqualSharing;
import org.towpath.mooring.formulas.Shielding;

/** The faces that boats show to the weather. */
public final class Boats {
    private Boats() {}

    /** Writes down the areas of each class of boat at a structure. */
    public static void describe(FloatingStructure structure, ResultBuilder result) {
        result.section("Boat areas");
        Elements.all(structure, Berth.class).stream()
                .map(Berth::getBoatClass)
                .distinct()
                .forEach(boat -> {
                    BoatAreas areas = areas(boat);
                    if (boat.getSideArea() == null) {
                        area(result, boat, "side above water", "A = 0.65 · L · (h − d)", areas.sideAbove());
                    }
                    if (boat.getFrontArea() == null) {
                        area(result, boat, "front above water", "A = 0.75 · B · (h − d)", areas.frontAbove());
                    }
                    if (MooringGeometry.layout(structure).getSite().getCurrentSpeed() > 0) {
                        area(result, boat, "side below water", "A_u = 0.78 · L · d", areas.sideBelow());
                        area(result, boat, "front below water", "A_u = 0.88 · B · d", areas.frontBelow());
                    }
                });
    }

    public static Exposure.Face side(Berth berth) {
        BoatClass boat = berth.getBoatClass();
        BoatAreas areas = areas(boat);
        return new Exposure.Face(
                "the side of one " + Names.of(boat),
                MooringGeometry.layout(berth).getSideWindCoefficient(),
                Objects.requireNonNullElse(boat.getSideArea(), areas.sideAbove()),
                areas.sideBelow(),
                boat.getLength(),
                row(berth).getWaveExposure());
    }

    public static Exposure.Face front(Berth berth) {
        BoatClass boat = berth.getBoatClass();
        BoatAreas areas = areas(boat);
        return new Exposure.Face(
                "the front of one " + Names.of(boat),
                MooringGeometry.layout(berth).getFrontWindCoefficient(),
                Objects.requireNonNullElse(boat.getFrontArea(), areas.frontAbove()),
                areas.frontBelow(),
                boat.getBeam(),
                row(berth).getWaveExposure());
    }

    /**
     * Where each boat's load acts, in m to the left of its pontoon's axis. With no bow mooring the structure holds the
     * whole boat, so that is its middle. With one it is the stern.
     */
    public static Map<Berth, Double> levers(FloatingStructure structure) {
        Map<Berth, Double> levers = new HashMap<>();
        for (Berth berth : Elements.all(structure, Berth.class)) {
            Point at = MooringGeometry.frame(berth)
                    .toSite(isBowMoored(berth) ? 0 : berth.getBoatClass().getLength() / 2, 0);
            levers.put(
                    berth, MooringGeometry.frame(berth.getPontoon()).toLocal(at).y());
        }
        return levers;
    }

    /** The boats with a bow mooring that have another lying opposite. */
    public static List<Berth> opposed(FloatingStructure structure) {
        List<Berth> berths = Elements.all(structure, Berth.class);
        return berths.stream()
                .filter(berth -> isBowMoored(berth) && berths.stream().anyMatch(other -> liesOpposite(berth, other)))
                .toList();
    }

    /** Whether a ground chain lies ahead of the boat to hold its bow. If not, the structure takes its whole load. */
    public static boolean isBowMoored(Berth berth) {
        return MooringGeometry.bowLine(berth)
                .filter(line -> EqualSharing.faces(lead(berth, line)))
                .isPresent();
    }

    /** The angle in plan between a boat and its bow line, in degrees. */
    public static double lead(Berth berth, MooringGeometry.BowLine line) {
        return Math.abs(Math.IEEEremainder(
                line.plan().vector().angle() - MooringGeometry.frame(berth).heading(), 360));
    }

    /** Whether a boat lies astern of another, near enough to be in its lee. */
    static boolean liesBehind(Berth berth, Berth other) {
        Point stern = MooringGeometry.frame(other)
                .toLocal(MooringGeometry.frame(berth).origin());
        return stern.x() < 0
                && Math.abs(stern.y())
                        <= (other.getWidth() + berth.getBoatClass().getBeam() / 2) / 2
                && Shielding.shelters(heightAboveWater(other), -stern.x());
    }

    private static boolean liesOpposite(Berth berth, Berth other) {
        return row(other) != row(berth)
                && liesBehind(berth, other)
                && MooringGeometry.frame(berth)
                                .axis()
                                .dot(MooringGeometry.frame(other).axis())
                        < 0;
    }

    static double heightAboveWater(Berth berth) {
        return berth.getBoatClass().getHeight() - berth.getBoatClass().getDraught();
    }

    static BerthRow row(Berth berth) {
        return (BerthRow) berth.eContainer();
    }

    private static BoatAreas areas(BoatClass boat) {
        if (boat.getHeight() <= boat.getDraught()) {
            throw new NoSolutionException(
                    "The height of " + Names.of(boat) + " is not above its draught. Height is measured from the keel.");
        }
        return new BoatAreas(boat.getLength(), boat.getBeam(), boat.getDraught(), boat.getHeight());
    }

    private static void area(ResultBuilder result, BoatClass boat, String what, String formula, double area) {
        StepBuilder step = result.step(Names.of(boat) + ": " + what, formula);
        if (formula.contains("L")) {
            step.with("L", boat.getLength(), "m");
        } else {
            step.with("B", boat.getBeam(), "m");
        }
        if (formula.contains("h")) {
            step.with("h", boat.getHeight(), "m");
        }
        step.with("d", boat.getDraught(), "m")
                .source(Sources.FITTED)
                .validFor("motor boats of 8 to 15 m")
                .gives(area, "m²");
    }
}
