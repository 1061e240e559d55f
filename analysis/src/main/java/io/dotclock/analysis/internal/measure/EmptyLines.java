package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.dsp.internal.Fourier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the lines of the vertical interval that carry nothing, and the noise on them. */
final class EmptyLines {
    /** On an empty line nothing lies here, not even an echo of sync. */
    private static final double STILL_FROM_US = 33;

    private static final double STILL_TO_US = 53;
    private static final int MAX_CAPTURES = 600;

    private EmptyLines() {}

    /** Those that are about as still as the stillest; if possible, only such as follow another, whose echo they may hold. */
    static List<CapturedLine> among(List<LineAverage> blankLines) {
        record Stir(LineAverage line, double fine, double coarse) {
            int number() {
                return line.captures().get(0).number;
            }
        }
        List<Stir> stirs = new ArrayList<>();
        for (LineAverage line : blankLines) {
            Curve outline = line.outline();
            double whiteMv = line.setting().whiteMv();
            if (DoubleStream.iterate(STILL_FROM_US, us -> us < STILL_TO_US, us -> us + 2)
                    .allMatch(us -> Math.abs(outline.mean(us, us + 2)) < 0.15 * whiteMv)) {
                stirs.add(new Stir(
                        line,
                        line.setting().mvPerCode() * line.mean(capture -> variance(capture.between(11, 61))),
                        variance(Curve.of("", 8.5, outline.x()[outline.x().length - 1], 0.1, outline::at)
                                .y())));
            }
        }
        double fine = stirs.stream().mapToDouble(Stir::fine).min().orElse(0);
        double coarse = stirs.stream().mapToDouble(Stir::coarse).min().orElse(0);
        List<Stir> empty = stirs.stream()
                .filter(stir -> stir.fine < 1.5 * fine + 4 && stir.coarse < 2.5 * coarse + 2)
                .toList();
        Set<Integer> busy = blankLines.stream()
                .map(line -> line.captures().get(0).number)
                .collect(Collectors.toCollection(HashSet::new));
        empty.forEach(stir -> busy.remove(stir.number()));
        List<Stir> clean =
                empty.stream().filter(stir -> !busy.contains(stir.number() - 1)).toList();
        return (clean.isEmpty() ? empty : clean)
                .stream()
                        .flatMap(stir -> stir.line.captures().stream())
                        .limit(MAX_CAPTURES)
                        .toList();
    }

    /** Of what averaging has left, in mV² for each MHz, from 0.2 to 2.5 MHz. */
    static double noiseDensity(double[] mv, double lineUs) {
        double pointsPerUs = mv.length / lineUs;
        double[] still =
                Arrays.copyOfRange(mv, (int) (STILL_FROM_US * pointsPerUs), (int) ((STILL_TO_US + 1) * pointsPerUs));
        Trend slope = new Trend();
        IntStream.range(0, still.length).forEach(i -> slope.add(i, still[i]));
        Arrays.setAll(still, i -> still[i] - slope.at(i));
        Fourier fourier = new Fourier(still.length);
        double[] powers = new double[fourier.length / 2];
        fourier.addPower(still, powers);
        double binMhz = pointsPerUs / fourier.length;
        return Arrays.stream(powers, (int) (0.2 / binMhz), (int) (2.5 / binMhz))
                        .average()
                        .orElseThrow()
                / binMhz;
    }

    /** The noise in the still part, as a share of all that stirs along the line. */
    static double stillShare(List<CapturedLine> empty) {
        return Math.min(1, rms(empty, STILL_FROM_US, STILL_TO_US) / rms(empty, 13, 60));
    }

    /** In sample codes, and never less than the last bit makes it. */
    private static double rms(List<CapturedLine> captures, double fromUs, double toUs) {
        return Math.sqrt(1.0 / 12
                + captures.stream()
                        .mapToDouble(capture -> variance(capture.between(fromUs, toUs)))
                        .average()
                        .orElseThrow());
    }

    private static double variance(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0);
    }
}
