package io.dotclock.formats.internal.clip;

import io.dotclock.signal.internal.sound.SoundSource;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Pieces of sound, each in its place in time, which are read once. Between them is silence. */
final class SoundQueue {
    /** A video may hold one picture for this long while its sound goes on. */
    private static final long MAX_FRAMES = 120L * SoundSource.RATE_HZ;

    /** Times are rounded on their way here, so pieces as near as this belong together. */
    private static final long SEAM_FRAMES = 48;

    private record Piece(long first, short[] samples) {
        long end() {
            return first + samples.length / SoundSource.CHANNELS;
        }
    }

    private final Deque<Piece> pieces = new ArrayDeque<>();
    private long end;
    private long read;
    private long lost;

    /** The frame after the last that has come. */
    long end() {
        return end;
    }

    /** The frames that came too late or too early to be kept. */
    long lost() {
        return lost;
    }

    void add(long first, short[] samples) {
        Piece piece = new Piece(end > 0 && Math.abs(first - end) <= SEAM_FRAMES ? end : first, samples);
        end = Math.max(end, piece.end());
        if (piece.end() > read && piece.first < read + MAX_FRAMES) {
            pieces.add(piece);
        } else if (piece.first >= 0) {
            lost += piece.end() - piece.first;
        }
    }

    /** What has been read before is silence. */
    void read(long first, short[] into, int frames) {
        Arrays.fill(into, 0, SoundSource.CHANNELS * frames, (short) 0);
        long last = first + frames;
        for (Piece piece = pieces.peek(); piece != null && piece.first < last; piece = pieces.peek()) {
            long from = Math.max(Math.max(first, read), piece.first);
            long to = Math.min(last, piece.end());
            if (to > from) {
                System.arraycopy(
                        piece.samples,
                        SoundSource.CHANNELS * (int) (from - piece.first),
                        into,
                        SoundSource.CHANNELS * (int) (from - first),
                        SoundSource.CHANNELS * (int) (to - from));
            }
            if (piece.end() > last) {
                break;
            }
            pieces.remove();
        }
        read = Math.max(read, last);
    }
}
