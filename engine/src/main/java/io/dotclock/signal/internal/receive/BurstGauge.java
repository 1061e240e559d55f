package io.dotclock.signal.internal.receive;

import io.dotclock.dsp.internal.SineFit;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.Spec;

/** Fits a sine wave to a line's colour burst. The fields hold the last fit. */
final class BurstGauge {
    /** Keeps clear of the envelope's slopes. */
    private static final double MARGIN_US = 0.27;

    /** Half of peak to peak, in sync depths. */
    double amplitude;
    /** The sine's phase, carried back to 0H, in turns. */
    double turns;
    /** What the square of the amplitude would be on average, if there were only the noise that the fit left over. */
    double noisePower;

    private final SineFit fit = new SineFit();

    /** Returns false if the line has no burst to measure, or is too short to hold it. */
    boolean measure(Line line, Spec spec, double cyclesPerSample) {
        double zeroH = line.zeroHQ16 / 0x1p16;
        double samplesPerUs = line.periodSamples / spec.lineUs();
        int from = (int) Math.ceil(zeroH + (spec.burst().startUs() + MARGIN_US) * samplesPerUs);
        int count = (int) ((spec.burstEndUs() - spec.burst().startUs() - 2 * MARGIN_US) * samplesPerUs);
        if (!line.locked
                || line.pulse != Pulse.SYNC
                || !line.frame.hasBurst(line.number, true)
                || from < 0
                || from + count > line.length
                || cyclesPerSample > 0.45) {
            return false;
        }
        short[] samples = line.chroma != null ? line.chroma : line.video;
        fit.start(0, cyclesPerSample);
        for (int i = from; i < from + count; i++) {
            fit.add((double) samples[i] / line.syncDepth);
        }
        double ofSine = fit.ofSine();
        double ofCosine = fit.ofCosine();
        amplitude = Math.sqrt(ofSine * ofSine + ofCosine * ofCosine);
        turns = StrictMath.atan2(ofCosine, ofSine) / (2 * Math.PI) - (from - zeroH) * cyclesPerSample;
        noisePower = 4 * fit.residue() / (count * (count - 3.0));
        return true;
    }
}
