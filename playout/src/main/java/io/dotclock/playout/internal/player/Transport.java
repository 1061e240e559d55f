package io.dotclock.playout.internal.player;

import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.playlist.Playlist;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.Notices;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The way to a player from other threads. Each command returns when it has been carried out, between two fields. */
public final class Transport {
    /** How long the start of a live run waits for its first picture, before it shows that there is none yet. */
    private static final long FILE_START_NANOS = 10_000_000_000L;

    private static final long STREAM_START_NANOS = 2_000_000_000L;
    private static final long LOAD_NANOS = 20_000_000_000L;
    private static final long POLL_NANOS = 1_000_000;

    private final PlayerConfig config;
    private final Patience patience;
    private final Aftermath aftermath;
    private final Player player;
    private final @Nullable Cue first;
    private final boolean still;
    private final Queue<FutureTask<?>> waiting = new ConcurrentLinkedQueue<>();
    private volatile boolean ended;

    /** Opens the first item that plays, and throws if there is none. */
    public Transport(Playlist playlist, PlayerConfig config, Patience patience, Notices notices) throws IOException {
        this.config = config;
        this.patience = patience;
        aftermath = new Aftermath(notices);
        boolean files =
                playlist.items().stream().allMatch(item -> item.path() != null && Inputs.isRereadable(item.path()));
        Rundown rundown = new Rundown(playlist, config, patience, aftermath);
        first = rundown.awaitFirst(!patience.live ? Long.MAX_VALUE : files ? FILE_START_NANOS : STREAM_START_NANOS);
        still = first != null
                && !playlist.isList()
                && Objects.requireNonNull(first.clip().peek()).isStill();
        player = new Player(rundown, config, patience, aftermath);
        player.beforeEachField(() -> {
            for (Runnable command = waiting.poll(); command != null; command = waiting.poll()) {
                command.run();
            }
        });
    }

    /** It is the caller's to close. */
    public Player player() {
        return player;
    }

    /** Whether all that there is to play is one picture, which never ends. */
    public boolean isStill() {
        return still;
    }

    /** The first item's, if it has come. */
    public String firstTitle() {
        return first == null ? "" : first.title();
    }

    public OptionalDouble firstSeconds() {
        return first == null ? OptionalDouble.empty() : first.clip().seconds();
    }

    /** Goes so many items on or back. */
    public void skip(int items) {
        betweenFields(() -> player.skip(items));
    }

    /** {@code change} is told whether it is paused, and says whether it is to be. */
    public void pause(UnaryOperator<Boolean> change) {
        betweenFields(() -> player.setPaused(change.apply(player.isPaused())));
    }

    /** Puts another input in the place of the playlist. What is playing goes on until that has a picture, and for good if it has none. */
    public void load(String input) {
        if (input.equals("-")) {
            throw new BadInputException("standard input cannot be loaded");
        }
        Rundown other = new Rundown(
                Playlist.of(List.of(input), null, aftermath.notices), config.fromTheStart(), patience, aftermath);
        try {
            if (other.awaitFirst(LOAD_NANOS) == null) {
                throw new BadInputException("no picture has come from " + other.nextName());
            }
            betweenFields(() -> player.load(other));
        } catch (IOException | RuntimeException e) {
            other.close();
            throw new BadInputException(Aftermath.wordsOf(e), e);
        }
    }

    /** For when the signal has stopped for good: lets go whoever waits. */
    public void end() {
        ended = true;
    }

    private void betweenFields(Runnable command) {
        FutureTask<?> task = new FutureTask<>(command, null);
        waiting.add(task);
        while (!task.isDone()) {
            if (ended) {
                throw new BadInputException("the signal has ended");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }
}
