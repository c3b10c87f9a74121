package org.towpath.analysis.helpers;

import java.util.Optional;
import org.towpath.analysis.NoSolutionException;

/**
 * The steady state of an M/M/n queue: Poisson arrivals, exponential service, first come first served.
 *
 * @param load ρ, the arrival rate over the service rate of one server
 * @param idle the chance that every server is idle
 * @param waits the chance that an arrival must wait
 */
public record MarkovQueue(int servers, double load, double idle, double waits) {
    /** The greatest load for which servers are counted out. */
    public static final int MOST_LOAD = 100_000;

    /** Empty if the queue is overloaded. Erlang's B recursion needs no factorial, so any number of servers works. */
    public static Optional<MarkovQueue> of(double load, int servers) {
        if (load >= servers) {
            return Optional.empty();
        }
        double lost = 1;
        double empty = 1;
        for (int count = 1; count <= servers && lost > 0; count++) {
            double total = count + load * lost;
            empty *= count / total;
            lost = load * lost / total;
            lost = lost < Double.MIN_NORMAL ? 0 : lost;
        }
        double occupancy = load / servers;
        return Optional.of(new MarkovQueue(
                servers, load, empty / (1 + lost * occupancy / (1 - occupancy)), lost / (1 - occupancy * (1 - lost))));
    }

    /**
     * The fewest servers that carry a load.
     *
     * @throws NoSolutionException beyond {@link #MOST_LOAD}
     */
    public static int leastStable(double load, String servers) {
        if (load > MOST_LOAD) {
            throw new NoSolutionException("The traffic would overload " + MOST_LOAD + " " + servers
                    + ", which is the limit. Check the arrivals and the rates.");
        }
        return (int) load + 1;
    }

    /** The smallest queue in which an arrival finds a server free with at least this chance, which is below 1. */
    public static MarkovQueue leastWithFreeChance(double load, double chance, String servers) {
        int count = Bisection.least(
                leastStable(load, servers), n -> of(load, n).orElseThrow().free() >= chance);
        return of(load, count).orElseThrow();
    }

    public double occupancy() {
        return load / servers;
    }

    public double free() {
        return 1 - waits;
    }

    /** Lq, the mean number waiting. */
    public double length() {
        return load * waitingFactor();
    }

    /** The mean wait over the mean service time. */
    public double waitingFactor() {
        return waits / (servers - load);
    }

    /** W, the mean time in the system, in the unit of time of the service rate. */
    public double stay(double serviceRate) {
        return (1 + waitingFactor()) / serviceRate;
    }

    /** The share of the time for which more than this many are waiting. */
    public double overflow(double places) {
        return waits * Math.pow(occupancy(), places + 1);
    }

    /** The fewest waiting places that overflow for no more than a share of the time. */
    public double places(double risk) {
        return overflow(0) <= risk ? 0 : Math.ceil(Math.log(risk / waits) / Math.log(occupancy()) - 1 - 1e-9);
    }
}
