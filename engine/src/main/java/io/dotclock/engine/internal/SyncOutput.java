package io.dotclock.engine.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Scale;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;

/** Slices a line's sync pulses into a logic level, as the CSYN pin gives them. */
final class SyncOutput implements LineStage {
    /** A logic high; low is 0. */
    static final short HIGH = 16_384;
    /** High is 5 V. */
    static final Scale SCALE = new Scale(0, 5.0 / HIGH);

    /** Pulses are looked for only this near their place, since burst and chroma dip below half sync too. */
    private static final double SLACK_US = 0.35;

    private final StandardParameters spec;
    private final double samplesPerUs;
    private final short[] pin;

    SyncOutput(StandardParameters spec, Ratio rateHz, short[] pin) {
        this.pin = pin;
        this.spec = spec;
        samplesPerUs = rateHz.toDouble() / 1e6;
    }

    @Override
    public void process(Line line) {
        Arrays.fill(pin, 0, line.length, HIGH);
        if (line.locked) {
            slice(line, line.kind().first(), 0);
            slice(line, line.kind().second(), spec.lineUs() / 2);
        }
    }

    private void slice(Line line, Pulse pulse, double startUs) {
        int zeroH = line.zeroHQ16 >> 16;
        int from = Math.max(0, zeroH + (int) ((startUs - SLACK_US) * samplesPerUs));
        int to = Math.min(line.length, zeroH + (int) ((startUs + spec.widthUs(pulse) + SLACK_US) * samplesPerUs));
        for (int i = from; pulse != Pulse.NONE && i < to; i++) {
            if (2L * (line.blankingLevel - line.video[i]) * line.syncDepth > (long) line.syncDepth * line.syncDepth) {
                pin[i] = 0;
            }
        }
    }
}
