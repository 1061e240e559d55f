package io.dotclock.transmission.internal.tuner;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Finds vision carriers: the tones that have line sync's sidebands beside them, which a sound carrier and a tuner's own spike lack. */
final class CarrierSearch {
    /** The samples that it needs. */
    static final int LENGTH = 1 << 16;

    private static final int STRETCHES = 12;
    private static final int PEAKS_TRIED = 12;
    private static final double MIN_LINE_HZ = 15_560;
    private static final double MAX_LINE_HZ = 15_800;

    /** Sync alone puts the first sidebands 32 dB below the carrier. */
    private static final double MIN_SIDEBAND = 3e-5;

    private static final double MIN_OVER_GAP = 8;

    /** In cycles a sample, so that it serves for any rate. */
    private final Spectrum spectrum;

    private final List<Integer> peaks;

    CarrierSearch(float[] iq) {
        int spare = iq.length / 2 - LENGTH;
        spectrum = new Spectrum(
                iq,
                IntStream.range(0, STRETCHES).map(i -> spare / STRETCHES * i).toArray(),
                LENGTH,
                1);
        peaks = IntStream.range(0, spectrum.bins())
                .filter(spectrum::isPeak)
                .boxed()
                .sorted(Comparator.comparingDouble(bin -> -spectrum.at(bin)))
                .limit(PEAKS_TRIED)
                .toList();
    }

    /** The strongest that there is at this rate. */
    OptionalDouble carrierHz(double rateHz) {
        return peaks.stream()
                .filter(bin -> hasSideband(bin, rateHz) && hasSideband(bin, -rateHz))
                .mapToDouble(bin -> rateHz * spectrum.toneHz(bin))
                .findFirst();
    }

    /** Long stretches, in cycles a sample. */
    Spectrum spectrum() {
        return spectrum;
    }

    /** A negative rate looks below. */
    private boolean hasSideband(int bin, double rateHz) {
        double at = spectrum.toneHz(bin);
        int line = spectrum.strongest(at + MIN_LINE_HZ / rateHz, at + MAX_LINE_HZ / rateHz);
        return spectrum.isPeak(line)
                && spectrum.at(line) > MIN_SIDEBAND * spectrum.at(bin)
                && spectrum.at(line)
                        > MIN_OVER_GAP
                                * spectrum.median(at + 0.2 * MIN_LINE_HZ / rateHz, at + 0.8 * MIN_LINE_HZ / rateHz);
    }
}
