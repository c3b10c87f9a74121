package org.towpath.waterway.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.towpath.convoy.sheets.Hulls;
import org.towpath.diagram.Controls;
import org.towpath.diagram.Operation;
import org.towpath.diagram.Toolkit;
import org.towpath.diagram.ToolkitProvider;
import org.towpath.drawing.Diagram;
import org.towpath.model.Elements;
import org.towpath.model.core.Design;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.ui.session.Session;
import org.towpath.waterway.sheets.CanalSheet;
import org.towpath.waterway.sheets.LockSheet;
import org.towpath.waterway.sheets.RouteSheet;

/** How the diagrams of waterways, canals and locks are edited. */
public final class WaterwayToolkits implements ToolkitProvider {
    @Override
    public Optional<Toolkit> toolkit(Diagram<?> diagram, Session session) {
        return diagram.subjectOn(RouteSheet.SHEET)
                .<Toolkit>map(waterway -> new RouteToolkit(session, waterway))
                .or(() -> diagram.subjectOn(CanalSheet.SHEET).map(canal -> new CanalToolkit(session, canal)))
                .or(() -> diagram.subjectOn(LockSheet.SHEET).map(lock -> new LockToolkit(session, lock)));
    }

    static void vesselChoice(
            Session session,
            Composite bar,
            Design design,
            Supplier<DesignVessel> current,
            Consumer<DesignVessel> choose) {
        Controls.choice(
                session,
                bar,
                "The design vessel",
                () -> Elements.root(design) instanceof Project project
                        ? Elements.all(project, DesignVessel.class)
                        : List.of(),
                current,
                vessel -> session.edit("Choose the design vessel", () -> choose.accept(vessel)));
    }

    /** None while there is no hull to fit to. */
    static List<Operation> fitting(DesignVessel vessel, Runnable fit) {
        return Hulls.of(vessel)
                .map(hull -> Operation.of("Fit to the vessel", fit).inToolBar())
                .stream()
                .toList();
    }
}
