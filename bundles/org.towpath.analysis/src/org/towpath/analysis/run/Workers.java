package org.towpath.analysis.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The threads that analyses run on, and how to wait for them without going deaf to Cancel. */
final class Workers {
    static final ExecutorService POOL = Executors.newCachedThreadPool(Workers::daemon);
    private static final long POLL_MILLIS = 20;

    private Workers() {}

    /** Java cannot stop a thread that hangs; a daemon at least lets the program end. */
    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Towpath analysis");
        thread.setDaemon(true);
        return thread;
    }

    static void await(Future<?> running, Runnable meanwhile) throws ExecutionException {
        while (!ends(running)) {
            meanwhile.run();
        }
    }

    static <T> T await(Future<T> running, Duration limit, Runnable meanwhile)
            throws ExecutionException, TimeoutException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!ends(running)) {
            if (System.nanoTime() - deadline > 0) {
                throw new TimeoutException();
            }
            meanwhile.run();
        }
        return poll(running);
    }

    private static boolean ends(Future<?> running) throws ExecutionException {
        try {
            poll(running);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    private static <T> T poll(Future<T> running) throws ExecutionException, TimeoutException {
        try {
            return running.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw (CancellationException) new CancellationException().initCause(e);
        }
    }
}
