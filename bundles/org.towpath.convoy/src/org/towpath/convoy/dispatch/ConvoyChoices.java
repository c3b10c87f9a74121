package org.towpath.convoy.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Check;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.convoy.edit.Formations;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FleetPusher;
import org.towpath.model.fleet.PoweredType;

/** The second and third transport tasks: which convoy, and which pusher, keeps the wanted speed. */
record ConvoyChoices(Convoy convoy, TaskForces forces, ResultBuilder result) {
    private static final int MOST_BARGES = 64;

    /** Adds the drawn barges in order, and after them more like the last, until neither method, or the reach, allows another. */
    void largestConvoy(double thrust) {
        double wanted = convoy.getWantedSpeed();
        TableBuilder table = result.table(
                        "convoys", "Adding barges against a thrust of " + Numbers.display(thrust, "kN"))
                .number("barges", "Barges", "", 0)
                .number("cargo", "Cargo", "t", 0)
                .number("sum", "Sum of resistances", "kN", 1)
                .yesNo("dispatcher", "Dispatcher's method")
                .number("lashed", "With coefficients", "kN", 1)
                .yesNo("graphical", "Graphical method")
                .text("obstacle", "Otherwise fails in");
        List<TaskForces.Single> taken = new ArrayList<>();
        int byDispatcher = 0;
        int byGraph = 0;
        while (taken.size() < MOST_BARGES && Math.max(byDispatcher, byGraph) == taken.size()) {
            taken.add(forces.barges().get(Math.min(taken.size(), forces.barges().size() - 1)));
            double sum = TaskForces.sum(taken, wanted);
            double lashed = forces.lashed(taken, convoy.getPusher()).applyAsDouble(wanted);
            Optional<String> obstacle = Cargoes.faults(convoy).stream()
                    .findFirst()
                    .map(Check::shortfall)
                    .or(() -> new ConvoyVariants(convoy).obstacle(taken.size()));
            byDispatcher += sum <= thrust && obstacle.isEmpty() ? 1 : 0;
            byGraph += lashed <= thrust && obstacle.isEmpty() ? 1 : 0;
            table.row(taken.size(), cargo(taken), sum, sum <= thrust, lashed, lashed <= thrust, obstacle.orElse(""));
        }
        if (taken.size() == MOST_BARGES) {
            result.warning(convoy, "Counting stops at " + MOST_BARGES + " barges.");
        }
        result.value("mostBarges", "Most barges at the wanted speed, by the dispatcher's method", byDispatcher, "");
        result.value("mostCargo", "Their cargo", cargo(taken.subList(0, byDispatcher)), "t");
        result.value("mostBargesGraphical", "Most barges, by the graphical method", byGraph, "");
    }

    void smallestPusher() {
        double wanted = convoy.getWantedSpeed();
        double sum = TaskForces.sum(forces.barges(), wanted);
        TableBuilder table = result.table(
                        "pushers", "Pushers for the drawn barges at " + Numbers.display(wanted, "km/h"))
                .element("name", "Pusher")
                .number("ratedPower", "Rated power", "kW", 0)
                .number("thrust", "Thrust", "kN", 1)
                .yesNo("dispatcher", "Enough, by the dispatcher's method")
                .yesNo("graphical", "Enough, by the graphical method")
                .text("obstacle", "Otherwise fails in")
                .proposal("use", "");
        List<PoweredType> enough = new ArrayList<>();
        forces.pushers()
                .sorted(Comparator.comparingDouble(PoweredType::getRatedPower))
                .forEach(pusher -> result.attempt(pusher, () -> {
                    Optional<String> obstacle = new ConvoyVariants(convoy).obstacle(pusher);
                    boolean aground = obstacle.isPresent() && pusher.getMaxDraught() >= convoy.getDepth();
                    if (aground || !Cargoes.faults(pusher).isEmpty()) {
                        table.row(pusher, pusher.getRatedPower(), null, null, null, obstacle.orElseThrow(), null);
                        return;
                    }
                    double thrust = forces.thrust(pusher).applyAsDouble(wanted);
                    boolean graphical = thrust >= forces.whole(pusher).applyAsDouble(wanted);
                    boolean works = thrust >= sum && graphical && obstacle.isEmpty();
                    table.row(
                            pusher,
                            pusher.getRatedPower(),
                            thrust,
                            thrust >= sum,
                            graphical,
                            obstacle.orElse(""),
                            works && !pusher.equals(convoy.getPusher()) ? use(pusher.getId()) : null);
                    if (works) {
                        enough.add(pusher);
                    }
                }));
        if (enough.isEmpty()) {
            result.note(
                    convoy,
                    "None of the pushers listed keeps the wanted speed with these barges and passes every check.");
        } else {
            result.value(
                    "pusherPower",
                    "Smallest pusher that is enough: " + Names.of(enough.get(0)),
                    enough.get(0).getRatedPower(),
                    "kW");
        }
    }

    private static Proposal use(String pusherId) {
        return new Proposal(
                "Use",
                subject -> Elements.byId(Elements.root(subject), pusherId)
                        .ifPresent(pusher -> swap((Convoy) subject, (PoweredType) pusher)));
    }

    /** The former pusher heads the list, so that its curve goes on standing in for those that have none. */
    private static void swap(Convoy convoy, PoweredType pusher) {
        List<FleetPusher> others = convoy.getOtherPushers();
        FleetPusher former = others.stream()
                .filter(other -> other.getType().equals(convoy.getPusher()))
                .findFirst()
                .orElseGet(() -> Elements.create(FleetPusher.class, ""));
        former.setType(convoy.getPusher());
        others.remove(former);
        others.add(0, former);
        Formations.setPusher(convoy, pusher);
    }

    private static double cargo(List<TaskForces.Single> barges) {
        return barges.stream().mapToDouble(barge -> barge.unit().cargo()).sum();
    }
}
