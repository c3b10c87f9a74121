package org.towpath.benchmarks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towpath.testing.Examples;

class CommandLineBenchmark {
    @Test
    void aRunBesideABareJavaStart() {
        String example = Examples.file("verudela").toString();
        assertTrue(Figures.execute(Figures.product(), "run", example, "--analysis", "mooring.hand") < 2);
        double java = Figures.seconds(21, () -> Figures.execute("java", "-version"));
        for (String only : List.of("", "mooring.hand")) {
            String[] command = Stream.concat(
                            Stream.of(Figures.product(), "run", example),
                            only.isEmpty() ? Stream.empty() : Stream.of("--analysis", only))
                    .toArray(String[]::new);
            double run = Figures.seconds(9, () -> Figures.execute(command));
            Figures.atMost(
                    "`run` on Verudela, " + (only.isEmpty() ? "with its envelope and sizing" : "`" + only + "` alone")
                            + ", " + Figures.text(run, "s"),
                    run / java,
                    40,
                    "times",
                    "`java -version`, " + Figures.text(1000 * java, "ms"));
        }
    }

    @Test
    void theCheckForNewerSources() {
        String script = "root=$0; . \"$root/releng/scripts/product.sh\"; is_stale";
        double check = Figures.seconds(
                21, () -> Figures.execute("sh", "-c", script, Examples.root().toString()));
        double shell = Figures.seconds(21, () -> Figures.execute("sh", "-c", ":"));
        Figures.atMost(
                "`./towpath` finding nothing to build",
                1000 * check,
                100,
                "ms",
                "an empty shell, " + Figures.text(1000 * shell, "ms"));
    }
}
