package io.dotclock.cli.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Lets Ctrl-C or SIGTERM end a run between two blocks, so that its files are finished before the process exits. */
public final class Interruption {
    /** A read or write on an idle pipe never returns, so the run must notice within this time or be left behind. */
    private static final long NOTICE_MS = 1500;
    /** A video encoder may have many frames still to work through. */
    private static final long FINISH_MS = 30_000;

    private static final CountDownLatch NOTICED = new CountDownLatch(1);
    private static final CountDownLatch FINISHED = new CountDownLatch(1);
    private static volatile boolean requested;

    private Interruption() {}

    /** Runs the process's one command, and returns its exit code. */
    public static int guard(IntSupplier command) {
        Runtime.getRuntime().addShutdownHook(new Thread(Interruption::awaitFinish, "interruption"));
        try {
            return command.getAsInt();
        } finally {
            NOTICED.countDown();
            FINISHED.countDown();
        }
    }

    /** A caller that is told true must bring the command to its end. */
    public static boolean requested() {
        if (!requested) {
            return false;
        }
        NOTICED.countDown();
        return true;
    }

    private static void awaitFinish() {
        requested = true;
        try {
            if (NOTICED.await(NOTICE_MS, TimeUnit.MILLISECONDS) && !FINISHED.await(FINISH_MS, TimeUnit.MILLISECONDS)) {
                System.err.println("dotclock: stopped before every file was finished");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
