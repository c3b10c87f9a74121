package org.towpath.diagram.waterway;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.towpath.diagram.Controls;
import org.towpath.diagram.Operation;
import org.towpath.diagram.Toolkit;
import org.towpath.drawing.convoy.Hulls;
import org.towpath.drawing.waterway.CanalSheet;
import org.towpath.drawing.waterway.LockSheet;
import org.towpath.drawing.waterway.RouteSheet;
import org.towpath.model.Elements;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.Waterway;
import org.towpath.ui.session.Session;

/** How each picture of this domain is edited, by its sheet's id. */
public final class WaterwayToolkits {
    public static final Map<String, Function<Element, Toolkit>> ALL = Map.of(
            RouteSheet.SHEET.id(), subject -> new RouteToolkit((Waterway) subject),
            CanalSheet.SHEET.id(), subject -> new CanalToolkit((Canal) subject),
            LockSheet.SHEET.id(), subject -> new LockToolkit((Lock) subject));

    private WaterwayToolkits() {}

    static void vesselChoice(
            Composite bar, Design design, Supplier<DesignVessel> current, Consumer<DesignVessel> choose) {
        Controls.choice(
                bar,
                "The design vessel",
                () -> Elements.root(design) instanceof Project project
                        ? Elements.all(project, DesignVessel.class)
                        : List.of(),
                current,
                vessel -> Session.current().edit("Choose the design vessel", () -> choose.accept(vessel)));
    }

    /** None while there is no hull to fit to. */
    static List<Operation> fitting(DesignVessel vessel, Runnable fit) {
        return Hulls.of(vessel)
                .map(hull -> Operation.of("Fit to the vessel", fit).inToolBar())
                .stream()
                .toList();
    }
}
