package org.towpath.exchange.table;

import org.towpath.model.Numbers;

/** A workbook's number with the unit that its format shows, which may be any word. */
record Measure(double value, String unit) {
    @Override
    public String toString() {
        return Numbers.withUnit(Numbers.exact(value), unit);
    }
}
