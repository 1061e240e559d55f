package io.dotclock.formats.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Tells whether this process has been asked to end. */
final class Shutdown {
    /** A signal to the whole group may end a child before Java has acted on its own. */
    private static final long GRACE_MS = 1000;

    private Shutdown() {}

    /** Waits a moment before it says no. */
    static boolean isUnderWay() {
        CountDownLatch begun = new CountDownLatch(1);
        Thread hook = new Thread(begun::countDown, "shutdown");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
            try {
                return begun.await(GRACE_MS, TimeUnit.MILLISECONDS);
            } finally {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        } catch (IllegalStateException e) {
            // Hooks cannot be changed once they run.
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
