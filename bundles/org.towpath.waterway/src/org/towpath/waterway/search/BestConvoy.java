package org.towpath.waterway.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.convoy.search.Fleet;
import org.towpath.convoy.search.Ranking;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.geometry.Loading;
import org.towpath.model.waterway.RouteSearch;
import org.towpath.model.waterway.Voyage;
import org.towpath.waterway.keys.RouteKeys;
import org.towpath.waterway.route.Chainage;

/** The analysis {@code route.search}: ranks the formations of a fleet that get along a waterway. */
public final class BestConvoy implements Analysis<RouteSearch> {
    private static final int MOST_FORMATIONS = 100_000;

    @Override
    public void analyse(RouteSearch search, ResultBuilder result, Progress progress) {
        Voyage voyage = search.getWaterway().getVoyage();
        if (voyage == null || !voyage.isLadenUpstream() && !voyage.isLadenDownstream()) {
            throw new NoSolutionException(
                    Names.of(search.getWaterway()) + " needs a voyage that is laden at least one way.");
        }
        if (!Chainage.isSound(search.getWaterway(), result)) {
            return;
        }
        Fleet fleet = new Fleet(search, type -> true, MOST_FORMATIONS);
        List<Trip> trips = new ArrayList<>();
        Obstacles obstacles = new Obstacles();
        TrialVoyage rehearsal = new TrialVoyage(search, obstacles);
        AtomicInteger tried = new AtomicInteger();
        fleet.forEachChoice(
                progress,
                (pusher, mix) -> draught(search, pusher, mix)
                        .ifPresent(draught -> fleet.formations(pusher, mix).forEach(formation -> {
                            tried.incrementAndGet();
                            rehearsal.sail(formation, draught).ifPresent(trips::add);
                        })));
        result.checkThat(
                ConvoyKeys.FORMATION_FOUND,
                search,
                !trips.isEmpty(),
                tried.get() == 0 ? "none holds the cargo" : "none gets through");
        if (tried.get() == 0) {
            throw new NoSolutionException("No formation of this fleet holds " + Numbers.display(search.getCargo(), "t")
                    + ". Add barges, or allow more of them.");
        }
        if (trips.isEmpty()) {
            result.error(
                    search,
                    "None of the " + tried + " formations that hold the cargo gets through. " + obstacles.commonest()
                            + (obstacles.includes(RouteKeys.HEADROOM)
                                    ? " Headroom follows each pusher's Height, so enter the true one where it is assumed."
                                    : ""));
        } else {
            rank(search, new Ranking<>(trips, trip -> trip.merit(search.getGoal())), tried.get(), result);
        }
        obstacles.tabulate(trips.isEmpty() ? "What stops them" : "What stops the others", result);
        fleet.noteAssumptions(search, result);
        if (voyage.getHourlyCost() != null) {
            result.note(
                    search,
                    "Each convoy is costed by its own hulls. The voyage's hourly cost is not used, and Draw clears it.");
        }
    }

    /** The least draught at which the hulls hold the cargo, if they do. With no cargo asked for, they are full. */
    private static OptionalDouble draught(RouteSearch search, PoweredType pusher, List<BargeType> mix) {
        List<Loading> hulls =
                Stream.concat(Stream.of(pusher), mix.stream()).map(Loading::of).toList();
        DoubleUnaryOperator cargo = draught ->
                hulls.stream().mapToDouble(hull -> hull.cargo(draught)).sum();
        double full = hulls.stream().mapToDouble(Loading::fullDraught).max().orElseThrow();
        double wanted = Objects.requireNonNullElse(search.getCargo(), cargo.applyAsDouble(full));
        if (cargo.applyAsDouble(full) <= wanted) {
            return cargo.applyAsDouble(full) >= wanted * (1 - 1e-9) ? OptionalDouble.of(full) : OptionalDouble.empty();
        }
        return OptionalDouble.of(
                new BrentSolver(1e-12).solve(1000, draught -> cargo.applyAsDouble(draught) - wanted, 0, full));
    }

    private static void rank(RouteSearch search, Ranking<Trip> ranking, int tried, ResultBuilder result) {
        Trip best = ranking.best();
        String name = best.formation().name();
        ranking.count(tried, result);
        result.value("cargo", "Cargo of the best, " + name, best.cargo(), "t");
        result.value("time", "Its round trip", best.hours(), "h");
        result.value("fuel", "Its fuel", best.fuel(), "kg");
        result.value(
                "productivity", "Its productivity over the ground, on shaft power", best.productivity(), "tkm/kWh");
        result.value(
                "costPerTkm",
                "Its cost price on " + Names.of(search.getWaterway()) + " at "
                        + search.getWaterway().getVoyage().getStage().getLiteral() + " water",
                best.costPerTonneKilometre(),
                "EUR/tkm");
        best.cautions().forEach(caution -> result.warning(search, name + ": " + caution));
        best.unchecked().forEach(result::notChecked);
        TableBuilder table = Ranking.table(search.getGoal(), result)
                .number("costPerTkm", "Cost price", "EUR/tkm", 5)
                .number("splits", "Split at locks", "", 0)
                .number("time", "Round trip", "h", 1)
                .number("fuel", "Fuel", "kg", 0)
                .number("productivity", "Productivity over the ground", "tkm/kWh", 1);
        ranking.list((trip, rank) -> table.row(
                rank,
                trip.proposal(),
                trip.formation().notation(),
                trip.formation().pusher(),
                trip.formation().barges(),
                trip.cargo(),
                trip.costPerTonneKilometre(),
                trip.splits(),
                trip.hours(),
                trip.fuel(),
                trip.productivity()));
    }
}
