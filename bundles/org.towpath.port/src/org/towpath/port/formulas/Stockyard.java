package org.towpath.port.formulas;

import java.util.ArrayDeque;
import java.util.Deque;
import org.towpath.simulation.EventQueue;
import org.towpath.simulation.TimeAverage;

/** The stores and trains of one replication. Room is given out a shipload at a time, first come first served. */
final class Stockyard {
    private static final double CRUMB = 1e-9;

    private final Scenario.Yard yard;
    private final Shifts shifts;
    private final EventQueue events;
    private final Deque<Runnable> blocked = new ArrayDeque<>();
    private final TimeAverage stock = new TimeAverage();
    private final TimeAverage trains = new TimeAverage();
    private double held;
    private double due;
    private int busyTracks;

    Stockyard(Scenario.Yard yard, Shifts shifts, EventQueue events) {
        this.yard = yard;
        this.shifts = shifts;
        this.events = events;
    }

    /** Keeps room for a shipload as soon as there is some, and then lets the unloading start. */
    void reserve(Runnable unload) {
        blocked.add(unload);
        admit();
    }

    /** A shipload is in store, and its dwell time starts. */
    void receive() {
        events.after(yard.dwell(), () -> {
            if (yard.tracks() == 0) {
                release(yard.payload());
            } else {
                due += yard.payload();
                dispatch();
            }
        });
    }

    void restart() {
        stock.restart(events.now());
        trains.restart(events.now());
    }

    double meanStock() {
        return stock.mean(events.now());
    }

    double trackOccupancy() {
        return trains.mean(events.now()) / Math.max(1, yard.tracks());
    }

    /** A train leaves part full rather than wait for more, or a small store could never be cleared. */
    private void dispatch() {
        while (busyTracks < yard.tracks() && due > CRUMB * yard.payload()) {
            double load = Math.min(due, yard.trainLoad());
            due -= load;
            busyTracks++;
            trains.add(events.now(), 1);
            events.at(shifts.finish(events.now(), yard.shunting() + load / yard.loadingRate()), () -> {
                busyTracks--;
                trains.add(events.now(), -1);
                release(load);
                dispatch();
            });
        }
    }

    private void release(double tonnes) {
        // Rounding must not add up over the years and keep a vessel out of an empty store.
        held = held - tonnes < 2 * CRUMB * yard.payload() ? 0 : held - tonnes;
        admit();
    }

    private void admit() {
        while (!blocked.isEmpty() && held + yard.payload() <= yard.capacity() * (1 + CRUMB)) {
            held += yard.payload();
            blocked.remove().run();
        }
        stock.set(events.now(), held);
    }
}
