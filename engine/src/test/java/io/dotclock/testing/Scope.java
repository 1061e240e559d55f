package io.dotclock.testing;

import io.dotclock.signal.Scale;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * An oscilloscope for tests. It shares no code with the product, works in floating point, and reads between samples
 * with a long sinc. Times are microseconds from the first sample, and levels are millivolts.
 */
public final class Scope {
    private static final int REACH = 24;

    private final double[] millivolts;
    private final double samplesPerUs;

    /** A level plus a sine wave. */
    public record Wave(double levelMv, double peakToPeakMv, double degrees) {}

    public Scope(double[] millivolts, double rateHz) {
        this.millivolts = millivolts;
        samplesPerUs = rateHz / 1e6;
    }

    /** The first channel of a signal, to its end. */
    public static Scope of(Signal signal) {
        return of(signal.info(), 0, readAll(signal)[0]);
    }

    public static Scope of(SignalInfo info, int channel, short[] samples) {
        double[] millivolts = new double[samples.length];
        Scale scale = info.scales().get(channel);
        Arrays.setAll(millivolts, i -> 1000 * scale.volts(samples[i]));
        return new Scope(millivolts, info.rateHz().toDouble());
    }

    public static short[][] readAll(Signal signal) {
        return readAll(signal, 50_000);
    }

    public static short[][] readAll(Signal signal, int blockSize) {
        short[][] block = new short[signal.info().channels().size()][blockSize];
        short[][] all = new short[block.length][1 << 20];
        int length = 0;
        for (int count = blockSize; count == blockSize; length += count) {
            count = signal.read(block, blockSize);
            for (int channel = 0; channel < block.length; channel++) {
                if (length + count > all[channel].length) {
                    all[channel] = Arrays.copyOf(all[channel], 2 * (length + count));
                }
                System.arraycopy(block[channel], 0, all[channel], length, count);
            }
        }
        int total = length;
        return Arrays.stream(all).map(samples -> Arrays.copyOf(samples, total)).toArray(short[][]::new);
    }

    /** The difference of two angles, from −180° to 180°. */
    public static double degreesApart(double one, double other) {
        return Math.IEEEremainder(one - other, 360);
    }

    public double lengthUs() {
        return millivolts.length / samplesPerUs;
    }

    public double at(double us) {
        double position = us * samplesPerUs;
        int centre = (int) Math.floor(position);
        double sine = Math.sin(Math.PI * (position - centre));
        if (Math.abs(sine) < 1e-9) {
            return millivolts[(int) Math.round(position)];
        }
        double sum = 0;
        double gain = 0;
        for (int i = Math.max(0, centre - REACH + 1); i <= Math.min(millivolts.length - 1, centre + REACH); i++) {
            double x = (position - i) / REACH;
            double window = (1 - x * x) * (1 - x * x) * (1 - x * x);
            double weight = ((centre - i) % 2 == 0 ? sine : -sine) / (position - i) * window;
            sum += weight * millivolts[i];
            gain += weight;
        }
        return sum / gain;
    }

    /** The first time after {@code fromUs} at which the signal passes a level, either way; NaN if not by {@code toUs}. */
    public double crossing(double levelMv, double fromUs, double toUs) {
        int first = (int) Math.ceil(fromUs * samplesPerUs);
        boolean above = millivolts[first] > levelMv;
        for (int i = first + 1; i < Math.min(millivolts.length, toUs * samplesPerUs); i++) {
            if ((millivolts[i] > levelMv) != above) {
                double early = (i - 1) / samplesPerUs;
                double late = i / samplesPerUs;
                for (int step = 0; step < 14; step++) {
                    double middle = (early + late) / 2;
                    if ((at(middle) > levelMv) == above) {
                        early = middle;
                    } else {
                        late = middle;
                    }
                }
                return (early + late) / 2;
            }
        }
        return Double.NaN;
    }

    public DoubleStream between(double fromUs, double toUs) {
        return Arrays.stream(millivolts, (int) Math.ceil(fromUs * samplesPerUs), (int) Math.ceil(toUs * samplesPerUs));
    }

    public double mean(double fromUs, double toUs) {
        return between(fromUs, toUs).average().orElseThrow();
    }

    public double max(double fromUs, double toUs) {
        return between(fromUs, toUs).max().orElseThrow();
    }

    /** Fits {@code level + a · sin(2π f t + angle)} by least squares. */
    public Wave wave(double hz, double fromUs, double toUs) {
        double[][] sums = new double[3][4];
        for (int i = (int) Math.ceil(fromUs * samplesPerUs); i < toUs * samplesPerUs; i++) {
            double angle = 2 * Math.PI * hz * i / samplesPerUs / 1e6;
            double[] terms = {1, Math.sin(angle), Math.cos(angle), millivolts[i]};
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 4; column++) {
                    sums[row][column] += terms[row] * terms[column];
                }
            }
        }
        for (int pivot = 0; pivot < 3; pivot++) {
            for (int row = 0; row < 3; row++) {
                double factor = row == pivot ? 0 : sums[row][pivot] / sums[pivot][pivot];
                for (int column = 0; column < 4; column++) {
                    sums[row][column] -= factor * sums[pivot][column];
                }
            }
        }
        double u = sums[1][3] / sums[1][1];
        double v = sums[2][3] / sums[2][2];
        return new Wave(sums[0][3] / sums[0][0], 2 * Math.hypot(u, v), Math.toDegrees(Math.atan2(v, u)));
    }
}
