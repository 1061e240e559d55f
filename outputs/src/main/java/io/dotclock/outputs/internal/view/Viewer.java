package io.dotclock.outputs.internal.view;

import io.dotclock.outputs.internal.tube.Knobs;
import io.dotclock.platform.internal.GlWindow;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A window that shows a signal on a tube. It lives on the main thread, and the signal runs beside it on another. */
public final class Viewer implements AutoCloseable {
    /** A run that returns the samples it has moved. */
    @FunctionalInterface
    public interface Run {
        long run() throws IOException;
    }

    private static final double IDLE_SECONDS = 0.1;
    private static final long TITLE_PERIOD_NANOS = 250_000_000;

    /** A run that waits on an idle pipe cannot notice that the window has closed, and is left behind after this. */
    private static final long NOTICE_MS = 1500;

    private final GlWindow window;
    private final Knobs knobs;
    private final Consumer<String> remarks;
    private final CountDownLatch noticed = new CountDownLatch(1);
    private volatile boolean closed;
    private boolean destroyed;
    private @Nullable Show show;

    public Viewer(Knobs knobs, int width, int height, Consumer<String> remarks) throws IOException {
        this.knobs = knobs;
        this.remarks = remarks;
        try {
            window = new GlWindow(width, height);
        } catch (IOException e) {
            throw new IOException(
                    "cannot open a window: " + e.getMessage() + "; write a picture instead, with -o picture.png", e);
        }
    }

    /**
     * Call once, before {@link #runBeside}.
     *
     * @param alone whether nothing else takes the signal, so that a pause may stop it
     */
    public Sink sink(SignalInfo info, boolean alone, @Nullable ChipControl chip) {
        FieldFeed feed = new FieldFeed(info, alone, this::wake);
        show = new Show(window, feed, new Desk(knobs, info), chip);
        return feed;
    }

    /** Whether the run should wait, because the user has paused it. */
    public boolean isHolding() {
        return !closed && show != null && show.feed.isHolding();
    }

    /** A run that is told true must end. */
    public boolean isClosed() {
        if (closed) {
            noticed.countDown();
        }
        return closed;
    }

    /** Shows the signal until the run ends or the window is closed, and returns the run's result. */
    public long runBeside(Run run) throws IOException {
        FutureTask<Long> task = new FutureTask<>(() -> {
            try {
                return run.run();
            } finally {
                noticed.countDown();
            }
        });
        Thread thread = new Thread(task, "signal");
        thread.setDaemon(true);
        Show running = Objects.requireNonNull(show);
        running.open();
        thread.start();
        try {
            watch(running, task);
        } finally {
            closed = true;
            window.hide();
        }
        return resultOf(task);
    }

    @Override
    public synchronized void close() {
        destroyed = true;
        window.close();
    }

    private synchronized void wake() {
        if (!destroyed) {
            window.wake();
        }
    }

    private void watch(Show running, FutureTask<Long> task) {
        long titledAtNanos = System.nanoTime() - TITLE_PERIOD_NANOS;
        while (!task.isDone() && !window.closeRequested() && !running.desk.quit) {
            window.awaitEvents(running.refresh() ? 0 : IDLE_SECONDS);
            if (System.nanoTime() - titledAtNanos >= TITLE_PERIOD_NANOS) {
                titledAtNanos = System.nanoTime();
                window.setTitle(running.title());
            }
        }
        long fields = running.pictures() + running.feed.dropped();
        if (running.feed.dropped() > fields / 10) {
            remarks.accept("the window showed " + running.pictures() + " of " + fields + " fields");
        }
    }

    private long resultOf(FutureTask<Long> task) throws IOException {
        try {
            return noticed.await(NOTICE_MS, TimeUnit.MILLISECONDS) ? task.get() : 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failed) {
                throw failed;
            }
            throw e.getCause() instanceof RuntimeException failed ? failed : new IllegalStateException(e.getCause());
        }
    }
}
