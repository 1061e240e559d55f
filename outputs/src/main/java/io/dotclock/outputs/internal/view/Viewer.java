package io.dotclock.outputs.internal.view;

import io.dotclock.formats.internal.Threads;
import io.dotclock.outputs.internal.tube.PictureControls;
import io.dotclock.outputs.internal.tube.TubeView;
import io.dotclock.outputs.internal.tube.Viewport;
import io.dotclock.platform.internal.GlWindow;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.UnavailableException;
import io.dotclock.signal.internal.Notices;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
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
    private final PictureControls controls;
    private final Notices notices;
    private final CountDownLatch noticed = new CountDownLatch(1);
    private final RightOfWay rightOfWay = new RightOfWay(System::nanoTime);
    private volatile boolean closed;
    private boolean quit;
    private boolean destroyed;
    private @Nullable ViewerRenderer renderer;

    public Viewer(TubeView view, Notices notices) throws IOException {
        controls = view.controls();
        Viewport area = Viewport.within(view.width(), view.height());
        this.notices = notices;
        try {
            window = new GlWindow(area.width(), area.height());
        } catch (IOException e) {
            throw new UnavailableException(
                    "cannot open a window: " + e.getMessage() + "; write a picture instead, with "
                            + Setting.STILL_TARGET.mention(),
                    e);
        }
    }

    /**
     * Call once, before {@link #runBeside}.
     *
     * @param alone whether nothing else takes the signal, so that a pause may stop it
     */
    public List<LineSink> feeds(
            SignalInfo info, boolean alone, @Nullable ChipControl chip, BooleanSupplier stopRequested) {
        FieldFeed feed = new FieldFeed(() -> alone && !closed && !stopRequested.getAsBoolean(), this::wake);
        renderer = new ViewerRenderer(window, feed, new ViewerState(controls, info), chip);
        return List.of(renderer.state.text, feed);
    }

    /** For the signal's thread: while it is running short, the window draws little. */
    public void giveWay(boolean runningShort) {
        rightOfWay.claim(runningShort);
    }

    /** Whether the user closed the window before the run had ended. */
    public boolean wasQuit() {
        return quit;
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
        ViewerRenderer running = Objects.requireNonNull(renderer);
        running.open();
        Threads.start("signal", task);
        try {
            watch(running, task);
            quit = !task.isDone();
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

    private void watch(ViewerRenderer running, FutureTask<Long> task) {
        long titledAtNanos = System.nanoTime() - TITLE_PERIOD_NANOS;
        while (!task.isDone() && !window.closeRequested() && !running.state.quit) {
            long startNanos = System.nanoTime();
            boolean drawn = rightOfWay.mayDraw() && running.refresh();
            if (drawn) {
                rightOfWay.drew(System.nanoTime() - startNanos);
            }
            window.awaitEvents(drawn ? 0 : IDLE_SECONDS);
            if (System.nanoTime() - titledAtNanos >= TITLE_PERIOD_NANOS) {
                titledAtNanos = System.nanoTime();
                window.setTitle(running.title());
            }
        }
        long fields = running.pictures() + running.feed.dropped();
        if (running.feed.dropped() > fields / 10) {
            notices.say(Notice.Kind.LATE, "the window showed " + running.pictures() + " of " + fields + " fields");
        }
        if (running.reducedPictures() > running.pictures() / 2) {
            notices.say(
                    Notice.Kind.LATE,
                    "to keep up, the window drew " + running.reducedPictures() + " of " + running.pictures()
                            + " pictures at a lower quality");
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
