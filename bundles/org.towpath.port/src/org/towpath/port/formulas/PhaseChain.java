package org.towpath.port.formulas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The Markov chain of an Ek/Em/n queue, solved by the matrix-geometric method with no cut-off. A level is the number in
 * the system. A state within it is the arrival's phase and how many servers are in each phase of service. Time is in mean service times.
 */
final class PhaseChain {
    private static final int MOST_DOUBLINGS = 64;
    private static final double NEGLIGIBLE = 1e-15;

    private final int arrivalPhases;
    private final int servicePhases;
    private final int servers;
    private final double load;
    /** For each number of busy servers, the ways to share them among the phases. */
    private final List<List<List<Integer>>> sharings = new ArrayList<>();

    PhaseChain(Erlang kind, int servers, double load) {
        this.arrivalPhases = kind.arrivalPhases();
        this.servicePhases = kind.servicePhases();
        this.servers = servers;
        this.load = load;
        sharings.add(List.of(Collections.nCopies(servicePhases, 0)));
        for (int busy = 1; busy <= servers; busy++) {
            Set<List<Integer>> next = new LinkedHashSet<>();
            for (List<Integer> sharing : sharings.get(busy - 1)) {
                for (int phase = 0; phase < servicePhases; phase++) {
                    next.add(changed(sharing, phase, 1));
                }
            }
            sharings.add(List.copyOf(next));
        }
    }

    /** Lq, the mean number waiting. */
    double queueLength() {
        RealMatrix rate = repeatingRate();
        RealMatrix beyond = inverse(identity(rate).subtract(rate));
        // For each state of a level: the probability and the queue of all levels from there up, per unit of its own.
        RealVector mass = beyond.operate(new ArrayRealVector(size(servers), 1));
        RealVector queue = rate.operate(beyond.operate(mass));
        for (int level = servers; level > 0; level--) {
            rate = up(level - 1).multiply(inverse(leaving(level).subtract(rate.multiply(down(level + 1)))));
            mass = rate.operate(mass).mapAdd(1);
            queue = rate.operate(queue);
        }
        // The last departure can leave the arrival in any phase, so the empty level needs its own balance.
        RealMatrix balance = leaving(0).subtract(rate.multiply(down(1)));
        int last = arrivalPhases - 1;
        balance.addToEntry(last, last, 1);
        RealVector empty = inverse(balance).getRowVector(last);
        return Math.max(0, empty.dotProduct(queue) / empty.dotProduct(mass));
    }

    /** R, which takes the probabilities of one level to the next once every server is busy; by logarithmic reduction. */
    private RealMatrix repeatingRate() {
        RealMatrix stay = inverse(leaving(servers));
        RealMatrix rise = stay.multiply(up(servers));
        RealMatrix fall = stay.multiply(down(servers + 1));
        RealMatrix passage = fall;
        RealMatrix remainder = rise;
        for (int doubling = 0; doubling < MOST_DOUBLINGS && remainder.getNormInfty() > NEGLIGIBLE; doubling++) {
            RealMatrix returns =
                    inverse(identity(stay).subtract(rise.multiply(fall).add(fall.multiply(rise))));
            rise = returns.multiply(rise.multiply(rise));
            fall = returns.multiply(fall.multiply(fall));
            passage = passage.add(remainder.multiply(fall));
            remainder = remainder.multiply(rise);
        }
        return up(servers)
                .multiply(inverse(leaving(servers).subtract(up(servers).multiply(passage))));
    }

    /** Slight traffic gives tiny pivots that are no sign of a singular matrix. */
    private static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix, 0).getSolver().getInverse();
    }

    private static RealMatrix identity(RealMatrix like) {
        return MatrixUtils.createRealIdentityMatrix(like.getRowDimension());
    }

    /** The rates of arrivals, from a level to the one above. */
    private RealMatrix up(int level) {
        RealMatrix rates = new Array2DRowRealMatrix(size(level), size(level + 1));
        for (List<Integer> sharing : at(level)) {
            List<Integer> after = level < servers ? changed(sharing, 0, 1) : sharing;
            rates.addToEntry(
                    index(level, sharing, arrivalPhases - 1), index(level + 1, after, 0), arrivalPhases * load);
        }
        return rates;
    }

    /** The rates of departures, from a level to the one below. */
    private RealMatrix down(int level) {
        RealMatrix rates = new Array2DRowRealMatrix(size(level), size(level - 1));
        int last = servicePhases - 1;
        for (List<Integer> sharing : at(level)) {
            List<Integer> after = changed(changed(sharing, last, -1), 0, level > servers ? 1 : 0);
            for (int phase = 0; phase < arrivalPhases && sharing.get(last) > 0; phase++) {
                rates.addToEntry(
                        index(level, sharing, phase),
                        index(level - 1, after, phase),
                        servicePhases * sharing.get(last));
            }
        }
        return rates;
    }

    /** The generator within a level, with its sign changed. */
    private RealMatrix leaving(int level) {
        RealMatrix rates = new Array2DRowRealMatrix(size(level), size(level));
        for (List<Integer> sharing : at(level)) {
            for (int phase = 0; phase < arrivalPhases; phase++) {
                int from = index(level, sharing, phase);
                rates.addToEntry(from, from, arrivalPhases * load + servicePhases * Math.min(level, servers));
                if (phase + 1 < arrivalPhases) {
                    rates.addToEntry(from, from + 1, -arrivalPhases * load);
                }
                for (int stage = 0; stage + 1 < servicePhases; stage++) {
                    if (sharing.get(stage) > 0) {
                        List<Integer> after = changed(changed(sharing, stage, -1), stage + 1, 1);
                        rates.addToEntry(from, index(level, after, phase), -servicePhases * sharing.get(stage));
                    }
                }
            }
        }
        return rates;
    }

    private List<List<Integer>> at(int level) {
        return sharings.get(Math.min(level, servers));
    }

    private int size(int level) {
        return at(level).size() * arrivalPhases;
    }

    private int index(int level, List<Integer> sharing, int phase) {
        return at(level).indexOf(sharing) * arrivalPhases + phase;
    }

    private static List<Integer> changed(List<Integer> sharing, int phase, int by) {
        List<Integer> copy = new ArrayList<>(sharing);
        copy.set(phase, copy.get(phase) + by);
        return copy;
    }
}
