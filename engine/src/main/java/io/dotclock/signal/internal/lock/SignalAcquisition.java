package io.dotclock.signal.internal.lock;

import io.dotclock.dsp.Ratio;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gathers samples until they can be surveyed. Where they hold no video it lets the older half go and gathers on, so
 * memory is bounded however late the video starts.
 */
public final class SignalAcquisition {
    /** Enough lines for a survey at up to 32 MS/s. */
    private static final int USUAL_WINDOW = 1 << 21;

    private static final int WIDEST_WINDOW = 1 << 24;

    private final FormatSurvey.Hints hints;
    private short[][] window;
    private int length;
    private long skipped;
    private boolean sawVideo;

    public SignalAcquisition(int channels, FormatSurvey.Hints hints) {
        this.hints = hints;
        Ratio rateHz = hints.rateHz();
        window = new short[channels]
                [rateHz == null
                        ? USUAL_WINDOW
                        : (int) Math.max(USUAL_WINDOW / 2.0, rateHz.toDouble() / 15_625 * SyncSurvey.LINES)];
    }

    /** Returns how many samples it took, which is fewer than offered once it is full. */
    public int offer(short[][] channels, int offset, int count) {
        int taken = Math.min(count, room());
        for (int channel = 0; channel < window.length; channel++) {
            System.arraycopy(channels[channel], offset, window[channel], length, taken);
        }
        length += taken;
        return taken;
    }

    public int room() {
        return window[0].length - length;
    }

    public boolean isFull() {
        return room() == 0;
    }

    /** Call when full, or at the end of the signal. If it finds nothing, it is no longer full. */
    public Optional<DetectedFormat> survey(boolean atEnd) {
        Optional<DetectedFormat> found = FormatSurvey.survey(window, length, hints);
        if (atEnd) {
            return found;
        }
        // The rate may be higher than was thought, and the window then too short to show the field syncs.
        double period = found.isPresent()
                ? found.get().lines().periodSamples()
                : IntStream.of(1, -1)
                        .mapToObj(sign -> PeriodFinder.candidates(window[0], length, sign))
                        .flatMap(List::stream)
                        .max(Double::compare)
                        .orElse(0.0);
        int needed = (int) Math.min(WIDEST_WINDOW, period * SyncSurvey.LINES);
        if (needed > 1.1 * length) {
            window = Arrays.stream(window)
                    .map(samples -> Arrays.copyOf(samples, needed))
                    .toArray(short[][]::new);
            return Optional.empty();
        }
        // Video that starts late in the window may show too few fields yet, so it gets a second look.
        if (found.isPresent() && (sawVideo || found.get().lines().firstSyncSample() < length / 2.0)) {
            return found;
        }
        sawVideo = found.isPresent();
        int half = length / 2;
        length -= half;
        skipped += half;
        for (short[] samples : window) {
            System.arraycopy(samples, half, samples, 0, length);
        }
        return Optional.empty();
    }

    /** The samples that a detected format describes. */
    public short[][] window() {
        return window;
    }

    public int length() {
        return length;
    }

    /** The samples before the window. */
    public long skipped() {
        return skipped;
    }
}
