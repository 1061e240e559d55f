package io.dotclock.playout.internal.player;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.formats.internal.clip.Frame;
import io.dotclock.picture.Framing;
import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.PictureFeed;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import io.dotclock.vbi.internal.subtitle.SubtitleFeed;
import io.dotclock.vbi.internal.subtitle.SubtitleTrack;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts one clip after another on the signal's time line. Each field gets the picture that is due in its middle, and the sound up
 * to there. When a live run's clip has nothing to give, its time stops and the signal's goes on, so it resumes in step.
 * Only the signal's thread may use it.
 */
public final class Player implements PictureFeed, SoundSource, SubtitleFeed, Closeable {
    private static final long LIVE_QUEUE_BYTES = 12 << 20;

    /** A clip that has run dry plays on when it has this much in hand, or has had some for twice as long. */
    private static final long RESERVE_FLICKS = Flicks.ofSeconds(0.25);

    private final Patience patience;
    private final Aftermath aftermath;
    private final StallWatch stalls;
    private final Framing forStills;
    private final Framing forVideo;
    private final Ratio halfFieldFlicks;
    private final long fieldFlicks;
    private final @Nullable SoundTrack track;
    private final ClipOptions.@Nullable SubtitleChoice subtitleChoice;
    private final short[] sound = new short[SoundSource.CHANNELS * 1024];
    private Rundown rundown;
    private Consumer<String> titles = title -> {};
    private Runnable beforeField = () -> {};
    private IntSupplier speeds = () -> 1;
    private @Nullable Cue cue;
    private @Nullable Frame frame;

    /** The frame's own copy. What the reader fills lies in another core's cache, from which one long copy is much faster than one a row. */
    private byte[] pixels = new byte[0];

    private long frames;
    private boolean fresh;
    private int sourceField;
    private long field = -1;

    /** The signal's time at which the clip's is zero; between clips, that at which the next is due. */
    private long originFlicks;

    private long refillingFlicks;
    private long soundRead;
    private long positionMs;
    private boolean paused;
    /** Paused, or held by the tape. */
    private boolean standing;

    private boolean ended;

    Player(Rundown rundown, PlayerConfig config, Patience patience, Aftermath aftermath) {
        this.rundown = rundown;
        this.patience = patience;
        this.aftermath = aftermath;
        stalls = new StallWatch(aftermath.notices);
        forStills = config.framing(true);
        forVideo = config.framing(false);
        halfFieldFlicks = Ratio.of(Flicks.PER_SECOND / 2).dividedBy(config.fieldRateHz());
        fieldFlicks = flicksOfHalfFields(2);
        subtitleChoice = config.subtitles();
        track = config.sound() == null ? null : new SoundTrack();
    }

    /** {@code listener} hears each item's title as it comes on air. */
    public void onTitle(Consumer<String> listener) {
        titles = listener;
    }

    /** {@code speeds} says how many fields of a clip go by in each of the signal's. */
    public void followSpeed(IntSupplier speeds) {
        this.speeds = speeds;
    }

    void beforeEachField(Runnable commands) {
        beforeField = commands;
    }

    @Override
    public boolean advanceTo(long signalField) {
        while (!ended && field < signalField) {
            field++;
            beforeField.run();
            step(flicksOfHalfFields(2 * field + 1));
        }
        return !ended || signalField < field;
    }

    @Override
    public boolean isOffAir() {
        return field >= 0 && (frame == null || (!standing && stalls.callsForStandBy()));
    }

    @Override
    public MovieFormat format() {
        return Objects.requireNonNull(frame).format();
    }

    @Override
    public Framing framing() {
        return Objects.requireNonNull(frame).isStill() ? forStills : forVideo;
    }

    @Override
    public long frame() {
        return frames;
    }

    @Override
    public int field() {
        return sourceField;
    }

    @Override
    public void row(int plane, int row, int[] into) {
        Objects.requireNonNull(frame).layout().row(pixels, plane, row, into);
    }

    /** At the end of the signal this reaches past the middle of the last field. */
    @Override
    public void read(short[] into, int count) {
        long untilFlicks = (soundRead + count) * Flicks.PER_SOUND_FRAME;
        while (!patience.live
                && !patience.isStopped()
                && cue != null
                && !cue.clip().hasSoundTo(untilFlicks - originFlicks)) {
            cue.clip().await(cue.clip().events(), Patience.STEP_NANOS);
        }
        recordSound(untilFlicks);
        Objects.requireNonNull(track).read(soundRead, into, count);
        soundRead += count;
    }

    @Override
    public @Nullable SubtitleTrack track() {
        return cue == null ? null : cue.clip().subtitles();
    }

    @Override
    public long positionMs(long signalMs) {
        return positionMs;
    }

    /** Throws if the result is not all that was asked for. */
    public void throwFailure() throws IOException {
        rundown.throwFailure();
    }

    @Override
    public void close() {
        leave(false);
        rundown.close();
        aftermath.awaitClosed();
    }

    /** Goes so many items on or back. */
    void skip(int items) {
        long from = cue != null ? cue.position() : rundown.position();
        cut();
        if (from + items != rundown.position()) {
            rundown.jump(from + items, items);
        }
    }

    void load(Rundown other) {
        cut();
        rundown.close();
        rundown = other;
    }

    public boolean isPaused() {
        return paused;
    }

    void setPaused(boolean paused) {
        this.paused = paused;
    }

    private void cut() {
        long nowFlicks = flicksOfHalfFields(2 * field);
        recordSound(nowFlicks);
        leave(false);
        originFlicks = nowFlicks;
        paused = false;
    }

    private void step(long nowFlicks) {
        int speed = speeds.getAsInt();
        // A run that starts in a pause shows its first picture.
        standing = paused || (speed == 0 && frame != null);
        if (!standing && speed > 1 && cue != null && !stalls.isHolding()) {
            originFlicks -= (speed - 1) * fieldFlicks;
        }
        boolean shown = !standing && showInTime(nowFlicks);
        if (!shown) {
            originFlicks += fieldFlicks;
        }
        if (!shown && !standing && !ended) {
            stalls.held(fieldFlicks, cue != null ? cue.item().name() : rundown.nextName(), cue != null);
        }
        if (shown && stalls.isHolding()) {
            stalls.playing(Objects.requireNonNull(cue).item().name());
        }
        recordSound(nowFlicks);
        if (cue != null) {
            followSubtitles(cue, nowFlicks - fieldFlicks / 2);
        }
        if (cue != null && Objects.requireNonNull(frame).endFlicks() < Flicks.NEVER) {
            rundown.lookAhead(cue, nowFlicks - originFlicks);
        }
    }

    /** Into a file they are waited for, so that the result is always the same. */
    private void followSubtitles(Cue playing, long nowFlicks) {
        positionMs = playing.startMs() + Math.round(1000 * Flicks.toSeconds(nowFlicks - originFlicks));
        playing.clip().setPlayedMs(positionMs);
        SubtitleTrack subtitles = playing.clip().subtitles();
        while (subtitles != null
                && !patience.live
                && !patience.isStopped()
                && !subtitles.isReadTo(positionMs + SubtitleTrack.LOOK_AHEAD_MS)) {
            LockSupport.parkNanos(Patience.STEP_NANOS);
        }
    }

    private boolean showInTime(long nowFlicks) {
        if (stalls.isHolding()) {
            return hasRefilled(nowFlicks) && show(nowFlicks);
        }
        long began = System.nanoTime();
        while (true) {
            Cue waitedFor = cue;
            long events = waitedFor == null ? 0 : waitedFor.clip().events();
            if (show(nowFlicks)) {
                return true;
            }
            ended |= patience.isStopped() && !patience.live;
            if (ended || !patience.allowsWaitingSince(began)) {
                return false;
            }
            if (cue == null) {
                rundown.await();
            } else if (cue.equals(waitedFor)) {
                cue.clip().await(events, Patience.STEP_NANOS);
            }
        }
    }

    /** To play on with the first frame that comes would be to stall again at once. */
    private boolean hasRefilled(long nowFlicks) {
        Cue awaited = cue != null ? cue : rundown.peek();
        if (awaited == null) {
            return rundown.isOver();
        }
        long reserveFlicks = awaited.clip().endFlicks() - (cue != null ? nowFlicks - originFlicks : 0);
        refillingFlicks = reserveFlicks > 0 ? refillingFlicks + fieldFlicks : 0;
        return reserveFlicks >= RESERVE_FLICKS
                || refillingFlicks >= 2 * RESERVE_FLICKS
                || awaited.clip().isFull()
                || awaited.clip().hasEnded();
    }

    /** Returns false if what is due has not come. */
    private boolean show(long nowFlicks) {
        while (cue != null || beginNext()) {
            Clip clip = Objects.requireNonNull(cue).clip();
            boolean complete = clip.hasEnded();
            Frame next = clip.peek();
            for (; next != null && (fresh || next.startFlicks() <= nowFlicks - originFlicks); next = clip.peek()) {
                present(next);
                clip.drop();
            }
            Frame shown = Objects.requireNonNull(frame);
            if (next != null || nowFlicks - originFlicks < shown.endFlicks()) {
                if (!clip.hasSoundTo(nowFlicks - originFlicks)) {
                    return false;
                }
                chooseField(shown, nowFlicks);
                refillingFlicks = 0;
                return true;
            }
            if (!complete) {
                return false;
            }
            recordSound(originFlicks + shown.endFlicks());
            originFlicks += shown.endFlicks();
            leave(true);
        }
        ended = rundown.isOver();
        return false;
    }

    private boolean beginNext() {
        Cue next = rundown.peek();
        if (next == null) {
            return false;
        }
        rundown.take();
        cue = next;
        fresh = true;
        stalls.nextItem();
        if (patience.live) {
            next.clip().setQueueBytes(LIVE_QUEUE_BYTES);
        }
        if (subtitleChoice != null
                && next.clip().subtitles() == null
                && !Objects.requireNonNull(next.clip().peek()).isStill()) {
            aftermath.sayOnce(
                    Notice.Kind.ALTERED,
                    next.item().name() + " has no subtitles"
                            + (subtitleChoice.track() == null ? "" : " '" + subtitleChoice.track() + "'"));
        }
        titles.accept(next.title());
        return true;
    }

    private void leave(boolean whole) {
        if (cue != null) {
            aftermath.report(cue, whole);
            if (whole) {
                rundown.ended(cue);
            }
            aftermath.close(cue);
            cue = null;
        }
    }

    private void present(Frame next) {
        if (next.isStill()) {
            pixels = next.bytes();
        } else {
            pixels = pixels.length == next.bytes().length ? pixels : new byte[next.bytes().length];
            System.arraycopy(next.bytes(), 0, pixels, 0, pixels.length);
        }
        frame = next;
        frames++;
        fresh = false;
    }

    /** At the signal's own rate, a field waits its turn rather than land on the other kind of line. */
    private void chooseField(Frame shown, long nowFlicks) {
        sourceField = fieldAt(shown, nowFlicks - originFlicks);
        if (shown.format().scan() != MovieFormat.Scan.PROGRESSIVE
                && !shown.repeats()
                && shown.endFlicks() - shown.startFlicks() == 2 * fieldFlicks
                && sourceField != field % 2
                && nowFlicks - originFlicks >= shown.startFlicks()
                && nowFlicks - originFlicks < shown.endFlicks()) {
            originFlicks += fieldFlicks;
            sourceField = fieldAt(shown, nowFlicks - originFlicks);
        }
    }

    private static int fieldAt(Frame shown, long flicks) {
        boolean second = shown.repeats() || 2 * flicks >= shown.startFlicks() + shown.endFlicks();
        return switch (shown.format().scan()) {
            case PROGRESSIVE -> 0;
            case TOP_FIRST -> second ? 1 : 0;
            case BOTTOM_FIRST -> second ? 0 : 1;
        };
    }

    private void recordSound(long untilFlicks) {
        long end = Flicks.toSoundFrames(untilFlicks);
        while (track != null && track.length() < end) {
            int count = (int) Math.min(sound.length / SoundSource.CHANNELS, end - track.length());
            if (cue == null) {
                Arrays.fill(sound, (short) 0);
            } else {
                cue.clip().readSound(track.length() - Flicks.toSoundFrames(originFlicks), sound, count);
            }
            track.add(sound, count);
        }
    }

    private long flicksOfHalfFields(long halves) {
        return halves * halfFieldFlicks.numerator() / halfFieldFlicks.denominator();
    }
}
