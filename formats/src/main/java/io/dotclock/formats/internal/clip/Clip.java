package io.dotclock.formats.internal.clip;

import io.dotclock.formats.internal.Threads;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.internal.InTurn;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.vbi.internal.subtitle.SubtitleTrack;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The frames and the sound of one item, on their way from a thread of its own that reads them. That thread does all that can
 * block. The methods for the side that shows them return at once, apart from {@link #await} and {@link #close}.
 */
public final class Clip implements Closeable {
    /** Puts an item into a clip, from its start to its end. */
    @FunctionalInterface
    public interface Reader {
        /** Once the clip is closed, {@link Clip#buffer} throws, and whatever this then throws is ignored. */
        void read(Clip clip) throws IOException;
    }

    private static final int MIN_FRAMES = 2;
    private static final int MAX_FRAMES = 50;

    /** No reader has more at once. */
    private static final int MAX_CHILDREN = 8;

    private final UnaryOperator<MovieFormat> corrections;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Deque<byte[]> spare = new ArrayDeque<>();
    private final SoundQueue sound = new SoundQueue();
    private final List<String> remarks = new ArrayList<>();
    private long queueBytes = 4 << 20;
    private long lastStartFlicks;
    private long endFlicks;
    private long events;
    private boolean started;
    private boolean hasSound;
    private boolean full;
    private boolean ended;
    private boolean closed;
    private String title = "";
    private OptionalDouble seconds = OptionalDouble.empty();
    private @Nullable Exception failure;
    private volatile @Nullable SubtitleTrack subtitles;
    private volatile long playedMs;
    private final Deque<Closeable> children = new ArrayDeque<>();

    private Clip(UnaryOperator<MovieFormat> corrections) {
        this.corrections = corrections;
    }

    /** {@code corrections} is given the format of each frame, and returns what the user says that it is. */
    public static Clip start(Reader reader, UnaryOperator<MovieFormat> corrections) {
        Clip clip = new Clip(corrections);
        Threads.start("clip", () -> clip.readAll(reader));
        return clip;
    }

    private void readAll(Reader reader) {
        Exception thrown = null;
        try {
            reader.read(this);
        } catch (IOException | RuntimeException e) {
            thrown = e;
        } catch (OutOfMemoryError e) {
            thrown = new IOException("out of memory while reading a picture; give Java more", e);
        }
        synchronized (this) {
            failure = closed ? null : thrown;
            ended = true;
            signal();
        }
    }

    // For the reader.

    /** Waits until there is room for another frame, and returns an array for it. */
    public byte[] buffer(int bytes) throws IOException {
        byte[] used = awaitRoom(bytes);
        return used != null && used.length == bytes ? used : new byte[bytes];
    }

    private synchronized byte @Nullable [] awaitRoom(int bytes) throws IOException {
        while (!closed
                && frames.size() >= Math.max(MIN_FRAMES, Math.min(MAX_FRAMES, queueBytes / Math.max(1, bytes)))) {
            full = true;
            signal();
            waitUpTo(Long.MAX_VALUE);
        }
        full = false;
        requireOpen();
        return spare.poll();
    }

    public synchronized void put(Frame frame) {
        frames.add(new Frame(
                frame.layout().with(corrections.apply(frame.format())),
                frame.bytes(),
                frame.startFlicks(),
                frame.endFlicks(),
                frame.repeats()));
        lastStartFlicks = frame.startFlicks();
        endFlicks = frame.endFlicks();
        started = true;
        signal();
    }

    /** From now on sound is waited for. Each piece must come before the frames that start after it. */
    public synchronized void expectSound() {
        hasSound = true;
    }

    public synchronized void putSound(long firstFrame, short[] samples) {
        sound.add(firstFrame, samples);
        signal();
    }

    public synchronized void describe(String title, OptionalDouble seconds) {
        this.title = title;
        this.seconds = seconds;
    }

    /** Before the first frame. Its times are the item's own, wherever the clip starts. */
    public void setSubtitles(SubtitleTrack track) {
        subtitles = track;
    }

    /** How far in the item it has been played. */
    public long playedMs() {
        return playedMs;
    }

    /** Something that the user should know. */
    public synchronized void remark(String remark) {
        if (!closed) {
            remarks.add(remark);
        }
    }

    /** Names what must be closed to stop the reader where it is blocked, and returns it. It may be closed twice. */
    public <T extends Closeable> T stoppedBy(T blocker) throws IOException {
        synchronized (this) {
            if (!closed) {
                children.add(blocker);
                if (children.size() > MAX_CHILDREN) {
                    children.remove();
                }
                return blocker;
            }
        }
        blocker.close();
        throw new InterruptedIOException("closed");
    }

    /** Waits, unless the clip is closed. */
    public synchronized void rest(long nanos) throws IOException {
        long deadline = System.nanoTime() + nanos;
        while (!closed && deadline - System.nanoTime() > 0) {
            waitUpTo(deadline - System.nanoTime());
        }
        requireOpen();
    }

    // For the side that shows it.

    /** The next frame, if it has come. */
    public synchronized @Nullable Frame peek() {
        return frames.peek();
    }

    /** Passes that frame by. Unless it is a still, its array is used again. */
    public synchronized void drop() {
        Frame frame = frames.remove();
        if (!frame.isStill()) {
            spare.add(frame.bytes());
        }
        full = false;
        notifyAll();
    }

    public @Nullable SubtitleTrack subtitles() {
        return subtitles;
    }

    public void setPlayedMs(long ms) {
        playedMs = ms;
    }

    /** Lets it read further ahead. */
    public synchronized void setQueueBytes(long bytes) {
        queueBytes = bytes;
        notifyAll();
    }

    /** Whether all the sound that there is before a time has come. */
    public synchronized boolean hasSoundTo(long flicks) {
        return !hasSound || ended || full || lastStartFlicks >= flicks || sound.end() >= Flicks.toSoundFrames(flicks);
    }

    /** Each frame of sound is given once, and silence in its place after that. */
    public synchronized void readSound(long first, short[] into, int count) {
        sound.read(first, into, count);
    }

    /** The sound that has been left out so far, since it lay after the last picture or too far from its own. */
    public synchronized double lostSoundSeconds() {
        return (double) Math.max(sound.lost(), ended ? sound.end() - Flicks.toSoundFrames(endFlicks) : 0)
                / SoundSource.RATE_HZ;
    }

    /** The end of the last frame that has come. */
    public synchronized long endFlicks() {
        return endFlicks;
    }

    /** Whether any frame has come. */
    public synchronized boolean hasStarted() {
        return started;
    }

    /** Whether no more will come. */
    public synchronized boolean hasEnded() {
        return ended;
    }

    /** Whether no more can come until a frame is dropped. */
    public synchronized boolean isFull() {
        return full;
    }

    /** Why it ended before its time. */
    public synchronized @Nullable Exception failure() {
        return failure;
    }

    /** What the item calls itself, or empty. */
    public synchronized String title() {
        return title;
    }

    /** Close to its length, if the item tells. */
    public synchronized OptionalDouble seconds() {
        return seconds;
    }

    public synchronized List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** Counts all that the reader has done. Take it before looking at the clip, and give it to {@link #await}. */
    public synchronized long events() {
        return events;
    }

    /** Returns when the reader has done more, or after a time. */
    public synchronized void await(long seenEvents, long nanos) {
        if (events == seenEvents) {
            waitUpTo(nanos);
        }
    }

    /** Returns when any child process has gone. */
    @Override
    public void close() throws IOException {
        List<Closeable> blockers;
        synchronized (this) {
            closed = true;
            blockers = List.copyOf(children);
            frames.clear();
            spare.clear();
            notifyAll();
        }
        InTurn.all(blockers, Closeable::close);
    }

    private void signal() {
        events++;
        notifyAll();
    }

    /** Throws once the clip is closed, since what the reader meets after that means nothing. */
    public synchronized void requireOpen() throws IOException {
        if (closed) {
            throw new InterruptedIOException("closed");
        }
    }

    @SuppressWarnings("WaitNotInLoop") // the callers loop
    private void waitUpTo(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
