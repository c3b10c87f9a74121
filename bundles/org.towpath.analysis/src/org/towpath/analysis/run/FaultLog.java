package org.towpath.analysis.run;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Keeps the stack trace of an analysis or a plug-in that crashes, for whoever wrote it. */
public final class FaultLog {
    public static final String OUT_OF_MEMORY = "out of memory; allow more with TOWPATH_JAVA_OPTS=-Xmx4g";

    private static final int MOST_CAUSES = 20;
    private static final AtomicReference<BiConsumer<String, Throwable>> SINK =
            new AtomicReference<>(printingTo(new PrintWriter(System.err, false, StandardCharsets.UTF_8)));

    /** A sweep or a drag meets the same fault thousands of times. */
    private static final Set<Object> LOGGED = ConcurrentHashMap.newKeySet();

    private FaultLog() {}

    /** Until this is called, the log is standard error. The sink is called on any thread. */
    public static void sendTo(BiConsumer<String, Throwable> sink) {
        SINK.set(sink);
        LOGGED.clear();
    }

    /** Lack of memory gets advice and no trace, since it is no fault of the code. */
    public static BiConsumer<String, Throwable> printingTo(PrintWriter log) {
        return (message, fault) -> {
            synchronized (log) {
                log.print("towpath: " + message + "\n");
                if (!isOutOfMemory(fault)) {
                    fault.printStackTrace(log);
                }
                log.flush();
            }
        };
    }

    /** Parallel code wraps what its workers throw. */
    public static boolean isOutOfMemory(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }

    static void record(AnalysisType type, Throwable fault) {
        record("the analysis " + type.id() + (isOutOfMemory(fault) ? " ran " + OUT_OF_MEMORY : " failed"), fault);
    }

    public static void record(String message, Throwable fault) {
        Object place =
                isOutOfMemory(fault) ? "" : Stream.of(fault.getStackTrace()).findFirst();
        if (LOGGED.add(List.of(message, place))) {
            SINK.get().accept(message, fault);
        }
    }
}
