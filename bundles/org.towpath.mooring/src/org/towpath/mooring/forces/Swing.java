package org.towpath.mooring.forces;

import java.util.List;
import org.towpath.model.core.Element;

/** How far a hull of the intact mooring turns, in degrees. */
public record Swing(Element hull, double angle) {
    /** Beyond this the weather strikes another side than the one that its load was worked out for. Our own limit. */
    public static final double MOST = 45;

    static List<Swing> excessive(Moored moored, List<SolvedCase> outcomes) {
        return moored.hulls.stream()
                .map(hull -> new Swing(
                        hull.element(),
                        outcomes.stream()
                                .filter(outcome -> !outcome.loadCase().isDamaged())
                                .mapToDouble(outcome -> Math.abs(Math.toDegrees(outcome.pose()[3 * hull.index() + 2])))
                                .max()
                                .orElse(0)))
                .filter(swing -> swing.angle > MOST)
                .toList();
    }
}
