package io.dotclock.signal.internal.lock;

import io.dotclock.dsp.internal.SineFit;
import io.dotclock.dsp.internal.ToneFit;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.StandardParameters;

/** Fits a sine wave to a line's colour burst. The fields hold the last fit. */
final class BurstGauge {
    /** Keeps clear of the envelope's slopes. */
    private static final double MARGIN_US = 0.27;

    /** Also of those of a burst that is 170 ns out of place, as a channel's group delay can leave it. */
    private static final double CORE_MARGIN_US = 0.5;

    /** Half of peak to peak, in sync depths. */
    double amplitude;
    /** The sine's phase, carried back to 0H, in turns. */
    double turns;
    /** What the square of the amplitude would be on average, if there were only the noise that the fit left over. */
    double noisePower;

    /** The square of the amplitude in the burst's middle, less what noise adds to it. */
    double corePower;

    private double movedLead;
    private int lastFrom;
    private int lastTo;

    /** A tenth of the usual half a sync depth. */
    private static final double MIN_AMPLITUDE = 0.05;

    static boolean isBurst(double power, double noisePower) {
        return power > MIN_AMPLITUDE * MIN_AMPLITUDE && power > 5 * noisePower;
    }

    /** Returns false if the line has no burst to measure, or is too short to hold it. */
    boolean measure(Line line, StandardParameters spec, double cyclesPerSample) {
        double samplesPerUs = line.periodSamples / spec.lineUs();
        double excessUs = (line.syncEndQ16 - line.zeroHQ16) / 0x1p16 / samplesPerUs
                - spec.timing().syncUs();
        if (Math.abs(excessUs) < 0.4) {
            return measure(line, spec, cyclesPerSample, 0);
        }
        // After a sync of another width, the burst may keep its place or go with the sync's end.
        double inPlace = measure(line, spec, cyclesPerSample, 0) ? corePower : 0;
        double moved = measure(line, spec, cyclesPerSample, excessUs) ? corePower : 0;
        movedLead += (moved - inPlace - movedLead) / 32;
        return measure(line, spec, cyclesPerSample, movedLead > 0 ? excessUs : 0);
    }

    /** The frequency of the last burst by itself, in cycles a sample. Noise scatters it widely. */
    double ownCyclesPerSample(Line line, double guess) {
        short[] samples = line.chroma != null ? line.chroma : line.video;
        return ToneFit.of(i -> samples[i], lastFrom, lastTo, guess).turnsPerValue();
    }

    private boolean measure(Line line, StandardParameters spec, double cyclesPerSample, double lateUs) {
        double zeroH = line.zeroHQ16 / 0x1p16;
        double samplesPerUs = line.periodSamples / spec.lineUs();
        int from = (int) Math.ceil(zeroH + (spec.burst().startUs() + lateUs + MARGIN_US) * samplesPerUs);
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
        SineFit fit = fit(samples, line, from, count, cyclesPerSample);
        lastFrom = from;
        lastTo = from + count;
        amplitude = fit.wave().amplitude();
        turns = fit.wave().turns();
        noisePower = noisePower(fit, count);
        int inset = (int) ((CORE_MARGIN_US - MARGIN_US) * samplesPerUs + 0.5);
        SineFit core = fit(samples, line, from + inset, count - 2 * inset, cyclesPerSample);
        corePower = core.wave().amplitude() * core.wave().amplitude() - noisePower(core, count - 2 * inset);
        return true;
    }

    private static SineFit fit(short[] samples, Line line, int from, int count, double cyclesPerSample) {
        return SineFit.of(
                i -> (double) samples[i] / line.syncDepth,
                from,
                from + count,
                (from - line.zeroHQ16 / 0x1p16) * cyclesPerSample,
                cyclesPerSample);
    }

    private static double noisePower(SineFit fit, int count) {
        return 4 * fit.residue() / (count * (count - 3.0));
    }
}
