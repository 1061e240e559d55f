package io.dotclock.formats.internal.samples;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rates at which video is usually sampled, for tidying one that was measured or rounded. */
public final class KnownRates {
    private static final long ROUND_STEP_HZ = 250_000;

    private KnownRates() {}

    /** The nearest usual rate within a tolerance, or else the same rate in whole hertz. */
    public static Ratio nearest(double hz, double toleranceHz) {
        // Multiples of a subcarrier include the 28.6, 35.8 and 17.9 MS/s of capture cards.
        Stream<Ratio> multiples = Arrays.stream(Standard.values())
                .flatMap(standard -> IntStream.of(3, 4, 5, 8, 10).mapToObj(standard.subcarrierHz()::times));
        return Stream.concat(multiples, Stream.of(Ratio.of(Math.round(hz / ROUND_STEP_HZ) * ROUND_STEP_HZ)))
                .filter(rate -> Math.abs(rate.toDouble() - hz) < toleranceHz)
                .min(Comparator.comparingDouble(rate -> Math.abs(rate.toDouble() - hz)))
                .orElse(Ratio.of(Math.round(hz)));
    }
}
