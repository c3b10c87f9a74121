package org.towpath.waterway.lock;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.waterway.formulas.LockCycle;
import org.towpath.waterway.formulas.RandomTraffic;

/**
 * A lock and its traffic as the simulation sees them.
 *
 * @param perDay the vessels that come and are admitted
 */
record SimulatedLock(LockTraffic traffic, RandomTraffic random, double perDay) {
    static final double DAY = 86_400;
    static final double MINUTE = 60;

    /** The traffic's defaults, which bound the work of {@link #meanWait}. */
    private static final int MOST_SHIPS = 10_000;

    private static final int MOST_REPLICATIONS = 10;

    /** @param offered vessels per day, of the whole fleet */
    static SimulatedLock of(Lock lock, LockFleet fleet, List<LockFleet.Member> admitted, double offered) {
        LockTraffic traffic = lock.getTraffic();
        List<LockCycle.Basin> basins = lock.getChambers().stream()
                .map(chamber ->
                        Locks.basin(chamber, Locks.turnTime(lock, chamber, true), Locks.turnTime(lock, chamber, false)))
                .toList();
        double[] shares = admitted.stream().mapToDouble(LockFleet.Member::share).toArray();
        RandomTraffic random = new RandomTraffic(
                basins,
                traffic.getEntryTime(),
                traffic.getExitTime(),
                admitted.stream()
                        .map(member -> fleet.footprint(member).barredFrom(barred(lock, member, basins)))
                        .toList(),
                shares,
                traffic.getUpboundShare() / 100,
                traffic.getSeed());
        return new SimulatedLock(
                traffic, random, offered * Arrays.stream(shares).sum());
    }

    /** In minutes. It is the figure of the traffic simulation, unless that is set to more ships or replications. */
    double meanWait() {
        int ships = Math.min(MOST_SHIPS, traffic.getSimulatedShips());
        return IntStream.range(0, Math.min(MOST_REPLICATIONS, traffic.getReplications()))
                .mapToDouble(index ->
                        random.run(index, ships, DAY / perDay, () -> {}).waits.mean() / MINUTE)
                .average()
                .orElseThrow();
    }

    private static List<LockCycle.Basin> barred(Lock lock, LockFleet.Member member, List<LockCycle.Basin> basins) {
        List<Chamber> suitable = member.fit(lock).suitable();
        return IntStream.range(0, basins.size())
                .filter(i -> !suitable.contains(lock.getChambers().get(i)))
                .mapToObj(basins::get)
                .toList();
    }
}
