package org.towpath.waterway.lock;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.model.Numbers;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.waterway.keys.LockKeys;

/**
 * The wait at a lock when an idle chamber may be open to the wrong side, in hours. The estimate passes one vessel at a
 * time, so it is too long where vessels may share a chamber; if it then comes near the allowed wait, a simulation
 * decides. An adopted lockage time is taken to allow for the turns.
 */
record TurnWait(LockLoad load, LockFleet fleet) {
    /** Of the allowed wait. In busy, even traffic the estimate is up to a quarter below the simulation. */
    private static final double NEAR = 0.75;

    void check(ResultBuilder result) {
        LockTraffic traffic = fleet.traffic();
        Step wait = LockLoad.withTurns(
                "Mean wait with empty turns",
                load.queueing(),
                wrongSide(),
                load.turns().turnTime(),
                result);
        result.value("waitWithEmptyTurns", "Mean wait with empty turns, one vessel at a time", wait);
        if (isAdopted()) {
            if (wait.outcome() > allowed()) {
                doubt(wait, result);
            }
        } else if (fleet.mayShare()) {
            shared(wait, result);
        } else {
            result.check(LockKeys.WAIT_WITH_EMPTY_TURNS, traffic, wait, allowed());
            if (wait.outcome() > NEAR * allowed() && wait.outcome() <= allowed()) {
                result.notChecked(
                        "The mean wait by simulation, which can be a third over the estimate that passes here");
            }
        }
    }

    private void shared(Step wait, ResultBuilder result) {
        LockTraffic traffic = fleet.traffic();
        Step quiet = LockLoad.withTurns(
                "Mean wait for empty turns alone", 0, wrongSide(), load.turns().turnTime(), result);
        result.check(LockKeys.EMPTY_TURN_WAIT, traffic, quiet, allowed());
        boolean failsAnyway =
                quiet.outcome() > allowed() || load.utilisation().outcome() > LockCapacity.MOST_UTILISATION;
        if (failsAnyway || wait.outcome() <= NEAR * allowed()) {
            return;
        }
        if (fleet.fits().stream().anyMatch(fit -> fit.isSplit() || !fit.passes())) {
            // The simulation splits no convoy, so the estimate is all there is.
            result.check(LockKeys.WAIT_WITH_EMPTY_TURNS, traffic, wait, allowed());
            return;
        }
        double simulated = SimulatedLock.of(
                        load.lock(), fleet, fleet.members(), load.arrivals().outcome())
                .meanWait();
        result.check(LockKeys.SIMULATED_WAIT, traffic, simulated, traffic.getAllowedWait(), "min");
        result.note(
                traffic,
                "Vessels may share a chamber, so a simulation decides the wait. The design capacity passes them one at a time, and may be on the safe side.");
    }

    /** The most traffic over capacity at which the estimate is within the allowed wait; 1 if it sets no limit. */
    double greatestUtilisation() {
        if (isAdopted()) {
            return 1;
        }
        double spare = allowed() - wrongSide() * load.turns().turnTime();
        if (spare < 0) {
            return 0;
        }
        return Bisection.lastHolding(rho -> load.turns().queueing(load.queue(), rho) <= spare, 0, 1);
    }

    private void doubt(Step wait, ResultBuilder result) {
        result.warning(
                fleet.traffic(),
                "With the chambers that must turn empty, and one vessel at a time, the mean wait is about "
                        + Numbers.significant(60 * wait.outcome(), 2) + " min, against "
                        + Numbers.display(fleet.traffic().getAllowedWait(), "min")
                        + " allowed. Run the traffic simulation to settle it.");
        result.notChecked("The mean wait with empty turns, which may be too long and needs the traffic simulation");
    }

    private boolean isAdopted() {
        return fleet.traffic().getLockageTime() != null;
    }

    private double wrongSide() {
        return load.turns().wrongSide(load.queue().chambers());
    }

    private double allowed() {
        return fleet.traffic().getAllowedWait() / 60;
    }
}
