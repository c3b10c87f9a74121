package org.towpath.convoy.performance;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.convoy.prediction.Citations;
import org.towpath.convoy.prediction.Units;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.MotorShipType;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.Loading;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;

/** Lists the hulls of a convoy with their loads, and finds what it lacks. */
final class FormationChecks {
    private final Convoy convoy;
    private final VesselParticulars vessel;
    private final ResultBuilder result;

    FormationChecks(Convoy convoy, VesselParticulars vessel, ResultBuilder result) {
        this.convoy = convoy;
        this.vessel = vessel;
        this.result = result;
    }

    /** Adds the figures and the faults, and says whether a speed can be worked out in spite of them. */
    boolean canSail() {
        boolean pushed = convoy.getPusher() != null;
        boolean carries = !convoy.getRows().isEmpty() || convoy.getPusher() instanceof MotorShipType;
        if (!pushed) {
            result.error(convoy, Names.of(convoy) + " has no pusher.");
        }
        if (!carries) {
            result.error(convoy, Names.of(convoy) + " has no barges.");
        }
        if (pushed
                && convoy.getShipCargo() != null
                && convoy.getShipCargo() > 0
                && Loading.of(convoy.getPusher()).capacity() == 0) {
            result.warning(
                    convoy, Names.of(convoy.getPusher()) + " has no hold, so the ship's own cargo is not counted.");
        }
        if (vessel.isEmpty()) {
            return false;
        }
        Cargoes.warnIfImpossible(convoy, result);
        figures();
        loads();
        return pushed && carries;
    }

    private void figures() {
        result.value("cargo", "Cargo", vessel.cargo(), "t");
        result.value("length", "Length overall", vessel.length(), "m");
        result.value("beam", "Beam overall", vessel.beam(), "m");
        result.value("draught", "Greatest draught", vessel.draught(), "m");
        result.value("displacement", "Displacement, with the pusher", vessel.displacement(), "t");
    }

    private void loads() {
        result.section("Loading");
        TableBuilder table = result.table("hulls", "Hulls of " + Notation.of(convoy))
                .element("name", "Hull")
                .text("type", "Type")
                .number("cargo", "Cargo", "t", 1)
                .number("load", "Load", "%", 0)
                .number("draught", "Draught", "m", 3)
                .number("clearance", "Under the keel", "m", 2);
        Set<List<Object>> worked = new HashSet<>();
        for (VesselUnit unit : vessel.units()) {
            HullType type = unit.element() instanceof Barge barge ? barge.getType() : convoy.getPusher();
            Units.requireSound(type);

            double capacity = unit.loading().capacity();
            table.row(
                    unit.element() instanceof Barge ? unit.element() : type,
                    Names.of(type),
                    unit.cargo(),
                    capacity > 0 ? (Double) (100 * unit.cargo() / capacity) : null,
                    unit.draught(),
                    convoy.getDepth() - unit.draught());
            if (capacity > 0 && worked.add(List.of(type, unit.cargo()))) {
                result.step(
                                "Draught of " + Names.of(type) + " with " + Numbers.display(unit.cargo(), "t"),
                                "T = T_r − (Q_r − Q) · (T_r − T_0) / Q_r")
                        .with("T_r", type.getMaxDraught(), "m")
                        .with("Q_r", capacity, "t")
                        .with("Q", unit.cargo(), "t")
                        .with("T_0", type.getLightDraught(), "m")
                        .source(Citations.equation("7.13"))
                        .validFor("light to full draught")
                        .gives(unit.draught(), "m");
            }
        }
        List<List<VesselUnit>> rows = ConvoyGeometry.rows(convoy);
        if (convoy.getPusher() != null && !rows.isEmpty()) {
            meanDraught(rows);
        }
    }

    private void meanDraught(List<List<VesselUnit>> rows) {
        double barges = rows.stream()
                .mapToDouble(row -> row.stream()
                        .mapToDouble(VesselUnit::waterlineLength)
                        .max()
                        .orElseThrow())
                .sum();
        double draught = rows.stream()
                .flatMap(List::stream)
                .mapToDouble(VesselUnit::draught)
                .average()
                .orElseThrow();
        VesselUnit pusher = vessel.units().get(0);
        double length = barges + pusher.waterlineLength();
        result.value("bargeLength", "Waterline length of the barges", barges, "m");
        result.value(
                "meanDraught",
                result.step("Mean draught of the unit", "T_m = T · (1 + L_p / L · (T_p / T − 1))")
                        .with("T", draught, "m")
                        .with("L_p", pusher.waterlineLength(), "m")
                        .with("L", length, "m")
                        .with("T_p", pusher.draught(), "m")
                        .source(Citations.equation("7.12") + ", with L taken to include the pusher")
                        .gives(draught + pusher.waterlineLength() / length * (pusher.draught() - draught), "m"));
    }
}
