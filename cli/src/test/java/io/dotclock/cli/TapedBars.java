package io.dotclock.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The upper part of NTSC's SMPTE bars in the first field of a Y/C pair of {@code .tbc} files, measured by arithmetic of the test's own. */
final class TapedBars {
    private static final int WIDTH = 910;
    private static final int FIRST_ROW = 40;
    private static final int ROWS = 110;
    private static final double SAMPLE_NS = 88_000.0 / 315 / 4;

    private final ShortBuffer luma;
    private final ShortBuffer chroma;
    private final double[] meanLuma = new double[WIDTH];
    private final double[] envelope = new double[WIDTH];
    private final double whiteCodes;

    TapedBars(Path folder, String name) throws IOException {
        luma = samples(folder.resolve(name + ".tbc"));
        chroma = samples(folder.resolve(name + "_chroma.tbc"));
        Arrays.setAll(meanLuma, x -> column(row -> at(luma, row, x)).average().orElseThrow());
        Arrays.setAll(envelope, x -> column(row -> amplitude(row, x)).average().orElseThrow());
        // Yellow and blue are 53.6 IRE apart.
        whiteCodes = (mean(meanLuma, 280, 320) - mean(meanLuma, 810, 850)) / 0.536;
    }

    /** In the middle of some bars, counted from 0 at grey. */
    double lumaNoiseDb(int fromBar, int toBar) {
        return belowWhiteDb(middles(fromBar, toBar)
                .mapToDouble(x -> column(row -> square(at(luma, row, x) - meanLuma[x]))
                        .average()
                        .orElseThrow()));
    }

    /** Of the amplitude of the coloured bars. */
    double chromaNoiseDb() {
        return belowWhiteDb(middles(1, 7)
                .mapToDouble(x -> column(row -> square(amplitude(row, x) - envelope[x]))
                        .average()
                        .orElseThrow()));
    }

    /** From 10% to 90% of the step from green to magenta. */
    double lumaRiseNs() {
        return SAMPLE_NS * (crossing(meanLuma, 565, 0.9) - crossing(meanLuma, 565, 0.1));
    }

    /** The same from grey to yellow. */
    double chromaRiseNs() {
        return SAMPLE_NS * (crossing(envelope, 245, 0.9) - crossing(envelope, 245, 0.1));
    }

    /** From green to magenta the chroma passes through zero. */
    double chromaDelayNs() {
        int least = IntStream.range(545, 585)
                .boxed()
                .min(Comparator.comparingDouble(x -> envelope[x]))
                .orElseThrow();
        double slopes = envelope[least - 4] - envelope[least + 4];
        return SAMPLE_NS
                * (least + 4 * slopes / (envelope[least - 4] + envelope[least + 4]) - crossing(meanLuma, 565, 0.5));
    }

    private static double crossing(double[] values, int near, double share) {
        double before = mean(values, near - 45, near - 25);
        double step = mean(values, near + 25, near + 45) - before;
        IntToDoubleFunction past = x -> (values[x] - before) / step - share;
        int x = IntStream.range(near - 25, near + 25)
                .filter(i -> past.applyAsDouble(i) > 0)
                .findFirst()
                .orElseThrow();
        return x - past.applyAsDouble(x) / (past.applyAsDouble(x) - past.applyAsDouble(x - 1));
    }

    /** At 4fsc, neighbouring samples are a quarter of a turn apart. */
    private double amplitude(int row, int x) {
        int middle = Math.max(2, Math.min(WIDTH - 3, x));
        double even = at(chroma, row, middle) / 2 - (at(chroma, row, middle - 2) + at(chroma, row, middle + 2)) / 4;
        return Math.hypot(even, (at(chroma, row, middle + 1) - at(chroma, row, middle - 1)) / 2);
    }

    private double belowWhiteDb(DoubleStream squares) {
        return 10 * Math.log10(square(whiteCodes) / squares.average().orElseThrow());
    }

    private static DoubleStream column(IntToDoubleFunction byRow) {
        return IntStream.range(FIRST_ROW, FIRST_ROW + ROWS).mapToDouble(byRow);
    }

    private static double at(ShortBuffer samples, int row, int x) {
        return samples.get(row * WIDTH + x) & 0xFFFF;
    }

    private static double mean(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).average().orElseThrow();
    }

    private static double square(double value) {
        return value * value;
    }

    private static ShortBuffer samples(Path file) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
    }

    private static IntStream middles(int fromBar, int toBar) {
        return IntStream.range(fromBar, toBar).flatMap(bar -> IntStream.range(175 + 107 * bar, 215 + 107 * bar));
    }
}
