package io.dotclock.analysis.internal.report;

import io.dotclock.analysis.internal.findings.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A screen of an instrument, as the numbers that the page's template puts into SVG. */
final class Graticule {
    private static final int LEFT = 52;
    private static final int TOP = 10;
    private static final int BOTTOM = 26;
    private static final int RIGHT = 14;

    /** From and to, with a line at every step. */
    record Axis(double from, double to, double step) {
        /** Round figures that hold these values, and at least so much either side of zero. */
        static Axis holding(double[] values, double minReach) {
            DoubleSummaryStatistics range = DoubleStream.concat(
                            Arrays.stream(values).filter(Double::isFinite), DoubleStream.of(-minReach, minReach))
                    .summaryStatistics();
            double rough = (range.getMax() - range.getMin()) / 6;
            double decade = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : rough > decade ? 2 : 1);
            return new Axis(step * Math.floor(range.getMin() / step), step * Math.ceil(range.getMax() / step), step);
        }

        double share(double value) {
            return Math.max(0, Math.min(1, (value - from) / (to - from)));
        }

        DoubleStream marks() {
            return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                    .mapToDouble(i -> i * step);
        }
    }

    private final Map<String, Object> model = new HashMap<>();
    private final List<Map<String, Object>> labels = new ArrayList<>();
    private final List<String> traces = new ArrayList<>();
    private final StringBuilder grid = new StringBuilder();
    private final StringBuilder targets = new StringBuilder();
    private final int width;
    private final int height;
    private final Axis across;
    private final Axis up;

    Graticule(String title, int width, int height, Axis across, Axis up) {
        this.width = width;
        this.height = height;
        this.across = across;
        this.up = up;
        model.putAll(Map.of(
                "title",
                title,
                "width",
                width,
                "height",
                height,
                "wide",
                width > 600,
                "labels",
                labels,
                "traces",
                traces,
                "grid",
                grid,
                "targets",
                targets));
        across.marks().forEach(mark -> {
            grid.append('M').append(point(mark, up.from)).append('L').append(point(mark, up.to));
            label(Phrases.number(mark), x(mark), height - 8, "middle");
        });
        up.marks().forEach(mark -> {
            grid.append('M').append(point(across.from, mark)).append('L').append(point(across.to, mark));
            label(Phrases.number(mark), LEFT - 6, y(mark) + 4, "end");
        });
    }

    /** The trace is broken where a value is missing. */
    Graticule trace(Curve curve) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < curve.x().length; i++) {
            if (Double.isFinite(curve.y()[i])) {
                path.append(i > 0 && Double.isFinite(curve.y()[i - 1]) ? 'L' : 'M')
                        .append(point(curve.x()[i], curve.y()[i]));
            }
        }
        traces.add(path.toString());
        return this;
    }

    /** A line in the colour of the targets. */
    void outline(Curve curve) {
        IntStream.range(0, curve.x().length)
                .forEach(i -> targets.append(i == 0 ? 'M' : 'L').append(point(curve.x()[i], curve.y()[i])));
    }

    /** A small box, with a name above it. */
    void target(double atX, double atY, String name) {
        targets.append('M').append(point(atX, atY)).append("m-5 -5h10v10h-10z");
        label(name, x(atX), y(atY) - 9, "middle");
    }

    Map<String, Object> model() {
        return model;
    }

    private void label(String text, double atX, double atY, String anchor) {
        labels.add(Map.of("text", text, "x", Math.round(atX), "y", Math.round(atY), "anchor", anchor));
    }

    private String point(double atX, double atY) {
        return Math.round(10 * x(atX)) / 10.0 + " " + Math.round(10 * y(atY)) / 10.0;
    }

    private double x(double value) {
        return LEFT + (width - LEFT - RIGHT) * across.share(value);
    }

    private double y(double value) {
        return height - BOTTOM - (height - TOP - BOTTOM) * up.share(value);
    }
}
