package org.towpath.mooring.edit;

import java.util.Comparator;
import java.util.List;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.edit.Deletion;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Parts;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;

/** Keeps the boats along one edge in one row, since a row is what shields and loads as a whole. */
final class Rows {
    private static final List<String> COMPASS = List.of("north", "east", "south", "west");

    private Rows() {}

    static BerthRow of(Berth berth) {
        return (BerthRow) berth.eContainer();
    }

    /** The row with the boat nearest to a station of an edge, or else a new, empty one. */
    static BerthRow at(PierEdge edge, double station, FreshNames names) {
        return Elements.all(edge.structure(), Berth.class).stream()
                .filter(edge::holds)
                .min(Comparator.comparingDouble(berth -> Math.abs(edge.station(Berths.stern(berth)) - station)))
                .map(Rows::of)
                .orElseGet(() -> add(edge, Elements.create(BerthRow.class, ""), names));
    }

    /** Moves a berth whose pontoon has changed structure to a row there that has the same inputs as its old one. */
    static void carryOver(Berth berth, FreshNames names) {
        BerthRow old = of(berth);
        PierEdge edge = new PierEdge(berth.getPontoon(), berth.getSide());
        BerthRow row = edge.structure().getRows().stream()
                .filter(other -> other.getWaveExposure() == old.getWaveExposure()
                        && other.getSternGap() == old.getSternGap()
                        && other.getGroundChain() == old.getGroundChain()
                        && other.getBerths().stream().anyMatch(edge::holds))
                .findFirst()
                .orElseGet(() -> add(edge, Parts.shell(old, BerthRow.class), names));
        put(berth, row);
    }

    /** A row that loses its last berth goes. */
    static void put(Berth berth, BerthRow row) {
        BerthRow old = of(berth);
        if (old != row) {
            row.getBerths().add(berth);
            if (old != null && old.getBerths().isEmpty()) {
                Deletion.delete(List.of(old));
            }
        }
    }

    private static BerthRow add(PierEdge edge, BerthRow row, FreshNames names) {
        FloatingStructure structure = edge.structure();
        double bearing = 90 + Layouts.of(structure).getSite().getBearingOfY() - edge.outward();
        String facing = COMPASS.get(Math.floorMod(Math.round(bearing / 90), COMPASS.size()));
        row.setName(names.like(Names.of(structure) + " " + facing));
        structure.getRows().add(row);
        return row;
    }
}
