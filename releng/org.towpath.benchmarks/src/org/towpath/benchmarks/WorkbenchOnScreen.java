package org.towpath.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.drawing.Diagram;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.MooringLine;
import org.towpath.store.ProjectFile;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.tests.Desk;

/** In order, since the peak of memory only rises. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchOnScreen {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    @Order(1)
    void verudela() {
        desk.openExample("verudela");
        double[] times = Screen.recolourings(desk.find(MooringLine.class, "A-S1"), 40);
        Figures.atMost(
                "An edit recolours Verudela, median of 40 (slowest "
                        + Figures.text(Arrays.stream(times).max().orElseThrow(), "ms") + ")",
                Figures.median(times),
                100,
                "ms",
                Screen.repaint());
        Figures.atMost(
                "Peak resident memory of the workbench after those edits", Figures.peakMegabytes(), 500, "MB", "");
    }

    @Test
    @Order(3)
    void largeMarinas(@TempDir Path folder) {
        Path small = folder.resolve("1000.towpath");
        ProjectFile.save(Marinas.of(1000), small);
        open(small);
        assertEquals(1000, desk.all(Berth.class).size());
        MooringLine line = desk.all(MooringLine.class).get(0);
        Figures.atMost(
                "An edit recolours 1,000 berths",
                Figures.median(Screen.recolourings(line, 20)),
                200,
                "ms",
                Screen.repaint());
        Figures.atMost(
                "A frame of dragging an anchor among 1,000 berths",
                Figures.median(Screen.dragFrames(line, 120)),
                33,
                "ms",
                "");
        Figures.atMost("Peak resident memory with 1,000 berths", Figures.peakMegabytes(), 700, "MB", "");

        Path large = folder.resolve("10000.towpath");
        ProjectFile.save(Marinas.of(10_000), large);
        double thousand = open(small);
        double tenThousand = open(large);
        Figures.atMost(
                "Opening and checking 10,000 berths, " + Figures.text(tenThousand, "s"),
                tenThousand / thousand,
                12,
                "times",
                "1,000 berths, " + Figures.text(thousand, "s"));
    }

    @Test
    @Order(2)
    void aThousandEditsAndFiftyEditors() {
        AtomicInteger undisposed = new AtomicInteger();
        org.eclipse.swt.graphics.Resource.setNonDisposeHandler(leak -> undisposed.incrementAndGet());
        desk.openExample("verudela");
        double before = churn(5);
        long widgets = Desk.allControls().count();
        double after = churn(50);
        Figures.atMost(
                "Heap kept after 1,000 edits and 50 editors opened and closed, undo steps included",
                after - before,
                5,
                "MB",
                "before, " + Figures.text(before, "MB"));
        Figures.atMost(
                "Widgets and graphics handles that they leave behind",
                Desk.allControls().count() - widgets + undisposed.get(),
                0,
                "",
                "");
        org.eclipse.swt.graphics.Resource.setNonDisposeHandler(null);
    }

    /** Returns the heap in use afterwards, in MB. */
    private double churn(int editors) {
        Anchor anchor = desk.all(Anchor.class).get(0);
        for (int editor = 0; editor < editors; editor++) {
            Diagrams.page().closeAllEditors(false);
            Diagrams.open(Diagram.under(desk.session.project()).get(0));
            for (int edit = 0; edit < 20; edit++) {
                desk.session.edit("Benchmark", () -> anchor.setSpecifiedHolding(anchor.getSpecifiedHolding() + 1));
            }
            Desk.settle();
        }
        System.gc();
        Desk.settle();
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1_048_576.0;
    }

    private double open(Path file) {
        desk.session.history().markSaved();
        return Figures.once(() -> {
            desk.files.open(file);
            Desk.await(() -> !desk.session.calculations().isBehind());
            return Screen.flush();
        });
    }
}
