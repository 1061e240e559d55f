package io.dotclock.playout.internal.player;

import io.dotclock.formats.internal.Threads;
import io.dotclock.formats.internal.sound.Leveller;
import io.dotclock.formats.internal.sound.SoundReader;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A file's sound, which a thread of its own reads ahead. What comes too late for a live run is silence, and the rest stays in step. */
public final class SoundFile implements SoundSource, Closeable {
    /** Opens the file at its start. */
    @FunctionalInterface
    public interface Opener {
        SoundReader open() throws IOException;
    }

    private static final int BLOCK_FRAMES = 4800;
    private static final int AHEAD_FRAMES = 2 * RATE_HZ;

    private final String name;
    private final Opener opener;
    private final Patience patience;
    private final Notices notices;
    private final SoundTrack track = new SoundTrack();
    private final Leveller leveller;
    private volatile SoundReader reader;
    private volatile long position;
    private volatile boolean ended;
    private volatile boolean closed;
    private volatile @Nullable Exception failure;
    private boolean late;

    /**
     * Opens it, and starts to read.
     *
     * @param loudnessLufs null to leave it as it is
     * @param loop whether it starts again
     * @param passFrames after how many frames it does; 0 for its own length
     */
    public SoundFile(
            String name,
            Opener opener,
            @Nullable Double loudnessLufs,
            boolean loop,
            double passFrames,
            Patience patience,
            Notices notices)
            throws IOException {
        this.name = name;
        this.opener = opener;
        this.patience = patience;
        this.notices = notices;
        if (loudnessLufs == null) {
            leveller = Leveller.none();
        } else {
            try (SoundReader whole = opener.open()) {
                leveller = Leveller.measured(whole, loudnessLufs);
            }
        }
        reader = opener.open();
        Threads.start("sound file", () -> readAll(loop, passFrames));
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    public void read(short[] into, int frames) {
        long began = System.nanoTime();
        while (!ended
                && track.length() < position + frames
                && (position == 0 || !late)
                && patience.allowsWaitingSince(began)) {
            LockSupport.parkNanos(Patience.STEP_NANOS / 4);
        }
        boolean lacking = !ended && track.length() < position + frames;
        if (lacking && !late && position > RATE_HZ && !patience.isStopped()) {
            notices.say(Notice.Kind.SOURCE, name + " has stalled; the signal goes on without it");
        }
        late = lacking;
        track.read(position, into, frames);
        position += frames;
    }

    /** Throws if the file could not be read to its end. */
    @Override
    public void close() throws IOException {
        closed = true;
        reader.remarks().forEach(remark -> notices.say(Notice.Kind.DAMAGED, remark));
        reader.close();
        if (ended && position > track.length() + RATE_HZ / 2) {
            notices.say(
                    Notice.Kind.ALTERED,
                    String.format(
                            Locale.ROOT,
                            "%s ended after %.1f s, and the rest is silent",
                            name,
                            (double) track.length() / RATE_HZ));
        }
        Exception cause = failure;
        if (cause != null) {
            throw new IOException("cannot read all of " + name + ": " + Aftermath.wordsOf(cause), cause);
        }
    }

    private void readAll(boolean loop, double passFrames) {
        try {
            for (long pass = 1;
                    readPass(passFrames > 0 ? Math.round(pass * passFrames) : Long.MAX_VALUE) && loop && !closed;
                    pass++) {
                reader.close();
                reader = opener.open();
            }
            if (closed) {
                reader.close();
            }
        } catch (IOException | RuntimeException e) {
            failure = closed ? null : e;
        }
        ended = true;
    }

    /** Cuts or pads the pass if it has an end. Returns whether it had any frame. */
    private boolean readPass(long end) throws IOException {
        short[] block = new short[CHANNELS * BLOCK_FRAMES];
        long start = track.length();
        for (int got = 1; got > 0 && !closed; ) {
            while (track.length() > position + AHEAD_FRAMES && !closed) {
                LockSupport.parkNanos(Patience.STEP_NANOS);
            }
            int wanted = (int) Math.min(BLOCK_FRAMES, end - track.length());
            Arrays.fill(block, (short) 0);
            int read = reader.read(block, wanted);
            got = end == Long.MAX_VALUE ? read : wanted;
            leveller.level(block, got);
            track.add(block, got);
        }
        return track.length() > start;
    }
}
