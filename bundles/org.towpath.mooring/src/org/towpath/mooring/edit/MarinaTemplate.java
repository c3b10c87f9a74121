package org.towpath.mooring.edit;

import java.util.List;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Markups;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;

/** A small marina to change into one's own. */
public final class MarinaTemplate {
    private static final double PIER_LENGTH = 36;
    private static final double PIER_SPACING = 56;
    private static final double GANGWAY = 10;
    /** In kN; enough for the starting winds with a line broken. */
    private static final double HOLDING = 120;

    private MarinaTemplate() {}

    public static MooringLayout add(Project project) {
        MooringLayout layout = Layouts.add(project);
        Markups.addOutline(layout, OutlineKind.QUAY, List.of(new Point(PIER_SPACING + 30, 0), new Point(-30, 0)));
        for (double x : new double[] {0, PIER_SPACING}) {
            FloatingStructure pier = Decks.structure(
                    Pontoons.addPier(layout, new Point(x, GANGWAY), new Point(x, GANGWAY + PIER_LENGTH), 0)
                            .get(0));
            Gangways.add(layout, new Point(x, 0), new Point(x, GANGWAY));
            for (double side : new double[] {-3, 3}) {
                GroundChains.addFor(Rows.of(Berths.fill(
                                layout,
                                new Point(x + side, GANGWAY),
                                new Point(x + side, GANGWAY + PIER_LENGTH),
                                Berths.usualClass(layout))
                        .get(0)));
            }
            Lines.addCrossed(pier).forEach(line -> line.getAnchor().setSpecifiedHolding(HOLDING));
        }
        return layout;
    }
}
