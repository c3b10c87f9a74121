package org.towpath.waterway.formulas;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.towpath.simulation.RandomStream;
import org.towpath.simulation.Tally;

/**
 * Ships of a mixed fleet that arrive at a lock at random. The busier direction is drawn first and the chambers start open to it, so mirrored traffic meets the mirrored run.
 *
 * @param shares how often each of the fleet comes, in any unit
 * @param upboundShare from 0 to 1
 */
public record RandomTraffic(
        List<LockCycle.Basin> basins,
        double entryTime,
        double exitTime,
        List<LockCycle.Footprint> fleet,
        double[] shares,
        double upboundShare,
        long seed) {
    private static final int SATURATING_SHIPS = 20_000;
    private static final int WARM_UP_ONE_IN = 10;
    private static final int SHIPS_BETWEEN_POLLS = 1 << 16;

    /** What one replication saw. Waits run from arrival to the start of entry and passages to the end of exit, in s; the first tenth of the ships to leave is not in them. */
    public static final class Replication implements LockCycle.Log {
        public final Tally upboundWaits = new Tally();
        public final Tally downboundWaits = new Tally();
        public final Tally waits = new Tally();
        public final Tally passages = new Tally();
        private final long[] lockages;
        private final long[] empty;
        private final long[] fillings;
        private final long[] ships;
        private final Runnable poll;
        private long uncounted;
        private double duration;

        Replication(int chambers, long warmUp, Runnable poll) {
            lockages = new long[chambers];
            empty = new long[chambers];
            fillings = new long[chambers];
            ships = new long[chambers];
            uncounted = warmUp;
            this.poll = poll;
        }

        @Override
        public void passed(LockCycle.Ship ship, double entry, double exit) {
            uncounted--;
            if (uncounted % SHIPS_BETWEEN_POLLS == 0) {
                poll.run();
            }
            if (uncounted < 0) {
                waits.add(entry - ship.arrival());
                (ship.upbound() ? upboundWaits : downboundWaits).add(entry - ship.arrival());
                passages.add(exit - ship.arrival());
            }
        }

        @Override
        public void levelled(int chamber, boolean rising, int count) {
            lockages[chamber]++;
            empty[chamber] += count == 0 ? 1 : 0;
            fillings[chamber] += rising ? 1 : 0;
            ships[chamber] += count;
        }

        /** Per second, as are the next three. */
        public double lockageRate(int chamber) {
            return lockages[chamber] / duration;
        }

        public double emptyRate(int chamber) {
            return empty[chamber] / duration;
        }

        public double fillingRate(int chamber) {
            return fillings[chamber] / duration;
        }

        public double shipRate(int chamber) {
            return ships[chamber] / duration;
        }
    }

    /**
     * One replication.
     *
     * @param headway the mean time between arrivals, s
     * @param poll is called now and then, and may throw to cancel
     */
    public Replication run(int replication, int ships, double headway, Runnable poll) {
        Replication outcome = new Replication(basins.size(), ships / WARM_UP_ONE_IN, poll);
        outcome.duration = new LockCycle(basins, entryTime, exitTime, upboundShare >= 0.5, outcome)
                .run(arrivals(replication, ships, headway));
        return outcome;
    }

    /** The ships that the lock passes each second when they never run out. */
    public double capacity() {
        return SATURATING_SHIPS / run(-1, SATURATING_SHIPS, 0, () -> {}).duration;
    }

    private Iterator<LockCycle.Ship> arrivals(int replication, int count, double headway) {
        RandomStream times = new RandomStream(seed, replication, 0);
        RandomStream sides = new RandomStream(seed, replication, 1);
        RandomStream kinds = new RandomStream(seed, replication, 2);
        double busier = Math.max(upboundShare, 1 - upboundShare);
        return new Iterator<>() {
            private int arrived;
            private double time;

            @Override
            public boolean hasNext() {
                return arrived < count;
            }

            @Override
            public LockCycle.Ship next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                arrived++;
                time += times.exponential(headway);
                boolean withTheMajority = sides.uniform() < busier;
                return new LockCycle.Ship(time, withTheMajority == upboundShare >= 0.5, fleet.get(kinds.pick(shares)));
            }
        };
    }
}
