package org.towpath.exchange.table;

import java.util.regex.Pattern;

/** A cell that has no value to be trusted. It does harm only in a column that is used. */
record Flaw(String shown, String reason) {
    /** How Excel and LibreOffice write their errors. */
    static final Pattern ERROR =
            Pattern.compile("#(N/A|NULL!|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|SPILL!|CALC!)|Err:\\d{3}");

    static final Flaw NEVER_CALCULATED = new Flaw(
            "#formula",
            "its formula was never calculated; open the workbook in a spreadsheet, recalculate it and save it");

    static Flaw error(String shown) {
        return new Flaw(shown, "the cell holds the error " + shown);
    }

    @Override
    public String toString() {
        return shown;
    }
}
