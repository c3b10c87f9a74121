package org.towpath.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.towpath.model.Numbers;
import org.towpath.testing.Examples;

/** Measures, and adds rows to the table that releng/benchmark prints. A miss is a row, not a failure. */
final class Figures {
    private static final long WARM_UP_NANOS = 1_500_000_000L;
    private static final AtomicReference<Object> KEPT = new AtomicReference<>();

    private Figures() {}

    /** The median time of some runs in seconds, after warming up. What the work returns is kept from the optimiser. */
    static double seconds(int runs, Supplier<?> work) {
        long start = System.nanoTime();
        do {
            KEPT.set(work.get());
        } while (System.nanoTime() - start < WARM_UP_NANOS);
        return median(IntStream.range(0, runs).mapToDouble(run -> once(work)).toArray());
    }

    static double once(Supplier<?> work) {
        long start = System.nanoTime();
        KEPT.set(work.get());
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(double... values) {
        return Arrays.stream(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElseThrow();
    }

    /** Runs a program to its end, dropping its output, and returns its status. */
    static int execute(String... command) {
        try {
            return new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectErrorStream(true)
                    .start()
                    .waitFor();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The start script, prepared as the build and the package leave it. */
    static String product() {
        Path home =
                Examples.root().resolve("releng/org.towpath.product/target/products/towpath/linux/gtk/x86_64/towpath");
        if (!Files.exists(home.resolve("configuration/classes.jsa"))) {
            execute(home.resolve("prepare").toString());
        }
        return home.resolve("towpath").toString();
    }

    /** The most memory that this process has held, in MB. Linux only. */
    static double peakMegabytes() {
        return peakMegabytes(ProcessHandle.current().pid());
    }

    /** 0 for a process that has ended. */
    static double peakMegabytes(long process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }

    static void atMost(String what, double measured, double target, String unit, String baseline) {
        row(what, text(measured, unit), "≤ " + text(target, unit), measured <= target, baseline);
    }

    static void atLeast(String what, double measured, double target, String unit, String baseline) {
        row(what, text(measured, unit), "≥ " + text(target, unit), measured >= target, baseline);
    }

    static String text(double number, String unit) {
        return Numbers.withUnit(Numbers.significant(number, 3), unit);
    }

    private static void row(String what, String measured, String target, boolean met, String baseline) {
        String row = "| " + String.join(" | ", what, measured, target, met ? "met" : "**missed**", baseline) + " |\n";
        System.out.print(row);
        try {
            Path folder = Files.createDirectories(Examples.root().resolve("releng/org.towpath.benchmarks/target"));
            Files.writeString(folder.resolve("figures.md"), row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
