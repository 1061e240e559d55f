package io.dotclock.engine.internal;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.engine.InputState;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.Acquired;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.FormatSurvey;
import io.dotclock.signal.internal.lock.SignalAcquisition;
import io.dotclock.signal.internal.lock.SyncLock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A recording at the chip's video input, cut into lines by its own sync. */
final class VideoInput {
    private static final int BLOCK = 1 << 14;

    /** Whatever standard it has been taken for. */
    final boolean isSecam;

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

    /** Starts in lock, if the signal starts with video. */
    VideoInput(Signal signal, Standard standard, InputState.Listener listener) {
        this.signal = signal;
        this.listener = listener;
        SignalInfo info = signal.info();
        int channels = info.videoChannels();
        block = new short[info.channels().size()][BLOCK];
        pending = block;
        Optional<DetectedFormat> found = Acquired.of(signal)
                .filter(known -> known.firstSample() == 0)
                .map(Acquired::format)
                .or(() -> surveyStart(standard));
        isSecam = found.map(DetectedFormat::standard).orElse(info.standard()) == Standard.SECAM;
        StandardParameters spec = StandardParameters.of(standard);
        if (found.isPresent() && found.get().lines().linesPerFrame() == spec.lines()) {
            lock = new SyncLock(found.get().as(standard), channels);
        } else {
            lock = new SyncLock(
                    spec, info.rateHz().toDouble() / spec.lineRateHz().toDouble(), channels);
            if (found.isPresent()) {
                lock.expectForeign(found.get().lines());
            }
        }
    }

    /** Reads the first few fields, which then wait to be locked to. */
    private Optional<DetectedFormat> surveyStart(Standard standard) {
        SignalAcquisition acquisition = new SignalAcquisition(
                signal.info().videoChannels(),
                new FormatSurvey.Hints(standard, true, signal.info().rateHz()));
        for (int count = BLOCK; count > 0 && !acquisition.isFull(); ) {
            count = signal.read(block, Math.min(BLOCK, acquisition.room()));
            acquisition.offer(block, 0, count);
        }
        pending = acquisition.window();
        pendingEnd = acquisition.length();
        return acquisition.survey(true);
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
        own.stillLook = null;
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
