package io.dotclock.outputs.internal.device;

import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does a target's work on a thread of its own, so that it can never hold a device up. Items go over in a bounded queue and
 * come back to be used again. A target that falls too far behind, or fails, is ended there with a notice.
 */
abstract class SideThread<T> {
    private static final long POLL_MS = 2;

    /** After the run was stopped, the times that it has to work off its queue and then to finish its file. */
    private static final long QUEUE_GRACE_MS = 200;

    private static final long FINISH_GRACE_MS = 1200;

    private final Notices notices;
    private final BooleanSupplier stopRequested;
    private final BlockingQueue<T> free;
    private final BlockingQueue<T> waiting;
    private final Thread thread = new Thread(this::work, "target");
    private final int maxItems;
    private int made;
    private volatile boolean ended;
    private volatile boolean satisfied;
    private volatile boolean overrun;
    private volatile @Nullable Exception failure;

    SideThread(int maxItems, Notices notices, BooleanSupplier stopRequested) {
        this.maxItems = maxItems;
        this.notices = notices;
        this.stopRequested = stopRequested;
        free = new ArrayBlockingQueue<>(maxItems);
        waiting = new ArrayBlockingQueue<>(maxItems);
        thread.setDaemon(true);
    }

    /** These three are called on the side thread. */
    abstract void begin() throws IOException;

    /** Returns false if it wants no more. */
    abstract boolean take(T item) throws IOException;

    abstract void end() throws IOException;

    final void startThread() {
        thread.start();
    }

    final boolean isOpen() {
        return !satisfied && !overrun;
    }

    /** An item to fill and {@link #send}, or null if the queue is full. New ones are made only while it grows. */
    final @Nullable T claim(Supplier<T> maker) {
        T item = free.poll();
        if (item == null && made < maxItems) {
            made++;
            return maker.get();
        }
        return item;
    }

    final void send(T item) {
        waiting.add(item);
    }

    /** Ends the target after what is in its queue, since it must not get a signal with a hole in it. */
    public final synchronized void giveUp() {
        if (isOpen()) {
            overrun = true;
            ended = true;
            notices.say(
                    Notice.Kind.LATE,
                    "a second target cannot keep up with the device, so it ends here and the device plays on");
        }
    }

    public final void finish() throws IOException {
        ended = true;
        try {
            while (thread.isAlive() && !stopRequested.getAsBoolean()) {
                thread.join(POLL_MS);
            }
            thread.join(QUEUE_GRACE_MS);
            // What is still queued is given up, so that the file can be finished.
            if (!waiting.isEmpty() && !satisfied) {
                notices.say(Notice.Kind.LATE, "a second target was behind the device, so it ends a little earlier");
            }
            waiting.clear();
            thread.join(FINISH_GRACE_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (failure != null || overrun) {
            throw new Incomplete(failure);
        }
    }

    private void work() {
        try {
            begin();
            try {
                while (!satisfied && !(ended && waiting.isEmpty())) {
                    T item = waiting.poll();
                    if (item == null) {
                        LockSupport.parkNanos(POLL_MS * 1_000_000);
                    } else {
                        satisfied = !take(item);
                        free.add(item);
                    }
                }
            } finally {
                end();
            }
        } catch (IOException | RuntimeException e) {
            failure = e;
            satisfied = true;
            if (!(e instanceof Incomplete)) {
                Throwable cause =
                        e instanceof UncheckedIOException unchecked ? Objects.requireNonNull(unchecked.getCause()) : e;
                notices.accept(
                        cause instanceof BadInputException bad
                                ? bad.notice()
                                : new Notice(Notice.Kind.FAILURE, String.valueOf(cause.getMessage())));
            }
        }
    }

    /** Its cause has been told already. */
    private static final class Incomplete extends IOException {
        Incomplete(@Nullable Exception cause) {
            super("a second target is incomplete", cause);
        }
    }
}
