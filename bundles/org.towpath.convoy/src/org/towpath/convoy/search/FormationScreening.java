package org.towpath.convoy.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.towpath.analysis.NoSolutionException;
import org.towpath.convoy.formulas.Body;
import org.towpath.convoy.formulas.Drive;
import org.towpath.convoy.formulas.ImmersedHull;
import org.towpath.convoy.formulas.RoundTrip;
import org.towpath.convoy.prediction.OperatingPoint;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.PredictionMethod;
import org.towpath.convoy.prediction.Service;
import org.towpath.convoy.prediction.Trips;
import org.towpath.convoy.prediction.Units;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.FormationSearch;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.geometry.Loading;

/** Tries formations for one pusher, and counts why it drops them. */
final class FormationScreening {
    /** Why a formation is dropped. */
    enum Reason {
        SIZE("exceed the size limit"),
        CARGO("cannot take the cargo at this depth"),
        SPEED("are too slow"),
        UNSOLVED("have no speed that the predictor can work out");

        final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    private final FormationSearch search;
    private final Service service;
    private final PoweredType pusher;
    private final PredictionMethod method;
    private final Map<Reason, Integer> dropped;

    FormationScreening(FormationSearch search, PoweredType pusher, Map<Reason, Integer> dropped) {
        this.search = search;
        service = Service.of(search);
        this.pusher = pusher;
        this.dropped = dropped;
        method = PredictionMethod.of(search.getPredictor(), pusher);
    }

    /** The most that a hull can take and keep its clearance. */
    static double room(FormationSearch search, HullType type) {
        return Loading.of(type).cargo(Service.of(search).greatestDraught());
    }

    /** Hands on those shapes of one choice of barges that fit the reach, take the cargo and are fast enough. */
    void tryAll(List<BargeType> mix, List<List<Integer>> shapes, Consumer<Candidate> found) {
        double room = room(search, pusher)
                + mix.stream().mapToDouble(type -> room(search, type)).sum();
        double cargo = Objects.requireNonNullElse(search.getCargo(), room);
        if (cargo > room * (1 + 1e-9) || room <= 0 || mix.isEmpty() && !method.isPhysical()) {
            dropped.merge(Reason.CARGO, shapes.size(), Integer::sum);
            return;
        }
        Afloat loaded = new Afloat(mix, cargo / room);
        Afloat empty = new Afloat(mix, 0);
        double hourly = Trips.hourlyCost(pusher)
                + mix.stream().mapToDouble(Trips::hourlyCost).sum();
        for (List<Integer> shape : shapes) {
            List<List<BargeType>> rows = Arrangements.rows(mix, shape);
            if (fits(rows)) {
                try {
                    boolean coupled = Arrangements.sternFirst(rows, 0);
                    Powering powering = loaded.powering(shape, coupled);
                    OperatingPoint out = powering.clearOfBed(service.depth());
                    OperatingPoint back = empty.powering(shape, coupled).clearOfBed(service.depth());
                    RoundTrip trip =
                            Trips.of(search, service.current(), Trips.leg(out), Trips.leg(back), cargo, hourly);
                    if (service.stems(out, back) && trip.loaded().speed() >= search.getMinimumSpeed()) {
                        found.accept(new Candidate(new Formation(pusher, rows), cargo / room, powering, out, trip));
                    } else {
                        dropped.merge(Reason.SPEED, 1, Integer::sum);
                    }
                } catch (NoSolutionException e) {
                    dropped.merge(Reason.UNSOLVED, 1, Integer::sum);
                }
            } else {
                dropped.merge(Reason.SIZE, 1, Integer::sum);
            }
        }
    }

    private boolean fits(List<List<BargeType>> rows) {

        double length = pusher.getLength();
        double beam = pusher.getBeam();
        for (List<BargeType> row : rows) {
            length += row.get(0).getLength();
            beam = Math.max(beam, row.stream().mapToDouble(BargeType::getBeam).sum());
        }
        return service.admits(length, beam);
    }

    /** The hulls of one choice at one load, which all its shapes share. */
    private final class Afloat {
        private final Drive drive;
        private final List<ImmersedHull> hulls;

        Afloat(List<BargeType> mix, double share) {
            drive = Units.drive(
                    pusher, Units.unplaced(pusher, false, share * room(search, pusher)), pusher.getEngines());
            hulls = mix.stream()
                    .map(type -> Units.hull(Units.unplaced(type, false, share * room(search, type))))
                    .toList();
        }

        Powering powering(List<Integer> shape, boolean coupled) {
            List<List<ImmersedHull>> rows = Arrangements.rows(hulls, shape);
            if (coupled) {
                rows.set(0, rows.get(0).stream().map(ImmersedHull::turned).toList());
            }
            double rated = pusher.getRatedPower();
            return new Powering(
                    Body.of(drive, rows),
                    method,
                    rated,
                    rated * search.getPowerRatio() / 100,
                    pusher.getSpecificFuel());
        }
    }
}
