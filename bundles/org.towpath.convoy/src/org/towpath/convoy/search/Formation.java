package org.towpath.convoy.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FleetPackage;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.RowAlignment;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.Loading;
import org.towpath.model.geometry.Notation;

/**
 * A pusher with barges in rows, not yet loaded.
 *
 * @param rows the types from the pusher forward
 */
public record Formation(PoweredType pusher, List<List<BargeType>> rows) {
    public Notation notation() {
        return new Notation(IntStream.range(0, rows.size())
                .mapToObj(i -> new Notation.Row(rows.get(i).size(), Arrangements.sternFirst(rows, i)))
                .toList());
    }

    /** Such as "Pinki with P+2+2". */
    public String name() {
        return Names.of(pusher) + " with " + notation();
    }

    /** Such as "3 × HP71700, 2 × DL81500". */
    public String barges() {
        return rows.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Names::of, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " × " + entry.getKey())
                .collect(Collectors.joining(", "));
    }

    /**
     * Adds it as a new convoy to any copy of the project that it was found in.
     *
     * @param cargo of a hull of each type, t
     */
    public Convoy addTo(Project project, ToDoubleFunction<HullType> cargo) {
        Convoy convoy = (Convoy) Creation.withDefaults(project, FleetPackage.Literals.CONVOY);
        convoy.setPusher(own(project, pusher, PoweredType.class));
        convoy.setShipCargo(load(pusher, cargo));
        for (int i = 0; i < rows.size(); i++) {
            List<BargeType> types = rows.get(i);
            BargeRow row = Formations.addRow(convoy, own(project, types.get(0), BargeType.class));
            types.stream().skip(1).forEach(type -> Formations.addBarge(row, own(project, type, BargeType.class)));
            for (int place = 0; place < types.size(); place++) {
                row.getBarges().get(place).setCargo(load(types.get(place), cargo));
                row.getBarges().get(place).setReversed(Arrangements.sternFirst(rows, i));
            }
        }
        // The longest barge of a row lies to port, and a centred row ahead may miss it.
        if (!ConvoyGeometry.loose(ConvoyGeometry.units(convoy)).isEmpty()) {
            convoy.getRows().forEach(row -> row.setAlignment(RowAlignment.PORT));
        }
        return convoy;
    }

    /** Null for a full load, as the model has it. Rounding up could break a limit on the draught. */
    private static Double load(HullType type, ToDoubleFunction<HullType> cargo) {
        double tonnes = cargo.applyAsDouble(type);
        return tonnes >= Loading.of(type).capacity() ? null : (Double) (Math.floor(1000 * tonnes + 1e-6) / 1000);
    }

    private static <T extends HullType> T own(Project project, T type, Class<T> kind) {
        return kind.cast(Elements.byId(project.getCatalogue(), type.getId())
                .orElseThrow(() -> new BadInputException(Names.of(type) + " is no longer in the project")));
    }
}
