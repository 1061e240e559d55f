package io.dotclock.analysis.internal;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.receive.BurstLock;
import io.dotclock.signal.internal.receive.Lookout;
import io.dotclock.signal.internal.receive.Reception;
import io.dotclock.signal.internal.receive.SyncLock;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes samples as they come and hands on lines that are locked to their sync and burst. Of a signal's description it
 * uses only the standard, to choose between colour systems; all timing and levels are measured.
 */
public final class Receiver {
    /** Takes the lines, whether or not they are in lock. */
    public interface Listener {
        /** The line's samples count from the start of the stretch in which video was found. */
        void line(Line line, BurstLock burst);
    }

    private record Tuned(SyncLock lock, Consumer<Line> lines) {}

    private final SignalInfo info;
    private final Function<Reception, Listener> listeners;
    private final Lookout lookout;
    private boolean runsFree;
    private boolean found;
    private @Nullable Tuned tuned;

    /** {@code listeners} is asked for one listener, when video has been found. */
    public Receiver(SignalInfo info, Function<Reception, Listener> listeners) {
        this.info = info;
        this.listeners = listeners;
        lookout = new Lookout(info.videoChannels(), new Reception.Hints(info.standard(), true, info.rateHz()));
    }

    /** One that does not wait: while it finds no video, another listener gets lines of the standard's length. */
    static Receiver freeRunning(SignalInfo info, Function<Reception, Listener> listeners) {
        Receiver receiver = new Receiver(info, listeners);
        receiver.runsFree = true;
        return receiver;
    }

    public void push(short[][] channels, int count) {
        for (int done = 0; done < count; ) {
            int taken = found ? count - done : lookout.offer(channels, done, count - done);
            if (tuned != null) {
                tuned.lock.push(channels, done, taken, tuned.lines);
            }
            done += taken;
            if (!found && lookout.isFull()) {
                survey(false);
            }
        }
    }

    /** Hands on the last lines. */
    public void finish() {
        if (!found) {
            survey(true);
        }
        if (tuned != null) {
            tuned.lock.finish(tuned.lines);
        }
    }

    /** The samples that went by before the stretch in which video was found. */
    long skippedSamples() {
        return lookout.skipped();
    }

    private void survey(boolean atEnd) {
        Optional<Reception> video = lookout.survey(atEnd);
        found = video.isPresent();
        if (found || (runsFree && tuned == null)) {
            tune(video.orElseGet(() -> Reception.nominal(info.standard(), info.rateHz())));
        }
    }

    private void tune(Reception reception) {
        Listener listener = listeners.apply(reception);
        BurstLock burst = new BurstLock(reception);
        tuned = new Tuned(new SyncLock(reception, lookout.window().length), line -> {
            burst.update(line);
            listener.line(line, burst);
        });
        tuned.lock.push(lookout.window(), 0, lookout.length(), tuned.lines);
    }
}
