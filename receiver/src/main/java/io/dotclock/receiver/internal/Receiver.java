package io.dotclock.receiver.internal;

import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.InTurn;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.Acquired;
import io.dotclock.signal.internal.lock.BurstLock;
import io.dotclock.signal.internal.lock.ColourLock;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.FormatSurvey;
import io.dotclock.signal.internal.lock.SecamLock;
import io.dotclock.signal.internal.lock.SignalAcquisition;
import io.dotclock.signal.internal.lock.SyncLock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Locks to a signal's sync and burst, once for all that look at its lines. Of the signal's description it uses only
 * the standard, to choose between colour systems; all timing and levels are measured.
 */
public final class Receiver implements Sink {
    /** A change of the signal is looked for so often. */
    private static final int WATCH_SAMPLES = 1 << 16;

    private final SignalInfo info;
    private final List<LineSink> sinks;
    private final List<LineSink> wanting;
    private final @Nullable Acquired known;

    /** Null once the survey is over, or if the signal came with one. */
    private @Nullable SignalAcquisition acquisition;

    private @Nullable Tuning tuning;

    /** The first, if the signal has changed since and some sinks cannot follow. */
    private @Nullable Tuning former;

    /** Holds the samples back while the signal is surveyed again. */
    private @Nullable SignalAcquisition secondLook;

    private long samples;

    /** {@code known} is what a survey of this very signal has found; without it the receiver makes its own. */
    public Receiver(SignalInfo info, @Nullable Acquired known, List<LineSink> sinks) {
        this.info = info;
        this.known = known;
        this.sinks = List.copyOf(sinks);
        wanting = new ArrayList<>(sinks);
        acquisition = known != null
                ? null
                : new SignalAcquisition(
                        info.videoChannels(), new FormatSurvey.Hints(info.standard(), true, info.rateHz()));
    }

    public static Receiver of(Signal signal, List<LineSink> sinks) {
        return new Receiver(signal.info(), Acquired.of(signal).orElse(null), sinks);
    }

    @Override
    public boolean write(short[][] channels, int count) {
        for (int done = 0; done < count; ) {
            int taken = known != null
                    ? follow(known, count - done)
                    : acquisition != null ? acquisition.offer(channels, done, count - done) : count - done;
            if (secondLook != null) {
                taken = secondLook.offer(channels, done, taken);
            } else {
                push(channels, done, taken);
            }
            done += taken;
            samples += taken;
            if (acquisition != null && acquisition.isFull()) {
                survey(acquisition, false);
            }
            if (secondLook != null && secondLook.isFull()) {
                lookAgain(secondLook);
            } else if (secondLook == null
                    && known != null
                    && tuning != null
                    && tuning.watch.takeAlarm()
                    && tuning.takers.stream().anyMatch(LineSink::followsChanges)) {
                secondLook =
                        new SignalAcquisition(info.videoChannels(), new FormatSurvey.Hints(null, false, info.rateHz()));
            }
        }
        wanting.removeIf(sink -> !sink.wantsMore(samples));
        return !wanting.isEmpty();
    }

    /** Hands on the last lines, and finishes every sink. */
    @Override
    public void finish() throws IOException {
        try {
            if (acquisition != null) {
                survey(acquisition, true);
            }
            if (secondLook != null) {
                lookAgain(secondLook);
            }
            Stream.of(former, tuning).filter(Objects::nonNull).forEach(each -> each.lock.finish(each));
        } catch (RuntimeException e) {
            InTurn.after(e, sinks, LineSink::finish);
            throw e;
        }
        InTurn.all(sinks, LineSink::finish);
    }

    private void push(short[][] channels, int offset, int count) {
        if (former != null) {
            former.push(channels, offset, count);
        }
        if (tuning != null) {
            tuning.push(channels, offset, count);
        }
    }

    private void lookAgain(SignalAcquisition gathered) {
        secondLook = null;
        Tuning old = Objects.requireNonNull(tuning);
        boolean insisted = Objects.requireNonNull(known).insisted();
        gathered.survey(true)
                .filter(found -> ChangeWatch.differs(found, old.detected, insisted))
                .ifPresent(found -> {
                    old.takers.removeIf(LineSink::followsChanges);
                    former = former == null ? old : former;
                    tuning = new Tuning(
                            found.from(old.detected.origin()), samples - gathered.length(), LineSink::followsChanges);
                });
        push(gathered.window(), 0, gathered.length());
    }

    /** Tunes as a finished survey says. Returns how many of the next samples that tuning holds for. */
    private int follow(Acquired survey, int count) {
        long leader = survey.firstSample() - samples;
        if (leader == 0) {
            tuning = new Tuning(survey.format(), samples, sink -> true);
        } else if (samples == 0) {
            tuning = freeRunning(0);
        }
        return (int) Math.min(count, leader > 0 ? leader : WATCH_SAMPLES);
    }

    private void survey(SignalAcquisition gathered, boolean atEnd) {
        Optional<DetectedFormat> video = gathered.survey(atEnd);
        if (video.isPresent() || tuning == null) {
            acquisition = video.isPresent() ? null : gathered;
            tuning = video.isPresent()
                    ? new Tuning(video.get(), gathered.skipped(), sink -> true)
                    : freeRunning(gathered.skipped());
            tuning.push(gathered.window(), 0, gathered.length());
        }
    }

    private Tuning freeRunning(long firstSample) {
        return new Tuning(DetectedFormat.nominal(info.standard(), info.rateHz()), firstSample, LineSink::runsFree);
    }

    /** The locks for one format, and the sinks that take its lines. */
    private final class Tuning implements Consumer<Line> {
        final SyncLock lock;
        final DetectedFormat detected;
        final ChangeWatch watch;
        private final ColourLock colourLock;
        final List<LineSink> takers;

        Tuning(DetectedFormat detected, long firstSample, Predicate<LineSink> takes) {
            this.detected = detected;
            watch = new ChangeWatch(detected);
            lock = new SyncLock(detected, info.videoChannels());
            colourLock = detected.standard() == Standard.SECAM ? new SecamLock(detected) : new BurstLock(detected);
            takers = new ArrayList<>(wanting.stream().filter(takes).toList());
            takers.forEach(sink -> sink.tune(detected, firstSample));
        }

        void push(short[][] channels, int offset, int count) {
            if (!takers.isEmpty()) {
                lock.push(channels, offset, count, this);
            }
        }

        @Override
        public void accept(Line line) {
            colourLock.update(line);
            ColourReference colour = colourLock.reference();
            watch.add(line, lock.foreign(), colour.hasColour(), colourLock.isSteady());
            for (LineSink sink : takers) {
                if (wanting.contains(sink)) {
                    sink.line(line, colour);
                }
            }
        }
    }
}
