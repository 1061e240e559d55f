package io.dotclock.outputs.internal.picture;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.io.IOException;

/**
 * Scans lines as a television does: by a flywheel that takes tens of lines to follow the sync. The receiver times each line by its own
 * sync, which would take out a tape's waver and the tear at its head switch.
 */
public final class LineOscillator implements LineSink {
    /** The shares of each line's error that correct the phase and the period: a loop of about 200 Hz, well damped. */
    private static final double PHASE_GAIN = 0.14;

    private static final double PERIOD_GAIN = 0.006;
    /** An error beyond this share of a line is a new signal. */
    private static final double MAX_ERROR_LINES = 0.15;

    private final LineSink sink;
    private double periodSamples;
    /** When the next line is due, in samples from the start of the signal. */
    private double due;

    public LineOscillator(LineSink sink) {
        this.sink = sink;
    }

    @Override
    public void line(Line line, ColourReference colour) {
        double zeroH = line.firstSample + line.zeroHQ16 / 0x1p16;
        if (!line.locked || Math.abs(zeroH - due) >= MAX_ERROR_LINES * periodSamples) {
            periodSamples = line.periodSamples;
            due = zeroH;
        }
        double late = zeroH - due;
        periodSamples += PERIOD_GAIN * late;
        due += PHASE_GAIN * late + periodSamples;

        int trueZeroHQ16 = line.zeroHQ16;
        line.zeroHQ16 -= Fixed.q16(late);
        try {
            sink.line(
                    line,
                    new ColourReference(
                            colour.turns() - late * colour.cyclesPerSample(),
                            colour.cyclesPerSample(),
                            colour.vSign(),
                            colour.amplitude()));
        } finally {
            line.zeroHQ16 = trueZeroHQ16;
        }
    }

    @Override
    public boolean runsFree() {
        return sink.runsFree();
    }

    @Override
    public void tune(DetectedFormat detected, long firstSample) {
        periodSamples = 0;
        sink.tune(detected, firstSample);
    }

    @Override
    public boolean wantsMore(long samples) {
        return sink.wantsMore(samples);
    }

    @Override
    public void finish() throws IOException {
        sink.finish();
    }

    @Override
    public boolean followsChanges() {
        return sink.followsChanges();
    }
}
