package org.towpath.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.towpath.testing.Examples;

class SweepBenchmark {
    @Test
    void twentyThousandCasesBesideAPlainRun() {
        compare("single-line", "mooring.line", "Line", "Line.span=9:10.9999:0.0001");
        compare("danube-convoy", "convoy.performance", "Convoy", "Convoy.depth=6:7.9999:0.0001");
        compare("canal", "canal.resistance", "Canal", "Canal.depth=4:5.9999:0.0001");
        compare("coal-port", "port.berths", "Coal terminal", "Coal terminal.tariff=4:5.9999:0.0001");
        compare("sava-tanker", "ship.strength", "Sava tanker", "Sava tanker.length=70:71.9999:0.0001");
        compare("locks", "lock.filling", "Culvert lock", "Culvert lock.lift=4:5.9999:0.0001");
        compare("verudela", "mooring.hand", "Pier A", "A-S1.depth=3:4.9999:0.0001");
    }

    @Test
    void aMillionCases() throws IOException, InterruptedException {
        Process sweep = new ProcessBuilder(
                        Figures.product(),
                        "sweep",
                        Examples.file("single-line").toString(),
                        "--analysis",
                        "mooring.line",
                        "--vary",
                        "Line.span=9:9.999:0.001",
                        "--vary",
                        "Line.height=4:4.999:0.001")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectErrorStream(true)
                .start();
        double peak = 0;
        while (!sweep.waitFor(100, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, Figures.peakMegabytes(sweep.pid()));
        }
        assertEquals(0, sweep.exitValue());
        Figures.atMost("Peak resident memory of a million cases of `mooring.line`", peak, 500, "MB", "");
    }

    private static void compare(String example, String analysis, String subject, String range) {
        String file = Examples.file(example).toString();
        double run = Figures.seconds(
                3, () -> Figures.execute(Figures.product(), "run", file, "--analysis", analysis, "--on", subject));
        double sweep = Figures.once(() -> {
            assertEquals(
                    0,
                    Figures.execute(
                            Figures.product(),
                            "sweep",
                            file,
                            "--analysis",
                            analysis,
                            "--on",
                            subject,
                            "--vary",
                            range));
            return file;
        });
        Figures.atMost(
                "20,000 cases of `" + analysis + "`, " + Figures.text(sweep, "s"),
                sweep / run,
                4,
                "runs",
                "one `run`, " + Figures.text(run, "s"));
    }
}
