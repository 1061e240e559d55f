package io.dotclock.formats.internal.samples;

import io.dotclock.formats.SampleFormat;
import io.dotclock.signal.Channel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Tells how bare samples are stored. Read as another type, video still shows lines and locks, so that cannot tell. But only the true type
 * makes it smooth: in every other, the steps from sample to sample take more bits to write down.
 *
 * @param sure false if a type of another width does nearly as well
 */
public record FormatGuess(SampleFormat format, boolean sure) {
    /** Some lines at any rate, and whole samples of every type. */
    public static final int STRETCH_BYTES = 20 * 4096;

    private static final double SURE_BITS_PER_BYTE = 0.25;

    /** Every stretch starts at a multiple of 20 bytes. */
    public static FormatGuess of(List<byte[]> stretches) {
        Map<SampleFormat, long[]> readings = new EnumMap<>(SampleFormat.class);
        byte[] bytes = liveliest(stretches);
        Stream.of(
                        SampleFormat.S8,
                        SampleFormat.U8,
                        SampleFormat.S16,
                        SampleFormat.U16,
                        SampleFormat.S32,
                        SampleFormat.U32,
                        SampleFormat.LDS)
                .forEach(format -> readings.put(format, values(bytes, format)));
        Function<SampleFormat, long[]> read = format -> Objects.requireNonNull(readings.get(format));
        if (bytes.length < 2000 || steps(read.apply(SampleFormat.S32)).allMatch(step -> step == 0)) {
            return new FormatGuess(SampleFormat.S16, false);
        }
        if (looksLikeFloats(bytes)) {
            return new FormatGuess(SampleFormat.F32, true);
        }
        List<SampleFormat> widths = List.of(
                signedOrNot(read, SampleFormat.S8, SampleFormat.U8),
                signedOrNot(read, SampleFormat.S16, SampleFormat.U16),
                signedOrNot(read, SampleFormat.S32, SampleFormat.U32),
                SampleFormat.LDS);
        Map<SampleFormat, Double> bits = widths.stream()
                .collect(Collectors.toMap(format -> format, format -> bitsOf(read.apply(format)) / bytes.length));
        List<SampleFormat> ranked = widths.stream()
                .sorted(Comparator.comparing(format -> Objects.requireNonNull(bits.get(format))))
                .toList();
        int best = widths.indexOf(ranked.get(0));
        // A program that widens samples may repeat their bits in the lower half.
        if (best < 2 && comesInPairs(read.apply(ranked.get(0)))) {
            return new FormatGuess(widths.get(best + 1), true);
        }
        double lead = Objects.requireNonNull(bits.get(ranked.get(1))) - Objects.requireNonNull(bits.get(ranked.get(0)));
        return new FormatGuess(ranked.get(0), lead > SURE_BITS_PER_BYTE);
    }

    /** Silence tells nothing, and nor does noise, whose bytes are of every kind alike. */
    private static byte[] liveliest(List<byte[]> stretches) {
        return stretches.stream()
                .max(Comparator.comparingDouble(bytes -> {
                    double bits = Stream.of(SampleFormat.U8, SampleFormat.S16, SampleFormat.S32)
                            .mapToDouble(format -> bitsOf(values(bytes, format)))
                            .min()
                            .orElseThrow();
                    return bits == 0 ? Double.NEGATIVE_INFINITY : -bits / bytes.length;
                }))
                .orElseThrow();
    }

    /** The wrong one leaps where the signal passes its ends. If neither does, the one that will not when the picture gets brighter. */
    private static SampleFormat signedOrNot(
            Function<SampleFormat, long[]> read, SampleFormat signed, SampleFormat unsigned) {
        long[] values = read.apply(signed);
        long saving = steps(values).sum() - steps(read.apply(unsigned)).sum();
        LongSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        boolean mayPassTheTop = range.getMin() >= 0
                && range.getMax() + 3 * (range.getMax() - range.getMin()) >= 1L << (8 * signed.bytes() - 1);
        return saving > 0 || (saving == 0 && mayPassTheTop) ? unsigned : signed;
    }

    /** Integers make floats that are absurdly small or large, or no numbers at all. */
    private static boolean looksLikeFloats(byte[] bytes) {
        FloatBuffer floats =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        return IntStream.range(0, floats.limit())
                        .mapToDouble(i -> Math.abs(floats.get(i)))
                        .filter(size -> size != 0 && !(size > 1e-20 && size < 1e6))
                        .count()
                < floats.limit() / 500;
    }

    private static boolean comesInPairs(long[] values) {
        long[] apart = new long[2];
        IntStream.range(1, values.length).forEach(i -> apart[i % 2] += Math.abs(values[i] - values[i - 1]) > 1 ? 1 : 0);
        return apart[1] < apart[0] / 100;
    }

    /** Low bits that never change are free. */
    private static double bitsOf(long[] values) {
        int unused = Math.min(32, Long.numberOfTrailingZeros(steps(values).reduce(0, (one, other) -> one | other)));
        return steps(values)
                        .mapToDouble(step -> Math.log(1 + 2.0 * (step >> unused)))
                        .sum()
                / Math.log(2);
    }

    private static LongStream steps(long[] values) {
        return IntStream.range(1, values.length).mapToLong(i -> Math.abs(values[i] - values[i - 1]));
    }

    private static long[] values(byte[] bytes, SampleFormat format) {
        if (format == SampleFormat.LDS) {
            return IntStream.range(0, (int) TenBitStream.samplesIn(bytes.length))
                    .mapToLong(i -> TenBitStream.sample(bytes, i))
                    .toArray();
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        SampleType type = SampleType.of(format, Channel.LUMA);
        return IntStream.range(0, bytes.length / format.bytes())
                .mapToLong(i -> (long) type.stored(buffer, i * format.bytes()))
                .toArray();
    }
}
