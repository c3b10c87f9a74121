package org.towpath.waterway.lock;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.model.Numbers;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.waterway.keys.LockKeys;

/**
 * The wait at a lock when an idle chamber may be open to the wrong side, in hours. The estimate passes one vessel at a
 * time, so where vessels may share a chamber only the empty turn itself, which no traffic is too light for, is checked.
 * An adopted lockage time is taken to allow for the turns.
 */
record TurnWait(LockLoad load, LockFleet fleet) {
    void check(ResultBuilder result) {
        LockTraffic traffic = fleet.traffic();
        Step wait = LockLoad.withTurns(
                "Mean wait with empty turns",
                load.queueing(),
                wrongSide(),
                load.turns().turnTime(),
                result);
        result.value("waitWithEmptyTurns", wait);
        if (isAdopted() || fleet.mayShare()) {
            doubt(wait, result);
        }
        if (isAdopted()) {
            return;
        }
        if (fleet.mayShare()) {
            Step quiet = LockLoad.withTurns(
                    "Mean wait for empty turns alone",
                    0,
                    wrongSide(),
                    load.turns().turnTime(),
                    result);
            result.check(LockKeys.EMPTY_TURN_WAIT, traffic, quiet, allowed());
        } else {
            result.check(LockKeys.WAIT_WITH_EMPTY_TURNS, traffic, wait, allowed());
        }
    }

    /** The most traffic over capacity that passes the check; 1 if it sets no limit. */
    double greatestUtilisation() {
        if (isAdopted()) {
            return 1;
        }
        double spare = allowed() - wrongSide() * load.turns().turnTime();
        if (spare < 0) {
            return 0;
        }
        return fleet.mayShare()
                ? 1
                : Bisection.lastHolding(rho -> load.turns().queueing(load.queue(), rho) <= spare, 0, 1);
    }

    private void doubt(Step wait, ResultBuilder result) {
        if (wait.outcome() > allowed()) {
            result.warning(
                    fleet.traffic(),
                    "With the chambers that must turn empty, and one vessel at a time, the mean wait is about "
                            + Numbers.significant(60 * wait.outcome(), 2) + " min, against "
                            + Numbers.display(fleet.traffic().getAllowedWait(), "min")
                            + " allowed. Run the traffic simulation to settle it.");
            result.notChecked("The mean wait with empty turns, which may be too long and needs the traffic simulation");
        }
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
