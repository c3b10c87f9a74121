package org.towpath.waterway.formulas;

import java.util.stream.IntStream;

/**
 * What it costs a lock's queue that an idle chamber may be open to the wrong side. This is Towpath's own approximation
 * to {@link LockCycle} with one vessel at a time. It is exact at a quiet lock.
 *
 * @param turnTime to close the gates, level and open them again, in the queue's unit of time
 * @param upboundShare of the vessels, from 0 to 1
 */
public record EmptyTurns(double turnTime, double upboundShare) {
    /**
     * The chance that a vessel finds all of some idle chambers open to the far side. Each vessel leaves one more open to
     * the side that it goes to, so their number on one side is a random walk between none and all.
     */
    public double wrongSide(int chambers, boolean upbound) {
        double own = upbound ? upboundShare : 1 - upboundShare;
        return Math.pow(own, chambers)
                / IntStream.rangeClosed(0, chambers)
                        .mapToDouble(near -> Math.pow(own, chambers - near) * Math.pow(1 - own, near))
                        .sum();
    }

    /** The same for a vessel of either direction. */
    public double wrongSide(int chambers) {
        return upboundShare * wrongSide(chambers, true) + (1 - upboundShare) * wrongSide(chambers, false);
    }

    /**
     * The mean wait behind other vessels, for a utilisation below 1. The queue's lockage time allows for the empty turns
     * that one-sided traffic forces on a busy lock. The further ones of a quiet lock are taken to fade as it fills.
     */
    public double queueing(LockQueue queue, double utilisation) {
        double further = (wrongSide(queue.chambers()) - Math.abs(2 * upboundShare - 1)) * (1 - utilisation);
        double stretch = 1 + further * Math.min(1, turnTime / queue.lockageTime());
        return stretch * queue.meanWait(stretch * utilisation);
    }
}
