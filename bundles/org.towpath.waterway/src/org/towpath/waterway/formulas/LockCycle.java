package org.towpath.waterway.formulas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.towpath.simulation.EventQueue;

/**
 * Passes ships through a lock with one first-come queue on each side. A chamber admits ships from its open side until one does not fit, levels, lets them out in order, and serves that side. It turns empty for ships on the far side that no other chamber is about to take. Times are in seconds.
 */
public final class LockCycle {
    /**
     * A ship with its clearances, in m.
     *
     * @param barred the chambers that it may not enter even if there is room
     */
    public record Footprint(double length, double beam, double draught, List<Basin> barred) {
        public Footprint(double length, double beam, double draught) {
            this(length, beam, draught, List.of());
        }

        public Footprint barredFrom(List<Basin> basins) {
            return new Footprint(length, beam, draught, basins);
        }
    }

    /** A chamber; its two times include closing and opening the gates. */
    public record Basin(double length, double width, double depth, double risingTime, double fallingTime) {
        public boolean holds(Footprint ship) {
            return ship.length() <= length + 1e-9
                    && ship.beam() <= width + 1e-9
                    && ship.draught() < depth
                    && !ship.barred().contains(this);
        }
    }

    /** @param upbound whether it arrives on the lower side */
    public record Ship(double arrival, boolean upbound, Footprint footprint) {}

    /** Hears what happens. */
    public interface Log {
        /** @param entry when the ship began to enter */
        void passed(Ship ship, double entry, double exit);

        default void levelled(int chamber, boolean rising, int ships) {}

        /** The ship is too large for every chamber. */
        default void rejected(Ship ship) {}
    }

    private record Entry(Ship ship, double time) {}

    private final EventQueue events = new EventQueue();
    private final Deque<Ship> below = new ArrayDeque<>();
    private final Deque<Ship> above = new ArrayDeque<>();
    private final List<Worker> chambers = new ArrayList<>();
    private final double entryTime;
    private final double exitTime;
    private final Log log;

    /** @param startLow whether the chambers are first open to the lower side */
    public LockCycle(List<Basin> basins, double entryTime, double exitTime, boolean startLow, Log log) {
        basins.forEach(basin -> chambers.add(new Worker(chambers.size(), basin, startLow)));
        this.entryTime = entryTime;
        this.exitTime = exitTime;
        this.log = log;
    }

    /** Takes the ships one at a time in order of arrival, and returns when the last has left. */
    public double run(Iterator<Ship> ships) {
        expect(ships);
        events.run();
        return events.now();
    }

    private void expect(Iterator<Ship> ships) {
        if (ships.hasNext()) {
            Ship ship = ships.next();
            events.at(ship.arrival(), () -> {
                arrive(ship);
                expect(ships);
            });
        }
    }

    private void arrive(Ship ship) {
        for (Worker chamber : chambers) {
            if (chamber.basin.holds(ship.footprint())) {
                queue(ship.upbound()).add(ship);
                dispatch();
                return;
            }
        }
        log.rejected(ship);
    }

    private Deque<Ship> queue(boolean low) {
        return low ? below : above;
    }

    private void dispatch() {
        boolean admitted;
        do {
            admitted = false;
            for (Worker chamber : chambers) {
                admitted |= chamber.idle && chamber.admit();
            }
        } while (admitted);
        for (Worker chamber : chambers) {
            if (chamber.idle && !queue(!chamber.low).isEmpty() && isWantedOnFarSide(chamber)) {
                chamber.level();
            }
        }
    }

    /** Whether this chamber holds the first ship over there that the chambers at or bound for that side leave behind. */
    private boolean isWantedOnFarSide(Worker idle) {
        Iterator<Ship> waiting = queue(!idle.low).iterator();
        Ship next = waiting.next();
        for (Worker other : chambers) {
            if (next != null && other.low != idle.low) {
                Packing room = other.packing.copy();
                while (next != null && room.add(next.footprint())) {
                    next = waiting.hasNext() ? waiting.next() : null;
                }
            }
        }
        return next != null && idle.basin.holds(next.footprint());
    }

    private final class Worker {
        private final int index;
        private final Basin basin;
        private final List<Entry> entered = new ArrayList<>();
        /** The side that it serves now or next. */
        private boolean low;

        private boolean idle = true;
        private Packing packing;

        Worker(int index, Basin basin, boolean low) {
            this.index = index;
            this.basin = basin;
            this.low = low;
            this.packing = new Packing(basin);
        }

        boolean admit() {
            Ship first = queue(low).peek();
            if (first == null || !packing.add(first.footprint())) {
                return false;
            }
            idle = false;
            entered.add(new Entry(queue(low).remove(), events.now()));
            events.after(entryTime, () -> {
                if (!admit()) {
                    level();
                }
                dispatch();
            });
            return true;
        }

        void level() {
            log.levelled(index, low, entered.size());
            double free = events.now() + (low ? basin.risingTime() : basin.fallingTime());
            for (Entry entry : entered) {
                free += exitTime;
                log.passed(entry.ship(), entry.time(), free);
            }
            entered.clear();
            packing = new Packing(basin);
            low = !low;
            idle = false;
            events.at(free, () -> {
                idle = true;
                dispatch();
            });
        }
    }
}
