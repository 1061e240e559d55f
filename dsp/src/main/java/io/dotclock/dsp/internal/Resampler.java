package io.dotclock.dsp.internal;

import io.dotclock.dsp.Ratio;
import java.util.Arrays;

/**
 * Changes the rate of one stream by an exact ratio, without delay: output 0 stands at the time of input 0. The response
 * is flat to 0.41 of the lower rate. The input is taken to hold its first and last values beyond its ends.
 */
public final class Resampler {
    /** The most that one {@link #write} takes. */
    public static final int BLOCK = 1 << 15;

    private static final double CUTOFF = 0.48;
    private static final int REACH = 16;
    private static final int OFFSETS = 2048;

    private final Interpolator interpolator;
    private final RatioCounter position;
    private final short[] window;
    /** The index in the whole input of {@code window[0]}. */
    private long windowStart;

    private int filled;
    private long inputLength;

    public Resampler(Ratio inputsPerOutput) {
        double stretch = Math.max(1, inputsPerOutput.toDouble());
        int offsets = (int) Math.min(inputsPerOutput.denominator(), (long) Math.ceil(OFFSETS / stretch));
        interpolator = new Interpolator(new LowPass(CUTOFF / stretch, REACH * stretch, 7), offsets);
        position = new RatioCounter(inputsPerOutput);
        window = new short[BLOCK + 3 * interpolator.reach()];
        seek(0);
    }

    /** Makes {@code output} the next sample read. Returns the index of the input sample to write next. */
    public long seek(long output) {
        position.seek(output);
        windowStart = firstNeeded();
        filled = 0;
        inputLength = Long.MAX_VALUE;
        return Math.max(0, windowStart);
    }

    /** Call when {@link #read} has given all that it can. */
    public void write(short[] samples, int count) {
        int spent = (int) (firstNeeded() - windowStart);
        filled -= spent;
        System.arraycopy(window, spent, window, 0, filled);
        windowStart += spent;
        while (windowStart + filled < 0) {
            window[filled++] = samples[0];
        }
        System.arraycopy(samples, 0, window, filled, count);
        filled += count;
    }

    /** Marks the end of the input, once, so that the last outputs can be read. */
    public void finish() {
        inputLength = Math.max(0, windowStart + filled);
        if (filled > 0) {
            Arrays.fill(window, filled, filled + interpolator.reach(), window[filled - 1]);
            filled += interpolator.reach();
        }
    }

    /** Returns how many samples the input so far allowed, up to {@code count}. */
    public int read(short[] into, int offset, int count) {
        long end = Math.min(inputLength, windowStart + filled - interpolator.reach());
        int done = 0;
        for (; done < count && position.whole() < end; position.advance()) {
            int index = (int) (position.whole() - windowStart);
            into[offset + done++] = Fixed.saturate(interpolator.at(window, index, position.fractionQ32()));
        }
        return done;
    }

    private long firstNeeded() {
        return position.whole() - interpolator.reach() + 1;
    }
}
