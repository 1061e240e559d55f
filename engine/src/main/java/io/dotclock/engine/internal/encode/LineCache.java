package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.StandardParameters;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the lines of a still picture. At most usual rates the samples and the subcarrier come round exactly within a few frames, and
 * from then on a line need only be copied. PAL at the FL2000's rate takes twenty frames, which is too much to keep for a passing picture.
 */
public final class LineCache {
    private static final long MAX_SHORT_SAMPLES = 6_000_000;
    private static final long MAX_LONG_SAMPLES = 15_000_000;

    /** About ten seconds, which is longer than a slide is usually shown. */
    private static final int LONG_ROUNDS = 12;

    /** What a line was last painted with, and as which of a frame's. */
    private static final class Entry {
        @Nullable
        Object look;

        long version;

        @Nullable
        LineMap frame;

        int number;
        /** How often it has come round the same. */
        int rounds;

        short[] video = new short[0];
        short[] chroma = video;

        boolean isFor(Line line, Object lineLook, long lineVersion) {
            return lineVersion == version && lineLook.equals(look) && line.frame.equals(frame) && line.number == number;
        }
    }

    /** Empty if they take too long to come round. */
    private final Entry[] entries;

    private final int roundsBeforeKeeping;

    /** Only with {@code takesLong} are lines kept that are slow to come round, which may take 30 MB. */
    public LineCache(StandardParameters spec, Ratio rateHz, LineMap frame, boolean takesLong) {
        Ratio samplesPerLine = rateHz.dividedBy(spec.lineRateHz());
        BigInteger lines = BigInteger.TWO;
        for (long period : new long[] {
            frame.lines(),
            samplesPerLine.denominator(),
            spec.colourSystem() == ColourSystem.SECAM
                    ? 6L * frame.lines()
                    : spec.subcarrierHz().dividedBy(spec.lineRateHz()).denominator()
        }) {
            lines = lines.multiply(BigInteger.valueOf(period).divide(lines.gcd(BigInteger.valueOf(period))));
        }
        double samples = lines.doubleValue() * samplesPerLine.toDouble();
        roundsBeforeKeeping = samples <= MAX_SHORT_SAMPLES ? 1 : LONG_ROUNDS;
        entries = new Entry[samples <= (takesLong ? MAX_LONG_SAMPLES : MAX_SHORT_SAMPLES) ? lines.intValue() : 0];
        Arrays.setAll(entries, slot -> new Entry());
    }

    /** Whether the lines come round soon enough to be kept from the start. */
    public boolean isQuick() {
        return roundsBeforeKeeping == 1;
    }

    /** Returns whether it had the line. {@code look} and {@code version} stand for all that decides its content. */
    public boolean recall(Line line, Object look, long version) {
        if (entries.length == 0) {
            return false;
        }
        Entry entry = entries[(int) (line.index % entries.length)];
        if (entry.rounds < roundsBeforeKeeping || !entry.isFor(line, look, version)) {
            return false;
        }
        System.arraycopy(entry.video, 0, line.video, 0, line.length);
        if (line.chroma != null) {
            System.arraycopy(entry.chroma, 0, line.chroma, 0, line.length);
        }
        return true;
    }

    /** Keeps a line only when it has come round the same, so that lines which keep changing cost nothing. */
    public void offer(Line line, Object look, long version) {
        if (entries.length == 0) {
            return;
        }
        Entry entry = entries[(int) (line.index % entries.length)];
        entry.rounds = entry.isFor(line, look, version) ? entry.rounds + 1 : 0;
        entry.look = look;
        entry.version = version;
        entry.frame = line.frame;
        entry.number = line.number;
        if (entry.rounds >= roundsBeforeKeeping) {
            entry.video = copy(line.video, line.length, entry.video);
            entry.chroma = line.chroma == null ? entry.chroma : copy(line.chroma, line.length, entry.chroma);
        }
    }

    /** A slot's lines are all of one length, so it needs new room only once. */
    private static short[] copy(short[] samples, int length, short[] room) {
        short[] into = room.length == length ? room : new short[length];
        System.arraycopy(samples, 0, into, 0, length);
        return into;
    }
}
