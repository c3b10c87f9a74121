package org.towpath.port.sheets;

import java.util.List;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.SheetProvider;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;

/** The pictures of this domain. */
public final class PortSheets implements SheetProvider {
    public static final Sheet<Port> PLAN = new Sheet<>("port.plan", "Plan", Port.class, PortPlan::draw);
    public static final Sheet<Quay> SECTION = new Sheet<>(
            "port.section",
            "Cross-section",
            Quay.class,
            (quay, results, settings) -> new QuaySection(quay, results).draw());

    @Override
    public List<Sheet<?>> sheets() {
        return List.of(PLAN, SECTION);
    }
}
