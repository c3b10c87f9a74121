package org.towpath.port.layout;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.flow.TerminalNeeds;
import org.towpath.port.formulas.CarriedQueue;
import org.towpath.port.keys.LayoutKeys;

/** Sizes the anchorage for the carried queue of the worst month, with the steady queues beside it. */
final class Anchorages {
    private Anchorages() {}

    static void check(CargoFlow flow, ResultBuilder result) {
        Terminal terminal = flow.terminal();
        result.section("Anchorage");
        TableBuilder table = result.table("anchorages", "Drawn anchorages")
                .element("name", "Anchorage")
                .number("ranks", "In line", "", 0)
                .number("files", "Side by side", "", 0)
                .number("abreast", "In a group", "", 0)
                .number("places", "Places", "", 0);
        terminal.getAnchorages()
                .forEach(anchorage -> table.row(
                        anchorage,
                        PortGeometry.ranks(anchorage, flow.vessel()),
                        PortGeometry.files(anchorage, flow.vessel()),
                        anchorage.getAbreast(),
                        PortGeometry.places(anchorage)));
        double drawn = PortGeometry.places(terminal);
        result.value("drawnPlaces", "Anchorage places drawn", drawn, "");
        MarkovQueue mean = flow.drawnQueue(result);
        result.value("meanPlaces", places("Anchorage places for the mean month", mean, terminal, result));
        CarriedQueue carried = new TerminalNeeds(flow, mean.servers()).atAnchor();
        double needed = carried.places(terminal.getAnchorageRisk() / 100);
        result.value("carriedPlaces", "Anchorage places for the worst month, by the carried queue", needed, "");
        result.check(LayoutKeys.ANCHORAGE_PLACES, terminal, needed, drawn, "");
        if (!carried.solved()) {
            result.warning(
                    terminal,
                    "The traffic is too heavy for the carried queue to be solved exactly. The anchorage places are approximate, and usually too many.");
        }
        MarkovQueue.of(flow.peakLoad(), mean.servers()).ifPresent(peak -> steady(flow, mean, peak, result));
    }

    private static void steady(CargoFlow flow, MarkovQueue mean, MarkovQueue peak, ResultBuilder result) {
        Terminal terminal = flow.terminal();
        Step needed = places("Anchorage places for " + flow.peakMonth() + ", were it steady", peak, terminal, result);
        result.value("peakPlaces", needed);
        double[] places = IntStream.rangeClosed(0, 20)
                .mapToDouble(i -> i * Math.ceil((needed.outcome() + 1) / 20))
                .filter(count -> count <= Math.max(4, 1.5 * needed.outcome()))
                .toArray();
        result.chart(
                        "overflow",
                        "Time for which a steady queue is longer than the anchorage",
                        new Chart.Axis("Places", ""),
                        new Chart.Axis("Share of the time", "%"))
                .series(
                        flow.peakMonth(),
                        Chart.Kind.LINE,
                        places,
                        DoubleStream.of(places)
                                .map(count -> 100 * peak.overflow(count))
                                .toArray())
                .series(
                        "Mean month",
                        Chart.Kind.LINE,
                        places,
                        DoubleStream.of(places)
                                .map(count -> 100 * mean.overflow(count))
                                .toArray())
                .series(
                        "Allowed",
                        Chart.Kind.DASHED,
                        places,
                        DoubleStream.of(places)
                                .map(count -> terminal.getAnchorageRisk())
                                .toArray());
    }

    private static Step places(String label, MarkovQueue queue, Terminal terminal, ResultBuilder result) {
        double risk = terminal.getAnchorageRisk() / 100;
        if (queue.places(risk) == 0) {
            return result.step(label, "k = max(0, ⌈P_w · α − r⌉)")
                    .with("P_w", queue.waits())
                    .with("α", queue.occupancy())
                    .with("r", risk)
                    .source(Sources.OWN)
                    .validFor("a queue that forms for no more of the time than the risk r")
                    .gives(0, "");
        }
        return result.step(label, "k = ⌈ln(r / P_w) / ln(α) − 1⌉")
                .with("r", risk)
                .with("P_w", queue.waits())
                .with("α", queue.occupancy())
                .source(Sources.OWN)
                .validFor("M/M/n, which overstates the queue of more regular traffic")
                .gives(queue.places(risk), "");
    }
}
