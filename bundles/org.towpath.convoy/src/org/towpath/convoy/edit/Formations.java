package org.towpath.convoy.edit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeHull;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FleetPackage;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.fleet.RowAlignment;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselUnit;

/** Builds and rearranges a convoy. Points are in the axes of {@link ConvoyGeometry}. */
public final class Formations {
    private static final String USUAL_PUSHER = "Pinki";
    private static final String USUAL_BARGE = "HP71700";

    private Formations() {}

    /** A new convoy of a pusher and four full barges. */
    public static Convoy add(Project project) {
        Convoy convoy = (Convoy) Creation.withDefaults(project, FleetPackage.Literals.CONVOY);
        convoy.setPusher(usualPusher(project));
        build(convoy, Notation.parse("P+2+2"));
        return convoy;
    }

    public static PoweredType usualPusher(Project project) {
        return Catalogues.preferred(project, PusherType.class, USUAL_PUSHER);
    }

    public static BargeType usualBarge(Project project) {
        return Catalogues.preferred(project, BargeType.class, USUAL_BARGE);
    }

    /** The type of the foremost barge, if there is one. */
    public static BargeType usualBarge(Convoy convoy) {
        List<Barge> barges = barges(convoy);
        BargeType last = barges.isEmpty() ? null : barges.get(barges.size() - 1).getType();
        return last == null ? usualBarge(Elements.project(convoy)) : last;
    }

    public static List<Barge> barges(Element within) {
        return Elements.all(within, Barge.class);
    }

    public static void setPusher(Convoy convoy, PoweredType type) {
        convoy.setPusher(Catalogues.use(Elements.project(convoy), type));
        convoy.setEnginesRunning(null);
        convoy.setShipCargo(null);
    }

    /** A new front row of one full barge. */
    public static BargeRow addRow(Convoy convoy, BargeType type) {
        BargeRow row = insertRow(convoy, convoy.getRows().size());
        addBarge(row, type);
        return row;
    }

    /** A new front row with the barges and loads of the foremost, or else of one usual barge. */
    public static BargeRow repeatRow(Convoy convoy) {
        List<Barge> barges = barges(convoy);
        if (barges.isEmpty()) {
            return addRow(convoy, usualBarge(convoy));
        }
        BargeRow foremost = row(barges.get(barges.size() - 1));
        BargeRow row = insertRow(convoy, convoy.getRows().size());
        row.setAlignment(foremost.getAlignment());
        foremost.getBarges()
                .forEach(like -> addBarge(row, Objects.requireNonNullElseGet(like.getType(), () -> usualBarge(convoy)))
                        .setCargo(like.getCargo()));
        return row;
    }

    /** A full barge on the starboard side of a row, lying the same way as its neighbour. */
    public static Barge addBarge(BargeRow row, BargeType type) {
        Barge barge = newBarge(row, type);
        barge.setReversed(allReversed(row));
        row.getBarges().add(barge);
        return barge;
    }

    /** A full barge in the row at a point, or in a new row if the point is ahead of the barges or astern of them. */
    public static Barge addAt(Convoy convoy, BargeType type, Point at) {
        Barge barge = newBarge(convoy, type);
        put(convoy, List.of(barge), at);
        barge.setReversed(row(barge).getBarges().size() > 1
                && row(barge).getBarges().stream()
                        .filter(other -> !other.equals(barge))
                        .allMatch(Barge::isReversed));
        tidy(convoy);
        return barge;
    }

    /** Takes barges to the place of {@link #addAt}. A whole row that is moved sideways changes its alignment. */
    public static void move(List<Barge> barges, Point to) {
        if (!barges.isEmpty()) {
            Convoy convoy = (Convoy) row(barges.get(0)).eContainer();
            put(convoy, barges, to);
            barges.forEach(barge -> barge.setShift(0));
            tidy(convoy);
        }
    }

    public static void reverse(Barge barge) {
        barge.setReversed(!barge.isReversed());
    }

    /** Changes the type and keeps the share of the capacity that is loaded. */
    public static void replace(Barge barge, BargeType type) {
        if (barge.getCargo() != null && barge.getType() != null) {
            barge.setCargo(Numbers.round(barge.getCargo() / barge.getType().getCapacity() * type.getCapacity(), 3));
        }
        barge.setType(Catalogues.use(Elements.project(barge), type));
    }

    /**
     * Rearranges the barges that the convoy has, with their types and loads. More are added like the foremost, and
     * those left over are removed.
     *
     * @throws BadInputException if barges that are to be coupled have no vertical stern
     */
    public static void build(Convoy convoy, Notation notation) {
        List<Barge> barges = new ArrayList<>(barges(convoy));
        BargeType type = usualBarge(convoy);
        requireSterns(
                notation, index -> index < barges.size() ? barges.get(index).getType() : type);
        Double cargo = barges.isEmpty() ? null : barges.get(barges.size() - 1).getCargo();
        Iterator<Barge> kept = barges.iterator();
        convoy.getRows().forEach(row -> row.getBarges().clear());
        List<BargeRow> rows = convoy.getRows();
        for (int i = 0; i < notation.rows().size(); i++) {
            BargeRow row = i < rows.size() ? rows.get(i) : insertRow(convoy, i);
            for (int place = 0; place < notation.rows().get(i).abreast(); place++) {
                boolean fresh = !kept.hasNext();
                Barge barge = fresh ? newBarge(convoy, type) : kept.next();
                barge.setCargo(fresh ? cargo : barge.getCargo());
                barge.setReversed(notation.rows().get(i).coupled());
                barge.setShift(0);
                row.getBarges().add(barge);
            }
        }
        tidy(convoy);
    }

    private static void requireSterns(Notation notation, IntFunction<BargeType> types) {
        int first = 0;
        for (Notation.Row row : notation.rows()) {
            for (int index = first; row.coupled() && index < first + 2 * row.abreast(); index++) {
                BargeType type = types.apply(index);
                if (type != null && type.getHull() != BargeHull.ASYMMETRIC) {
                    throw new BadInputException("Only asymmetric barges can be coupled stern to stern, and "
                            + Names.of(type) + " is " + type.getHull().getLiteral());
                }
            }
            first += row.abreast();
        }
    }

    private static void put(Convoy convoy, List<Barge> barges, Point at) {
        List<List<VesselUnit>> drawn = ConvoyGeometry.rows(convoy);
        List<VesselUnit> hit = drawn.stream()
                .filter(units ->
                        at.x() >= 0 && at.x() <= ConvoyGeometry.bounds(units).maxX())
                .findFirst()
                .orElse(List.of());
        BargeRow row = hit.isEmpty()
                ? insertRow(convoy, at.x() < 0 ? 0 : convoy.getRows().size())
                : row((Barge) hit.get(0).element());
        int index = (int) hit.stream()
                .filter(unit ->
                        !barges.contains(unit.element()) && unit.centre().y() > at.y())
                .count();
        row.getBarges().removeAll(barges);
        if (row.getBarges().isEmpty()) {
            double spare = drawn.stream()
                            .mapToDouble(units -> ConvoyGeometry.bounds(units).height())
                            .max()
                            .orElse(0)
                    - barges.stream()
                            .map(Barge::getType)
                            .filter(Objects::nonNull)
                            .mapToDouble(BargeType::getBeam)
                            .sum();
            RowAlignment side = at.y() > 0 ? RowAlignment.PORT : RowAlignment.STARBOARD;
            row.setAlignment(spare > 1 && Math.abs(at.y()) > spare / 4 ? side : RowAlignment.CENTRED);
        }
        row.getBarges().addAll(index, barges);
    }

    private static boolean allReversed(BargeRow row) {
        return !row.getBarges().isEmpty() && row.getBarges().stream().allMatch(Barge::isReversed);
    }

    private static Barge newBarge(Element member, BargeType type) {
        Barge barge = Elements.create(
                Barge.class, Names.next(Elements.ancestor(member, Convoy.class).orElseThrow(), "Barge "));
        barge.setType(Catalogues.use(Elements.project(member), type));
        return barge;
    }

    private static BargeRow insertRow(Convoy convoy, int index) {
        BargeRow row = Elements.create(BargeRow.class, Names.next(convoy, "Row "));
        convoy.getRows().add(index, row);
        return row;
    }

    /** Drops empty rows, and realigns a row that has come loose if that joins it up again. */
    private static void tidy(Convoy convoy) {
        convoy.getRows()
                .removeAll(convoy.getRows().stream()
                        .filter(row -> row.getBarges().isEmpty())
                        .toList());
        for (BargeRow row : convoy.getRows()) {
            for (RowAlignment alignment :
                    List.of(RowAlignment.CENTRED, RowAlignment.PORT, RowAlignment.STARBOARD, row.getAlignment())) {
                if (ConvoyGeometry.loose(ConvoyGeometry.units(convoy)).stream()
                        .anyMatch(unit -> row.equals(unit.element().eContainer()))) {
                    row.setAlignment(alignment);
                }
            }
        }
    }

    private static BargeRow row(Barge barge) {
        return (BargeRow) barge.eContainer();
    }
}
