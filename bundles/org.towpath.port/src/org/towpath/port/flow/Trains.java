package org.towpath.port.flow;

import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.port.Terminal;
import org.towpath.port.keys.LayoutKeys;

/** Whether a railway could carry the terminal's trains. */
public final class Trains {
    /** Of line category D4 with the wagons, in t/m; recalled. */
    private static final double ORDINARY_LINE = 8;

    /** Twice that, which leaves room for ore lines. Towpath's own rule. */
    private static final double ANY_LINE = 2 * ORDINARY_LINE;

    private Trains() {}

    public static void checkLoad(Terminal terminal, ResultBuilder result) {
        double perMetre = terminal.getTrainLoad() / terminal.getTrainLength();
        if (perMetre > ANY_LINE) {
            result.check(LayoutKeys.TRAIN_LOAD, terminal, perMetre, ANY_LINE, "t/m");
        }
        if (perMetre > ORDINARY_LINE) {
            result.warning(
                    terminal,
                    "A train carries " + Numbers.display(perMetre, "t")
                            + " for each metre of its length, more than an ordinary line bears. Check its load and length.");
        }
    }
}
