package io.dotclock.cli;

import io.dotclock.bus.Bus;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Script;
import io.dotclock.bus.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries commands from other threads to the chip, between two lines. It also runs the caption's firmware. */
final class LiveTraffic implements Traffic {
    /** @param firmware takes the place of the last, if there is one */
    private record Job(
            Consumer<Script> steps, Script script, @Nullable Traffic firmware, CompletableFuture<Boolean> done) {
        Job(Consumer<Script> steps, @Nullable Traffic firmware) {
            this(steps, new Script(), firmware, new CompletableFuture<>());
        }
    }

    private final Queue<Job> arriving = new ConcurrentLinkedQueue<>();
    private final List<Job> running = new ArrayList<>();
    private @Nullable Traffic firmware;

    LiveTraffic(@Nullable Traffic firmware) {
        this.firmware = firmware;
    }

    /** Returns when the steps have been played, waits included. */
    void run(Consumer<Script> steps, @Nullable Traffic newFirmware) {
        Job job = new Job(steps, newFirmware);
        arriving.add(job);
        job.done.join();
    }

    /** Does not wait. {@code after} is run on the signal's thread, once the firmware has set the chip up. */
    @SuppressWarnings("FutureReturnValueIgnored") // nobody is left to tell
    void replace(Traffic newFirmware, Runnable after) {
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
