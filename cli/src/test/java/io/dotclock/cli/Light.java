package io.dotclock.cli;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Reads pictures of a tube as light, taking the display's gamma to be 2.2. */
record Light(BufferedImage image) {
    /** The mean red, green and blue of an area given in shares of the picture. */
    double[] mean(double left, double top, double width, double height) {
        return IntStream.of(16, 8, 0)
                .mapToDouble(shift -> IntStream.range(y(top), y(top + height))
                        .mapToDouble(y -> row(y, left, width, shift))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** Green, row by row. */
    double[] column(double left, double top, double width, double height) {
        return IntStream.range(y(top), y(top + height))
                .mapToDouble(y -> row(y, left, width, 8))
                .toArray();
    }

    /** The vectorscope angle of the middle of one of eight bars, and its saturation from 0 to 1. */
    double[] barColour(int bar) {
        double[] rgb = Arrays.stream(mean((bar + 0.35) / 8, 0.4, 0.0375, 0.1))
                .map(light -> Math.pow(light, 1 / 2.2))
                .toArray();
        double luma = 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2];
        DoubleSummaryStatistics range = Arrays.stream(rgb).summaryStatistics();
        return new double[] {
            Math.toDegrees(Math.atan2(0.877 * (rgb[0] - luma), 0.492 * (rgb[2] - luma))),
            1 - range.getMin() / range.getMax()
        };
    }

    /** The amplitude and phase of a ripple in some values, against their mean. */
    static double[] ripple(double[] values, double period) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double sin = 0;
        double cos = 0;
        for (int i = 0; i < values.length; i++) {
            double weighted = (values[i] / mean - 1) * (1 - Math.cos(2 * Math.PI * (i + 0.5) / values.length));
            sin += weighted * Math.sin(2 * Math.PI * i / period);
            cos += weighted * Math.cos(2 * Math.PI * i / period);
        }
        return new double[] {2 * Math.hypot(sin, cos) / values.length, Math.toDegrees(Math.atan2(sin, cos))};
    }

    /** The period of the strongest ripple. */
    static double pitch(double[] values) {
        return IntStream.range(2000, 8000)
                .mapToObj(i -> i / 1000.0)
                .max(Comparator.comparingDouble(period -> ripple(values, period)[0]))
                .orElseThrow();
    }

    private int y(double share) {
        return (int) (share * image.getHeight());
    }

    private double row(int y, double left, double width, int shift) {
        int from = (int) (left * image.getWidth());
        return IntStream.range(from, from + (int) Math.round(width * image.getWidth()))
                .mapToDouble(x -> Math.pow((image.getRGB(x, y) >> shift & 0xFF) / 255.0, 2.2))
                .average()
                .orElseThrow();
    }
}
