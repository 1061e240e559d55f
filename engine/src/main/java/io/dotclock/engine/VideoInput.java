package io.dotclock.engine;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.Spec;
import io.dotclock.signal.internal.receive.Lookout;
import io.dotclock.signal.internal.receive.Reception;
import io.dotclock.signal.internal.receive.SyncLock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A recording at the chip's video input, cut into lines by its own sync. */
final class VideoInput {
    private static final int BLOCK = 1 << 14;

    private final Signal signal;
    private final InputState.Listener listener;
    private final SyncLock lock;
    private final short[][] block;
    private short[][] pending;
    private int pendingOffset;
    private int pendingEnd;
    private boolean ended;
    private @Nullable InputState state;
    private int blankingLevel;
    private int syncDepth;

    /** Reads the first few fields, so as to be in lock from the first line. */
    VideoInput(Signal signal, Standard standard, InputState.Listener listener) {
        this.signal = signal;
        this.listener = listener;
        SignalInfo info = signal.info();
        int channels = info.videoChannels();
        block = new short[info.channels().size()][BLOCK];
        Lookout lookout = new Lookout(channels, new Reception.Hints(standard, true, info.rateHz()));
        for (int count = BLOCK; count > 0 && !lookout.isFull(); ) {
            count = signal.read(block, Math.min(BLOCK, lookout.room()));
            lookout.offer(block, 0, count);
        }
        pending = lookout.window();
        pendingEnd = lookout.length();

        Spec spec = Spec.of(standard);
        Optional<Reception> found = lookout.survey(true);
        if (found.isPresent() && found.get().standard() == standard) {
            lock = new SyncLock(found.get(), channels);
        } else {
            lock = new SyncLock(
                    spec, info.rateHz().toDouble() / spec.lineRateHz().toDouble(), channels);
            if (found.isPresent()) {
                lock.expectForeign(found.get().lines());
            }
        }
    }

    Line line() {
        return lock.line();
    }

    /** Moves on to the line that holds a sample. Returns false if the recording ends before it. */
    boolean advanceTo(long sample) {
        while (line().endSample() <= sample) {
            if (lock.next()) {
                noteState();
            } else if (ended) {
                return false;
            } else {
                feed();
            }
        }
        return true;
    }

    /** Brings one of the generator's own lines to the recording's levels, so that a change between them is smooth. */
    void matchLevels(Line own) {
        if (syncDepth == 0) {
            return;
        }
        int gainQ16 = Fixed.q16((double) syncDepth / own.syncDepth);
        rescale(own.video, own.length, gainQ16, blankingLevel);
        if (own.chroma != null) {
            rescale(own.chroma, own.length, gainQ16, 0);
        }
        own.blankingLevel = blankingLevel;
        own.syncDepth = syncDepth;
    }

    private static void rescale(short[] samples, int length, long gainQ16, int offset) {
        for (int i = 0; i < length; i++) {
            samples[i] = Fixed.saturate(offset + (int) ((samples[i] * gainQ16) >> 16));
        }
    }

    private void noteState() {
        Line line = line();
        if (line.locked && line.pulse == Pulse.SYNC) {
            blankingLevel = line.blankingLevel;
            syncDepth = line.syncDepth;
        }
        InputState now =
                line.locked ? InputState.LOCKED : lock.foreign() ? InputState.OTHER_STANDARD : InputState.NO_SYNC;
        if (now != state) {
            state = now;
            listener.changed(now, line.firstSample);
        }
    }

    private void feed() {
        if (pendingOffset == pendingEnd) {
            pending = block;
            pendingOffset = 0;
            pendingEnd = signal.read(block, BLOCK);
        }
        if (pendingEnd == 0) {
            ended = true;
            lock.end();
        } else {
            pendingOffset += lock.offer(pending, pendingOffset, pendingEnd - pendingOffset);
        }
    }
}
