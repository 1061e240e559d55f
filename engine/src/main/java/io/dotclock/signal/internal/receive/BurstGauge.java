package io.dotclock.signal.internal.receive;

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
        double stepCos = StrictMath.cos(2 * Math.PI * cyclesPerSample);
        double stepSin = StrictMath.sin(2 * Math.PI * cyclesPerSample);
        double sin = 0;
        double cos = 1;
        double sumS = 0;
        double sumC = 0;
        double sumX = 0;
        double ss = 0;
        double sc = 0;
        double xs = 0;
        double xc = 0;
        double xx = 0;
        for (int i = from; i < from + count; i++) {
            double x = (double) samples[i] / line.syncDepth;
            sumS += sin;
            sumC += cos;
            sumX += x;
            ss += sin * sin;
            sc += sin * cos;
            xs += x * sin;
            xc += x * cos;
            xx += x * x;
            double nextSin = sin * stepCos + cos * stepSin;
            cos = cos * stepCos - sin * stepSin;
            sin = nextSin;
        }
        // Least squares for a level, a sine and a cosine; taking the means out first removes the level.
        double cc = count - ss - sumC * sumC / count;
        ss -= sumS * sumS / count;
        sc -= sumS * sumC / count;
        xs -= sumX * sumS / count;
        xc -= sumX * sumC / count;
        double ofSin = (xs * cc - xc * sc) / (ss * cc - sc * sc);
        double ofCos = (xc * ss - xs * sc) / (ss * cc - sc * sc);
        amplitude = Math.sqrt(ofSin * ofSin + ofCos * ofCos);
        turns = StrictMath.atan2(ofCos, ofSin) / (2 * Math.PI) - (from - zeroH) * cyclesPerSample;
        noisePower = 4 * Math.max(0, xx - sumX * sumX / count - ofSin * xs - ofCos * xc) / (count * (count - 3.0));
        return true;
    }
}
