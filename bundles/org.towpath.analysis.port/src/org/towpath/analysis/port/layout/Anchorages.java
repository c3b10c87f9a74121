package org.towpath.analysis.port.layout;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.port.flow.Flow;
import org.towpath.analysis.shared.MarkovQueue;
import org.towpath.analysis.shared.Sources;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Terminal;

/** Sizes the anchorage for the queue of the peak month, with the mean month's beside it. */
final class Anchorages {
    private Anchorages() {}

    static void check(Flow flow, ResultBuilder result) {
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
        int berths = flow.drawnBerths();
        MarkovQueue mean = MarkovQueue.of(flow.load(), berths)
                .orElseThrow(() -> new NoSolutionException("No anchorage is large enough. " + flow.overload(berths)));
        Step usual = places("Anchorage places for the mean month", mean, terminal, result);
        result.value("meanPlaces", usual);
        Optional<MarkovQueue> peak = MarkovQueue.of(flow.peakLoad(), berths);
        if (peak.isEmpty()) {
            result.check("Anchorage places in the mean month", terminal, usual, drawn);
            throw new NoSolutionException("The anchorage cannot be sized for " + flow.peakMonth()
                    + ": the berths are overloaded then, and the queue grows all month.");
        }
        Step needed = places("Anchorage places for " + flow.peakMonth(), peak.get(), terminal, result);
        result.value("peakPlaces", needed);
        result.check("Anchorage places", terminal, needed, drawn);
        if (usual.outcome() <= drawn && drawn < needed.outcome()) {
            result.warning(
                    terminal,
                    "The anchorage holds the queue of the mean month, but not that of " + flow.peakMonth() + ".");
        }
        double[] places = IntStream.rangeClosed(0, 20)
                .mapToDouble(i -> i * Math.ceil((needed.outcome() + 1) / 20))
                .filter(count -> count <= Math.max(4, 1.5 * needed.outcome()))
                .toArray();
        result.chart(
                        "overflow",
                        "Time for which the queue is longer than the anchorage",
                        new Chart.Axis("Places", ""),
                        new Chart.Axis("Share of the time", "%"))
                .series(
                        flow.peakMonth(),
                        Chart.Kind.LINE,
                        places,
                        DoubleStream.of(places)
                                .map(count -> 100 * peak.get().overflow(count))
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
        String formula = queue.places(risk) == 0
                ? "k = none, since P_w · α is within the risk r"
                : "k = ⌈ln(r / P_w) / ln(α) − 1⌉";
        return result.step(label, formula)
                .with("r", risk)
                .with("P_w", queue.waits())
                .with("α", queue.occupancy())
                .source(Sources.OWN)
                .validFor("M/M/n, which overstates the queue of more regular traffic")
                .gives(queue.places(risk), "");
    }
}
