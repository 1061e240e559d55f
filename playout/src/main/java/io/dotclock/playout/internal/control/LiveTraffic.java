package io.dotclock.playout.internal.control;

import io.dotclock.bus.Bus;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Script;
import io.dotclock.bus.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries commands from other threads to the chip, between two lines. It also runs the caption's firmware. */
public final class LiveTraffic implements Traffic {
    /** @param firmware takes the place of the last, if there is one */
    private record Job(
            Consumer<Script> steps, Script script, @Nullable Traffic firmware, CompletableFuture<Boolean> done) {
        Job(Consumer<Script> steps, @Nullable Traffic firmware) {
            this(steps, new Script(), firmware, new CompletableFuture<>());
        }
    }

    private static final long POLL_NANOS = 500_000;

    private final Queue<Job> arriving = new ConcurrentLinkedQueue<>();
    private final List<Job> running = new ArrayList<>();
    private @Nullable Traffic firmware;
    private volatile boolean attended;
    private volatile boolean ended;

    public LiveTraffic(@Nullable Traffic firmware) {
        this.firmware = firmware;
    }

    /** Whether anything may send commands. */
    public boolean isAttended() {
        return attended;
    }

    void attend() {
        attended = true;
    }

    /** For when the signal has stopped for good: lets go whoever waits. */
    void end() {
        ended = true;
    }

    /** Returns true when the steps have been played, waits included, or false if the signal ends first. */
    boolean run(Consumer<Script> steps, @Nullable Traffic newFirmware) {
        Job job = new Job(steps, newFirmware);
        arriving.add(job);
        while (!job.done.isDone() && !ended) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        return job.done.isDone();
    }

    /** Does not wait. {@code after} is run on the signal's thread, once the firmware has set the chip up. */
    @SuppressWarnings("FutureReturnValueIgnored") // nobody is left to tell
    public void replace(Traffic newFirmware, Runnable after) {
        Job job = new Job(script -> {}, newFirmware);
        job.done.thenRun(after);
        arriving.add(job);
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        for (Job job = arriving.poll(); job != null; job = arriving.poll()) {
            job.steps.accept(job.script.waitNanos(now.nanos()));
            // A last, empty step keeps the script going until its wait is over.
            job.script.waitNanos(0);
            firmware = job.firmware != null ? job.firmware : firmware;
            running.add(job);
        }
        if (firmware != null) {
            firmware.play(now, bus);
        }
        for (int i = running.size() - 1; i >= 0; i--) {
            if (running.get(i).script.play(now, bus) == QUIET) {
                running.remove(i).done.complete(true);
            }
        }
        return QUIET;
    }
}
