package io.dotclock.playout.internal.player;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.formats.internal.movie.Clips;
import io.dotclock.formats.internal.playlist.Item;
import io.dotclock.formats.internal.playlist.Playlist;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import java.io.IOException;
import java.util.BitSet;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Goes through a playlist: opens each item ahead of its time, and passes over those that fail. Only {@link #awaitFirst} waits. */
final class Rundown {
    private static final double USUAL_STILL_SECONDS = 5;
    private static final int RETRIES = 3;

    /** A stream that is opened sooner would be stale, or be dropped by its server. */
    private static final double STREAM_LEAD_SECONDS = 5;

    private static final long REST_NANOS = 5_000_000_000L;

    private final Playlist playlist;
    private final PlayerConfig config;
    private final Patience patience;
    private final Aftermath aftermath;
    private final RunningOrder order;

    /** The items that have failed since one last played. */
    private final BitSet failed = new BitSet();

    private long position;
    private int direction = 1;
    private @Nullable Cue next;
    private boolean played;
    private boolean givenUp;
    private long restUntilNanos = System.nanoTime();
    private @Nullable Exception failure;

    Rundown(Playlist playlist, PlayerConfig config, Patience patience, Aftermath aftermath) {
        this.playlist = playlist;
        this.config = config;
        this.patience = patience;
        this.aftermath = aftermath;
        order = new RunningOrder(playlist.items().size(), config.loop(), config.seed());
    }

    /** Waits so long for an item that plays, and returns it without taking it. Throws if there is none. */
    @Nullable
    Cue awaitFirst(long nanos) throws IOException {
        long began = System.nanoTime();
        while (peek() == null && !isOver() && !patience.isStopped() && System.nanoTime() - began < nanos) {
            await();
        }
        throwFailure();
        return peek();
    }

    /** The next item, once it has a frame. */
    @Nullable
    Cue peek() {
        while (!isOver() && System.nanoTime() - restUntilNanos >= 0) {
            Cue cue = next != null ? next : open();
            next = cue;
            boolean ended = cue.clip().hasEnded();
            if (cue.clip().hasStarted() || !ended) {
                return cue.clip().hasStarted() ? cue : null;
            }
            skip(cue);
        }
        return null;
    }

    /** Puts what {@link #peek} gave on air. */
    void take() {
        position = Objects.requireNonNull(next).position() + 1;
        next = null;
        direction = 1;
        played = true;
        failed.clear();
    }

    /** Opens the next item, if it is time to. */
    void lookAhead(Cue onAir, long playedFlicks) {
        if (next != null
                || (!isOver()
                        && (playlist.items().get(order.itemAt(position)).path() != null
                                || onAir.clip().hasEnded()
                                || onAir.clip().seconds().orElse(Double.MAX_VALUE) - Flicks.toSeconds(playedFlicks)
                                        < STREAM_LEAD_SECONDS))) {
            peek();
        }
    }

    /** Gives up the next item for another, or for the first if that lies before the start. */
    void jump(long to, int step) {
        close();
        position = order.has(to) ? to : Math.max(0, to);
        direction = step;
    }

    /** That of the next item. */
    long position() {
        return position;
    }

    /** What is being waited for. */
    String nextName() {
        return next == null ? "the playlist" : next.item().name();
    }

    boolean isOver() {
        return givenUp || !order.has(position);
    }

    /** Returns when the next item may have something new, or soon. */
    void await() {
        if (next == null) {
            LockSupport.parkNanos(Patience.STEP_NANOS);
            return;
        }
        long events = next.clip().events();
        if (!next.clip().hasStarted() && !next.clip().hasEnded()) {
            next.clip().await(events, Patience.STEP_NANOS);
        }
    }

    /** For an item that has given its last frame. */
    void ended(Cue cue) {
        Exception cause = cue.clip().failure();
        if (cause != null && playlist.isList()) {
            aftermath.sayOnce(Notice.Kind.SOURCE, Aftermath.wordsOf(cause) + "; going on with the next item");
            failure = patience.live
                    ? failure
                    : new IOException("the result lacks a part of " + cue.item().name(), cause);
        } else if (cause != null) {
            giveUp(cause);
        }
    }

    /** Throws if the result is not all that was asked for. */
    void throwFailure() throws IOException {
        if (failure instanceof IOException io) {
            throw io;
        }
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
    }

    void close() {
        if (next != null) {
            aftermath.close(next);
            next = null;
        }
    }

    private Cue open() {
        int index = order.itemAt(position);
        Item item = playlist.items().get(index);
        double stillSeconds = Objects.requireNonNullElse(
                config.stillSeconds(), Objects.requireNonNullElse(item.seconds(), USUAL_STILL_SECONDS));
        boolean others = playlist.items().size() > 1;
        ClipOptions options = new ClipOptions(
                playlist.isList() && played ? Ratio.of(0) : config.startSeconds(),
                config.fieldRateHz(),
                playlist.isList() ? Flicks.ofSeconds(stillSeconds) : Flicks.NEVER,
                config.corrections(),
                config.sound(),
                config.subtitles(),
                patience.live && !others ? Integer.MAX_VALUE : RETRIES,
                others,
                aftermath.notices);
        return new Cue(
                position,
                index,
                item,
                Clips.open(item, options),
                Math.round(1000 * options.startSeconds().toDouble()));
    }

    private void skip(Cue cue) {
        close();
        Exception cause = Objects.requireNonNull(cue.clip().failure());
        if (!playlist.isList()) {
            giveUp(cause);
            return;
        }
        aftermath.sayOnce(Notice.Kind.SOURCE, "skipping an item: " + Aftermath.wordsOf(cause));
        failed.set(cue.index());
        direction = order.has(position + direction) ? direction : 1;
        position += direction;
        if (failed.cardinality() < playlist.items().size()) {
            return;
        }
        if (played && patience.live && config.loop()) {
            // A disk or a network that has gone away may come back.
            aftermath.sayOnce(
                    Notice.Kind.SOURCE,
                    "nothing in the playlist can be played just now; trying it again every few seconds");
            failed.clear();
            restUntilNanos = System.nanoTime() + REST_NANOS;
        } else {
            giveUp(new BadInputException("nothing in the playlist can be played"));
        }
    }

    private void giveUp(Exception cause) {
        failure = cause;
        givenUp = true;
    }
}
