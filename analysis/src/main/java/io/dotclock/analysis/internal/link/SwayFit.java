package io.dotclock.analysis.internal.link;

import io.dotclock.analysis.internal.findings.Link;
import io.dotclock.dsp.internal.LeastSquares;
import io.dotclock.dsp.internal.Phasor;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parts the slow movement of blanking into hum and the work of a coupling capacitor. Hum follows the mains. A capacitor takes the
 * integral of what has passed it, over its time constant, off the signal; so that part follows the picture and the field sync.
 */
public final class SwayFit {
    private static final int HARMONICS = 3;

    /** Lines that are averaged into one point, against noise. */
    private static final int BLOCK_LINES = 8;

    /** Less than most of a field cannot tell hum from a slope. */
    public static final int MIN_LINES = 200;

    // The terms: a level, a slope, the picture that an echo brings into the porch, the integral, and the harmonics.
    private static final int INTEGRAL = 3;
    private static final int MAINS = 4;
    private static final int TERMS = MAINS + 2 * HARMONICS;

    /**
     * One line's back porch, in sample codes.
     *
     * @param integral of the signal up to then, in codes times microseconds
     * @param picture the mean of the line before, above its own porch
     */
    public record Porch(double us, double level, double integral, double picture) {}

    /** {@code mainsHz} is 0 for no hum. */
    private record Trial(int mainsHz, double[] weights, double strayPower, double price) {
        double perUs() {
            return -weights[INTEGRAL];
        }

        /** The integral holds hum too, so the terms for the mains give it as it would be ahead of the capacitor. */
        Phasor hum(int harmonic) {
            return mainsHz == 0
                    ? Phasor.ZERO
                    : new Phasor(weights[MAINS + 2 * harmonic - 2], weights[MAINS + 2 * harmonic - 1])
                            .times(Filter.inverse(new Phasor(1, -perUs() / (2e-6 * Math.PI * harmonic * mainsHz))));
        }

        double humAt(double us) {
            return IntStream.rangeClosed(1, HARMONICS)
                    .mapToDouble(harmonic ->
                            hum(harmonic).turned(1e-6 * harmonic * mainsHz * us).v())
                    .sum();
        }
    }

    private SwayFit() {}

    /** Of the porches of one unbroken run of lines. */
    public static Link.Sway of(List<Porch> porches, double mvPerCode) {
        if (porches.size() < MIN_LINES) {
            return Link.Sway.NONE;
        }
        List<Porch> blocks = blocks(porches);
        Trial best = Stream.of(0, 50, 60)
                .flatMap(hz -> Stream.of(trial(blocks, hz, false), trial(blocks, hz, true)))
                .filter(trial -> trial.perUs() >= 0)
                // Two parts that mostly cancel each other must fit far better than one.
                .min(Comparator.comparingDouble(trial -> trial.price
                        + (range(blocks, porch -> trial.humAt(porch.us)) > 1.2 * range(blocks, Porch::level)
                                ? 1.5 * blocks.size()
                                : 0)))
                .orElseThrow();
        int strongest = IntStream.rangeClosed(1, HARMONICS)
                .boxed()
                .max(Comparator.comparingDouble(harmonic -> best.hum(harmonic).amplitude()))
                .orElseThrow();
        // The capacitor's charging at the start of a recording is no part of its swing.
        List<Porch> settled = blocks.subList(Math.max(0, blocks.size() - 2 * MIN_LINES / BLOCK_LINES), blocks.size());
        return new Link.Sway(
                mvPerCode * range(blocks, porch -> best.humAt(porch.us)),
                strongest * best.mainsHz,
                best.perUs() > 0 ? mvPerCode * range(settled, porch -> porch.level - best.humAt(porch.us)) : 0,
                1 / Math.abs(best.perUs()),
                mvPerCode * Math.sqrt(best.strayPower));
    }

    /** Also takes the straight line out of the integral, which else would be nearly the same term as the slope. */
    private static List<Porch> blocks(List<Porch> porches) {
        Porch first = porches.get(0);
        Porch last = porches.get(porches.size() - 1);
        double mean = (last.integral - first.integral) / (last.us - first.us);
        return IntStream.range(0, porches.size() / BLOCK_LINES)
                .mapToObj(i -> porches.subList(i * BLOCK_LINES, (i + 1) * BLOCK_LINES))
                .map(block -> new Porch(
                        mean(block, porch -> porch.us - first.us),
                        mean(block, porch -> porch.level - first.level),
                        mean(block, porch -> porch.integral - first.integral - mean * (porch.us - first.us)),
                        mean(block, Porch::picture)))
                .toList();
    }

    private static Trial trial(List<Porch> blocks, int mainsHz, boolean coupled) {
        List<double[]> rows =
                blocks.stream().map(porch -> row(porch, mainsHz, coupled)).toList();
        LeastSquares fit = new LeastSquares(TERMS);
        rows.forEach(fit::add);
        double[] weights = fit.solve(1e-9);
        double[] left = rows.stream()
                .mapToDouble(row -> row[TERMS] - Descent.dot(weights, row))
                .toArray();
        double power = Descent.squares(left) / left.length;
        // Noise is new in each block, so what neighbours share is something else.
        double strayPower = Math.max(
                0,
                IntStream.range(1, left.length)
                        .mapToDouble(i -> left[i] * left[i - 1])
                        .average()
                        .orElseThrow());
        // Each term must earn its place, and nothing below a sample's last bit counts.
        return new Trial(
                mainsHz,
                weights,
                strayPower,
                rows.size() * Math.log(power + 0.25) + (coupled ? 20 : 0) + (mainsHz > 0 ? 30 : 0));
    }

    private static double[] row(Porch porch, int mainsHz, boolean coupled) {
        double[] row = new double[TERMS + 1];
        row[0] = 1;
        row[1] = porch.us;
        row[2] = porch.picture;
        row[INTEGRAL] = coupled ? porch.integral : 0;
        for (int harmonic = 1; harmonic <= HARMONICS && mainsHz > 0; harmonic++) {
            double angle = 2e-6 * Math.PI * harmonic * mainsHz * porch.us;
            row[MAINS + 2 * harmonic - 2] = Math.sin(angle);
            row[MAINS + 2 * harmonic - 1] = Math.cos(angle);
        }
        row[TERMS] = porch.level;
        return row;
    }

    private static double mean(List<Porch> porches, ToDoubleFunction<Porch> figure) {
        return porches.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static double range(List<Porch> porches, ToDoubleFunction<Porch> figure) {
        DoubleSummaryStatistics all = porches.stream().mapToDouble(figure).summaryStatistics();
        return all.getMax() - all.getMin();
    }
}
