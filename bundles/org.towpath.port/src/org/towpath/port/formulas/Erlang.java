package org.towpath.port.formulas;

import org.towpath.analysis.helpers.MarkovQueue;

/** An Ek/Em/n queue: the times between arrivals have k exponential phases, and service times m. */
public record Erlang(int arrivalPhases, int servicePhases) {
    public static final Erlang MARKOV = new Erlang(1, 1);

    /** The work of the exact solution grows with the cube of this. */
    private static final int MOST_STATES = 80;

    /** Such as "M/E2". */
    public String notation() {
        return letter(arrivalPhases) + "/" + letter(servicePhases);
    }

    /** The mean of the two squared coefficients of variation. */
    public double variability() {
        return (1.0 / arrivalPhases + 1.0 / servicePhases) / 2;
    }

    /** Whether {@link #waitingFactor} is exact for this many servers. */
    public boolean isExact(int servers) {
        double states = arrivalPhases;
        for (int phase = 1; phase < servicePhases; phase++) {
            states = states * (servers + phase) / phase;
        }
        return equals(MARKOV) || states <= MOST_STATES && servers <= MOST_STATES;
    }

    /**
     * The mean wait over the mean service time, at the load and with the servers of an M/M/n queue. Where the Markov
     * chain is too large, the M/M/n factor is scaled by the variability (Allen and Cunneen).
     */
    public double waitingFactor(MarkovQueue queue) {
        if (equals(MARKOV) || !isExact(queue.servers()) || queue.waits() == 0) {
            return queue.waitingFactor() * variability();
        }
        return new PhaseChain(this, queue.servers(), queue.load()).queueLength() / queue.load();
    }

    private static String letter(int phases) {
        return phases == 1 ? "M" : "E" + phases;
    }
}
