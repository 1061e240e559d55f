package io.dotclock.testing;

import static java.lang.Math.PI;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What cables and tapes do to a signal at 13.5 MS/s, by arithmetic of the tests' own. Levels are millivolts. */
public final class Faults {
    public static final double RATE_HZ = 13.5e6;

    private Faults() {}

    public static double[] source(Standard standard, TestPattern pattern, boolean progressive, int fields) {
        Scope scope = Scope.of(Generator.builder(standard)
                .rateHz(Ratio.of(13_500_000))
                .pattern(pattern)
                .progressive(progressive)
                .fields(fields)
                .build());
        return scope.between(0, scope.lengthUs() - 0.01).toArray();
    }

    public static int samplesPerLine(Standard standard) {
        return Figures.of(standard).lines() == 625 ? 864 : 858;
    }

    public static double[] map(double[] signal, IntToDoubleFunction sample) {
        return IntStream.range(0, signal.length).mapToDouble(sample).toArray();
    }

    /** White, against 700 mV. */
    public static double[] noise(double[] signal, double snrDb) {
        Random random = new Random(1);
        return map(signal, i -> signal[i] + 700 / Math.pow(10, snrDb / 20) * random.nextGaussian());
    }

    public static double[] hum(double[] signal, double peakMv) {
        return map(signal, i -> signal[i] + peakMv * Math.sin(2 * PI * 50 * i / RATE_HZ));
    }

    public static double[] acCoupled(double[] signal, double cornerHz) {
        double[] charge = {200};
        return map(signal, i -> signal[i] - (charge[0] += (signal[i] - charge[0]) * 2 * PI * cornerHz / RATE_HZ));
    }

    /** Each sample is taken so many microseconds ahead of its time. */
    public static double[] warped(double[] signal, IntToDoubleFunction aheadUs) {
        Scope scope = new Scope(signal, RATE_HZ);
        return IntStream.range(0, signal.length)
                .parallel()
                .mapToDouble(i ->
                        scope.at(Math.max(0, Math.min(scope.lengthUs() - 1, i / 13.5 + aheadUs.applyAsDouble(i)))))
                .toArray();
    }

    /** Each line early by its own amount, changing in the front porch. */
    public static double[] jittered(double[] signal, Standard standard, double[] aheadUsByLine) {
        int length = samplesPerLine(standard);
        return warped(signal, i -> aheadUsByLine[(i + 12) / length]);
    }

    public static double[] randomUs(double rmsUs) {
        Random random = new Random(2);
        return DoubleStream.generate(() -> rmsUs * random.nextGaussian())
                .limit(10_000)
                .toArray();
    }

    public static double[] join(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    public static short[] samples(double[] signal) {
        short[] samples = new short[signal.length];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (short) Math.max(-32_768, Math.min(32_767, Math.round(signal[i] * 32.768)));
        }
        return samples;
    }

    /** One channel is composite, and two are Y/C. */
    public static Signal recording(Standard standard, short[]... channels) {
        List<Channel> kinds = channels.length == 1 ? List.of(Channel.COMPOSITE) : List.of(Channel.LUMA, Channel.CHROMA);
        return new Signal() {
            private int position;

            @Override
            public SignalInfo info() {
                return new SignalInfo(
                        standard, Ratio.of(13_500_000), kinds, Collections.nCopies(channels.length, Scale.STANDARD));
            }

            @Override
            public int read(short[][] into, int count) {
                int length = Math.min(count, channels[0].length - position);
                for (int channel = 0; channel < channels.length; channel++) {
                    System.arraycopy(channels[channel], position, into[channel], 0, length);
                }
                position += length;
                return length;
            }
        };
    }
}
