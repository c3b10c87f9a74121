package org.towpath.mooring.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.towpath.diagram.Controls;
import org.towpath.diagram.Grip;
import org.towpath.diagram.Toolkit;
import org.towpath.diagram.ToolkitProvider;
import org.towpath.drawing.Diagram;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.ShownCase;
import org.towpath.model.mooring.SingleLine;
import org.towpath.mooring.edit.Trials;
import org.towpath.mooring.sheets.LineElevation;
import org.towpath.mooring.sheets.MooringPlan;
import org.towpath.ui.session.Session;

/** How the diagrams of moorings are edited. */
public final class MooringToolkits implements ToolkitProvider {
    @Override
    public Optional<Toolkit> toolkit(Diagram<?> diagram, Session session) {
        return diagram.subjectOn(MooringPlan.SHEET)
                .<Toolkit>map(layout -> new MooringToolkit(session, layout))
                .or(() -> diagram.subjectOn(LineElevation.OF_LAYOUT).map(layout -> lineChoice(session, layout)))
                .or(() -> diagram.subjectOn(LineElevation.OF_LINE).map(MooringToolkits::fairleadGrip));
    }

    private static Toolkit lineChoice(Session session, MooringLayout layout) {
        return new Toolkit() {
            @Override
            public void addControls(Composite bar, BiConsumer<String, Double> settings) {
                Controls.choice(
                        session,
                        bar,
                        "The line that is shown",
                        () -> Elements.all(layout, MooringLine.class),
                        () -> Optional.ofNullable(layout.getShown())
                                .map(ShownCase::getSideView)
                                .or(() -> LineElevation.shownLine(layout, session.results()))
                                .orElse(null),
                        line -> session.edit(
                                "Side view", () -> Trials.shown(layout).setSideView(line)));
            }
        };
    }

    private static Toolkit fairleadGrip(SingleLine line) {
        return new Toolkit() {
            @Override
            public List<Grip> grips(Element element) {
                return List.of(Grip.moving(
                        new Point(line.getSpan(), line.getHeight()), "Move the fairlead", gesture -> {
                            line.setSpan(Positions.rounded(
                                    Math.max(0, gesture.pointer().x())));
                            line.setHeight(Positions.rounded(Math.max(
                                    -line.getClearance(), gesture.pointer().y())));
                        }));
            }
        };
    }
}
