package org.towpath.convoy.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.convoy.prediction.Trips;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Names;
import org.towpath.model.fleet.BargeLot;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.FleetChoice;
import org.towpath.model.fleet.FleetPusher;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.MotorShipType;
import org.towpath.model.fleet.PoweredType;

/** The pushers and barges of a search, and every way to choose and lash them. */
public final class Fleet {
    private final List<HullType> faulty;
    private final List<PoweredType> pushers;
    private final List<BargeType> bargeTypes;
    private final List<List<BargeType>> mixes;
    private final List<List<List<Integer>>> shapes;

    /** No pusher or no barge of the fleet can work. */
    public static final class UnusableException extends NoSolutionException {
        private static final long serialVersionUID = 1L;

        UnusableException(String message) {
            super(message);
        }
    }

    /**
     * @param usable whether a type can work in the water that is searched
     * @throws NoSolutionException if it makes no formation, or more than {@code limit}
     */
    public Fleet(FleetChoice search, Predicate<HullType> usable, int limit) {
        faulty = Stream.<HullType>concat(
                        search.getPushers().stream().map(FleetPusher::getType),
                        search.getBarges().stream()
                                .filter(lot -> lot.getCount() > 0)
                                .map(BargeLot::getType))
                .distinct()
                .filter(type -> !Cargoes.faults(type).isEmpty())
                .toList();
        Predicate<HullType> working = type -> !faulty.contains(type) && usable.test(type);
        pushers = search.getPushers().stream()
                .map(FleetPusher::getType)
                .distinct()
                .filter(working)
                .toList();
        if (pushers.isEmpty()) {
            throw new UnusableException(Names.of(search) + " has no pusher that can work here." + leftOut());
        }
        Map<BargeType, Integer> barges = new LinkedHashMap<>();
        search.getBarges().stream()
                .filter(lot -> lot.getCount() > 0 && working.test(lot.getType()))
                .forEach(lot -> barges.merge(lot.getType(), lot.getCount(), Integer::sum));
        if (barges.isEmpty() && pushers.stream().noneMatch(MotorShipType.class::isInstance)) {
            throw new UnusableException(Names.of(search) + " has no barges that can work here." + leftOut());
        }
        bargeTypes = List.copyOf(barges.keySet());
        mixes = Arrangements.mixes(barges, search.getMaxBarges(), limit);
        shapes = IntStream.rangeClosed(0, search.getMaxBarges())
                .mapToObj(count -> Arrangements.shapes(count, search.getMaxAbreast()))
                .toList();
        if (pushers.size() * mixes.stream().mapToLong(mix -> shapes(mix).size()).sum() > limit) {
            throw Arrangements.tooMany(limit);
        }
    }

    /** Hands on each pusher with each choice of barges. A motor ship also goes alone. */
    public void forEachChoice(Progress progress, BiConsumer<PoweredType, List<BargeType>> choice) {
        int done = 0;
        for (PoweredType pusher : pushers) {
            for (List<BargeType> mix : mixes) {
                progress.done((double) done / pushers.size() / mixes.size());
                done++;
                if (!mix.isEmpty() || pusher instanceof MotorShipType) {
                    choice.accept(pusher, mix);
                }
            }
        }
    }

    public List<Formation> formations(PoweredType pusher, List<BargeType> mix) {
        return shapes(mix).stream()
                .map(shape -> new Formation(pusher, Arrangements.rows(mix, shape)))
                .toList();
    }

    /** Says what the search takes for granted, and which types it leaves out for their own faults. */
    public void noteAssumptions(FleetChoice search, ResultBuilder result) {
        faulty.forEach(type -> result.warning(type, leftOut(type)));
        result.note(
                search,
                "Only one order is tried: the widest rows and the longest barges next to the pusher. Another order of the same rows may be up to 1 % faster, or 4 % with mixed types, which is within a tie.");
        Trips.noteEstimates(
                result,
                search,
                Stream.<HullType>concat(pushers.stream(), bargeTypes.stream()).toList());
    }

    private String leftOut() {
        return faulty.stream().map(type -> " " + leftOut(type)).collect(Collectors.joining());
    }

    private static String leftOut(HullType type) {
        return Names.of(type) + " is left out, since it fails a check: "
                + Cargoes.faults(type).get(0).shortfall() + ".";
    }

    List<List<Integer>> shapes(List<BargeType> mix) {
        return shapes.get(mix.size());
    }
}
