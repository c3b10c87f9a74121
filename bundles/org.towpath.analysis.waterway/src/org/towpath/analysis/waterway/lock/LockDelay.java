package org.towpath.analysis.waterway.lock;

import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.shared.Water;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.model.waterway.WaterwayFactory;

/** What a lock costs a passing vessel, in hours. */
public record LockDelay(double waiting, double lockage) {
    /** @throws NoSolutionException if the lock is overloaded or cannot be levelled */
    public static LockDelay of(Lock lock) {
        if (lock.getTraffic() == null) {
            Chamber chamber = Locks.main(lock);
            LockTraffic usual = WaterwayFactory.eINSTANCE.createLockTraffic();
            double turn = (Locks.turnTime(lock, chamber, true) + Locks.turnTime(lock, chamber, false)) / 2;
            return new LockDelay(0, (turn + usual.getEntryTime() + usual.getExitTime()) / Water.SECONDS_PER_HOUR);
        }
        ResultBuilder unlisted = new ResultBuilder("", "", lock);
        LockCapacity.Load load = LockCapacity.Load.of(lock, unlisted);
        return new LockDelay(load.meanWait(unlisted).outcome(), load.queue().lockageTime());
    }
}
