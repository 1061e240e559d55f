package io.dotclock.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets Ctrl-C or SIGTERM end a run between two blocks, so that its files are finished before the process exits. */
final class Interruption implements AutoCloseable {
    /** A write to a pipe that nobody reads never returns, so the wait has a limit. */
    private static final long PATIENCE_MS = 1500;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread hook = new Thread(this::awaitFinish, "interruption");
    private volatile boolean requested;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean requested() {
        return requested;
    }

    @Override
    public void close() {
        finished.countDown();
    }

    private void awaitFinish() {
        requested = true;
        try {
            if (!finished.await(PATIENCE_MS, TimeUnit.MILLISECONDS)) {
                System.err.println("dotclock: stopped while waiting for a pipe or a slow disk");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
