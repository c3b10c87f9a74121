package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.formulas.Forces;
import org.towpath.mooring.formulas.Silhouette;
import org.towpath.mooring.loads.Exposure;
import org.towpath.mooring.loads.Sources;
import org.towpath.mooring.loads.StructureLoad;
import org.towpath.mooring.loads.Wind;

/** The wind, waves and current on a vessel at one draught. */
final class VesselLoads {
    final VesselParticulars particulars;
    final SideLoads sides;

    private final MooredVessel vessel;
    private final MooringLayout layout;

    VesselLoads(MooredVessel vessel, boolean light, List<Wind> winds, ResultBuilder result) {
        this.vessel = vessel;
        layout = MooringGeometry.layout(vessel);
        VesselParticulars loaded = VesselParticulars.of(vessel.getVessel());
        particulars = light ? loaded.loadedTo(0) : loaded;
        result.section((light ? "Loads on the light vessel" : "Loads on the vessel") + ", draught "
                + Numbers.display(particulars.draught(), "m"));
        List<StructureLoad> design = sides(winds, result);
        Point current = layout.getSite().getCurrentSpeed() == 0
                ? Point.ORIGIN
                : new Point(current(true, result), current(false, result));
        sides = new SideLoads(
                layout.getSite(),
                vessel.getHeading(),
                windHeight(vessel),
                design,
                some -> sides(some, result.aside()),
                current);
    }

    /** In m. The site's height is that of small boats, and counts only where it is the greater. */
    static double windHeight(MooredVessel vessel) {
        return Math.max(
                vessel.getWindHeight(), MooringGeometry.layout(vessel).getSite().getWindHeight());
    }

    /** The freeboard of the hull that is nearest to a point of the vessel. */
    double deck(Point local) {
        return freeboard(particulars.units().stream()
                .min(Comparator.comparingDouble(unit -> Math.hypot(
                        Math.max(0, Math.abs(local.x() - unit.centre().x()) - unit.length() / 2),
                        Math.max(0, Math.abs(local.y() - unit.centre().y()) - unit.beam() / 2))))
                .orElseThrow());
    }

    private List<StructureLoad> sides(List<Wind> winds, ResultBuilder working) {
        List<StructureLoad> loads = new ArrayList<>();
        List<String> names = List.of("the bow", "the port side", "the stern", "the starboard side");
        double[] areas = {windage(true, working), windage(false, working)};
        for (int quarter = 0; quarter < names.size(); quarter++) {
            boolean along = quarter % 2 == 0;
            Exposure.Face face = new Exposure.Face(
                    names.get(quarter),
                    along ? layout.getFrontWindCoefficient() : layout.getSideWindCoefficient(),
                    areas[quarter % 2],
                    0,
                    along ? particulars.beam() : particulars.length(),
                    vessel.getWaveExposure());
            Exposure worst = Exposure.worst(
                    layout,
                    winds,
                    vessel.getHeading() + 90 * quarter,
                    exposure -> exposure.force(face, working.aside()).outcome());
            loads.add(new StructureLoad(worst, along, worst.force(face, working)));
        }
        return loads;
    }

    private double windage(boolean along, ResultBuilder working) {
        double hull = area(along, VesselLoads::freeboard);
        double deck = along ? vessel.getDeckFrontArea() : vessel.getDeckSideArea();
        return working.step((along ? "Front" : "Side") + " area above water", "A = A_hull + A_deck")
                .with("A_hull", hull, "m²")
                .with("A_deck", deck, "m²")
                .source(Sources.DRAWING + ": the outline of the hulls at this draught")
                .gives(hull + deck, "m²")
                .outcome();
    }

    private double current(boolean along, ResultBuilder working) {
        Site site = layout.getSite();
        double angle = Math.IEEEremainder(
                MooringGeometry.planAngle(site, site.getCurrentDirection()) - vessel.getHeading(), 360);
        Point towards = Point.polar(1, angle);
        double area = area(along, VesselUnit::draught);
        double full = Forces.drag(layout.getCurrentCoefficient(), site.getWaterDensity(), site.getCurrentSpeed(), area);
        return 1000
                * working.step(
                                along ? "Current towards the bow" : "Current to port",
                                "F = C_c · ½ · ρ_w · u² · A_u · " + (along ? "cos" : "sin") + "(θ) / 1000")
                        .with("C_c", layout.getCurrentCoefficient())
                        .with("ρ_w", site.getWaterDensity(), "kg/m³")
                        .with("u", site.getCurrentSpeed(), "m/s")
                        .with("A_u", area, "m²")
                        .with("θ", angle, "°")
                        .source(Sources.REPORT + "; the resolving by θ is Towpath's own rule")
                        .gives(full * (along ? towards.x() : towards.y()), "kN")
                        .outcome();
    }

    private double area(boolean along, ToDoubleFunction<VesselUnit> height) {
        return new Silhouette(particulars.units().stream()
                        .map(unit -> {
                            Bounds box = unit.bounds();
                            return new Silhouette.Strip(
                                    along ? box.minY() : box.minX(),
                                    along ? box.maxY() : box.maxX(),
                                    height.applyAsDouble(unit));
                        })
                        .toList())
                .area();
    }

    private static double freeboard(VesselUnit unit) {
        return Math.max(0, unit.sideHeight() - unit.draught());
    }
}
