package io.dotclock.formats.internal.samples;

import io.dotclock.formats.SampleFormat;
import io.dotclock.signal.Channel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Tells how bare samples are stored. Read as another type, video still shows lines and locks, so that cannot tell. But if the type is too
 * narrow, its even and odd values are unlike parts of a sample. The true one is the narrowest in which both carry the same picture.
 */
public final class FormatGuess {
    /** Some lines at any rate, and whole samples of every type. */
    public static final int STRETCH_BYTES = 20 * 4096;

    /** Enough to average out a subcarrier. */
    private static final int BLOCK_VALUES = 32;

    private static final double MAX_IMBALANCE = 0.06;
    private static final double MIN_CORRELATION = 0.7;

    private FormatGuess() {}

    /** Empty if they do not tell, as silence and noise do not. The stretch starts at a multiple of 20 bytes. */
    public static Optional<SampleFormat> of(byte[] bytes) {
        Function<SampleFormat, long[]> read = format -> values(bytes, format);
        SampleFormat narrow = signedOrNot(read, SampleFormat.S8, SampleFormat.U8);
        SampleFormat usual = signedOrNot(read, SampleFormat.S16, SampleFormat.U16);
        if (changeAt(bytes, 5) < Math.min(changeAt(bytes, 1), changeAt(bytes, 4))
                && agrees(read.apply(SampleFormat.LDS))) {
            return Optional.of(SampleFormat.LDS);
        }
        // A program that widens samples may repeat their bits in the lower half.
        if (agrees(read.apply(narrow))) {
            return Optional.of(comesInPairs(read.apply(narrow)) ? usual : narrow);
        } else if (agrees(read.apply(usual)) && !comesInPairs(read.apply(usual))) {
            return Optional.of(usual);
        }
        SampleFormat wide =
                looksLikeFloats(bytes) ? SampleFormat.F32 : signedOrNot(read, SampleFormat.S32, SampleFormat.U32);
        return Optional.of(wide).filter(format -> agrees(read.apply(format)));
    }

    /** In bits. Packed samples come round after five bytes. */
    private static long changeAt(byte[] bytes, int distance) {
        return IntStream.range(5, bytes.length)
                .mapToLong(i ->
                        Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs((byte) (bytes[i] - bytes[i - distance]))))
                .sum();
    }

    private static boolean agrees(long[] values) {
        double[][] sums = new double[2][values.length / BLOCK_VALUES];
        IntStream.range(0, BLOCK_VALUES * sums[0].length)
                .forEach(i -> sums[i % 2][i / BLOCK_VALUES] += (double) values[i]);
        double mean =
                Arrays.stream(sums).flatMapToDouble(Arrays::stream).average().orElse(0);
        ToDoubleBiFunction<double[], double[]> product = (one, other) -> IntStream.range(0, one.length)
                .mapToDouble(block -> (one[block] - mean) * (other[block] - mean))
                .sum();
        double even = product.applyAsDouble(sums[0], sums[0]);
        double odd = product.applyAsDouble(sums[1], sums[1]);
        return sums[0].length > 20
                && Math.abs(even - odd) < MAX_IMBALANCE * (even + odd)
                && product.applyAsDouble(sums[0], sums[1]) > MIN_CORRELATION * (even + odd) / 2;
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
                .mapToLong(
                        i -> (long) (type.stored(buffer, i * format.bytes()) * (format == SampleFormat.F32 ? 1e6 : 1)))
                .toArray();
    }
}
