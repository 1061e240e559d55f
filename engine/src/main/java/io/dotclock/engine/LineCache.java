package io.dotclock.engine;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.Frame;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Spec;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the lines of a still picture. At most usual rates the samples and the subcarrier come round exactly within a few frames, and
 * from then on a line need only be copied.
 */
final class LineCache {
    private static final long MAX_SAMPLES = 6_000_000;

    /** What a line was painted with, and as which of a frame's. */
    private static final class Entry {
        final short[] video;
        final short[] chroma;

        @Nullable
        Object look;

        @Nullable
        Frame frame;

        int number;

        Entry(Line line) {
            video = new short[line.length];
            chroma = new short[line.chroma == null ? 0 : line.length];
        }
    }

    /** Empty if they take too long to come round. */
    private final @Nullable Entry[] entries;

    LineCache(Spec spec, Ratio rateHz, Frame frame) {
        Ratio samplesPerLine = rateHz.dividedBy(spec.lineRateHz());
        BigInteger lines = BigInteger.TWO;
        for (long period : new long[] {
            frame.lines(),
            samplesPerLine.denominator(),
            spec.subcarrierHz().dividedBy(spec.lineRateHz()).denominator()
        }) {
            lines = lines.multiply(BigInteger.valueOf(period).divide(lines.gcd(BigInteger.valueOf(period))));
        }
        entries = new Entry[lines.doubleValue() * samplesPerLine.toDouble() <= MAX_SAMPLES ? lines.intValue() : 0];
    }

    /** Returns whether it had the line. {@code look} stands for all that decides its content. */
    boolean recall(Line line, long lineIndex, Object look) {
        Entry entry = entries.length == 0 ? null : entries[(int) (lineIndex % entries.length)];
        if (entry == null
                || !look.equals(entry.look)
                || !line.frame.equals(entry.frame)
                || entry.number != line.number) {
            return false;
        }
        System.arraycopy(entry.video, 0, line.video, 0, line.length);
        if (line.chroma != null) {
            System.arraycopy(entry.chroma, 0, line.chroma, 0, line.length);
        }
        return true;
    }

    void keep(Line line, long lineIndex, Object look) {
        if (entries.length == 0) {
            return;
        }
        int slot = (int) (lineIndex % entries.length);
        Entry entry = entries[slot];
        if (entry == null) {
            entry = new Entry(line);
            entries[slot] = entry;
        }
        entry.look = look;
        entry.frame = line.frame;
        entry.number = line.number;
        System.arraycopy(line.video, 0, entry.video, 0, line.length);
        if (line.chroma != null) {
            System.arraycopy(line.chroma, 0, entry.chroma, 0, line.length);
        }
    }
}
