package org.towpath.waterway.formulas;

/** Ships in a chamber, in rows across it. A ship goes beside the last row if it can, else behind that row's longest ship. */
final class Packing {
    /** Forgives binary rounding, so that 3 × 11.4 fits in 34.2. */
    private static final double ROUNDING = 1e-9;

    private final LockCycle.Basin basin;
    private double rowStart;
    private double rowLength;
    private double rowWidth;

    Packing(LockCycle.Basin basin) {
        this.basin = basin;
    }

    Packing copy() {
        Packing copy = new Packing(basin);
        copy.rowStart = rowStart;
        copy.rowLength = rowLength;
        copy.rowWidth = rowWidth;
        return copy;
    }

    /** Places a ship if there is room for it. */
    boolean add(LockCycle.Footprint ship) {
        if (!basin.holds(ship)) {
            return false;
        }
        if (rowWidth + ship.beam() > basin.width() + ROUNDING || rowStart + ship.length() > basin.length() + ROUNDING) {
            if (rowStart + rowLength + ship.length() > basin.length() + ROUNDING) {
                return false;
            }
            rowStart += rowLength;
            rowLength = 0;
            rowWidth = 0;
        }
        rowLength = Math.max(rowLength, ship.length());
        rowWidth += ship.beam();
        return true;
    }
}
