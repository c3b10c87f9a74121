package org.towpath.port.layout;

import java.util.Map;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.flow.TerminalNeeds;

/** Checks what is drawn of a terminal against what its vessel and its traffic need. */
public final class LayoutAnalysis implements Analysis<Terminal> {
    @Override
    public void analyse(Terminal terminal, ResultBuilder result, Progress progress) {
        Cargoes.warnIfImpossible(terminal.getVessel(), result);
        Clashes.check(terminal, result);
        Map<Element, Point> afloat = new Banks(terminal, result).check();
        BasinChecks basins = new BasinChecks(terminal, CargoFlow.vessel(terminal), result);
        basins.levels();
        basins.strips();
        VesselSpacing.check(terminal, basins.vessel(), result);
        Entrance.check(PortGeometry.port(terminal), afloat, basins.vessel(), result);
        CraneReach.check(terminal, basins.vessel(), result);
        CargoFlow flow = CargoFlow.quietly(terminal, result);
        result.attempt(terminal, () -> Rail.check(new TerminalNeeds(flow, PortGeometry.berths(terminal)), result));
        Anchorages.check(flow, result);
    }
}
