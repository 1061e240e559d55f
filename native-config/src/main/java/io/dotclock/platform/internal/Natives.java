package io.dotclock.platform.internal;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Loads libraries that are used only if they are installed. */
final class Natives {
    private Natives() {}

    /** {@code property} may name one that lies somewhere unusual. {@code missing} is the message if none can be loaded. */
    static <T extends Library> T load(
            Class<T> type, Map<String, ?> options, String property, List<String> names, String missing)
            throws IOException {
        String chosen = System.getProperty(property);
        UnsatisfiedLinkError failure = null;
        for (String name : chosen != null ? List.of(chosen) : names) {
            try {
                return Native.load(name, type, options);
            } catch (UnsatisfiedLinkError e) {
                failure = e;
            }
        }
        throw new IOException(
                chosen != null ? "cannot load " + chosen + ", which " + property + " names" : missing, failure);
    }

    /** A radio that has hung may never answer, so this waits for it only so long. */
    static void within(long ms, Runnable call) {
        try {
            daemon("radio", call).join(ms);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
