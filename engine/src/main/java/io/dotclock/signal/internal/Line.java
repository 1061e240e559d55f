package io.dotclock.signal.internal;

import org.jspecify.annotations.Nullable;

/**
 * One line of samples and its exact timing: all that the keyer and the decoder need to know of a source. A source
 * reuses one instance.
 *
 * <p>Lines are cut in the front porch, where nothing happens, and follow each other without a gap.
 */
public final class Line {
    /** How long before 0H a line is cut. */
    public static final double LEAD_US = 0.75;

    /** Composite samples, or luma if there is {@link #chroma}. */
    public final short[] video;

    public final short @Nullable [] chroma;
    public int length;
    /** The index of {@code video[0]} in the whole signal. */
    public long firstSample;

    /** The position of 0H in the samples. */
    public int zeroHQ16;
    /** The position of the trailing edge of line sync. */
    public int syncEndQ16;

    /** The length of a line at the speed at which this one was played. */
    public double periodSamples;
    /** The pulse that a sync separator found at the start of the line. */
    public Pulse pulse = Pulse.NONE;

    public int blankingLevel;
    /** Blanking minus the sync tip; negative if the signal is inverted. */
    public int syncDepth;

    public LineMap frame;
    /** Fields since the start of the signal. */
    public long field;
    /** From 1. */
    public int number = 1;
    /** Whether the timing, the levels and the number can be relied on. */
    public boolean locked = true;

    /** Lines since the start of the signal, counted by a generator's own raster only. */
    public long index;

    /** Stands for the samples while they are the same whenever this line comes round, so that work on them can be kept. */
    public @Nullable Object stillLook;

    public Line(int capacity, boolean separateYc, LineMap frame) {
        this(new short[capacity], separateYc ? new short[capacity] : null, frame);
    }

    /** Over samples that another line may share. */
    public Line(short[] video, short @Nullable [] chroma, LineMap frame) {
        this.video = video;
        this.chroma = chroma;
        this.frame = frame;
    }

    /** Takes over all of another line, as far as there is room for its samples. */
    public void copy(Line other) {
        place(other);
        System.arraycopy(other.video, 0, video, 0, length);
        if (chroma != null && other.chroma != null) {
            System.arraycopy(other.chroma, 0, chroma, 0, length);
        }
    }

    /** The same, but for the samples. */
    public void place(Line other) {
        length = Math.min(other.length, video.length);
        firstSample = other.firstSample;
        zeroHQ16 = other.zeroHQ16;
        syncEndQ16 = other.syncEndQ16;
        periodSamples = other.periodSamples;
        pulse = other.pulse;
        blankingLevel = other.blankingLevel;
        syncDepth = other.syncDepth;
        frame = other.frame;
        field = other.field;
        number = other.number;
        locked = other.locked;
    }

    public LineKind kind() {
        return frame.kind(number);
    }

    /** The index in the whole signal of the next line's first sample. */
    public long endSample() {
        return firstSample + length;
    }
}
