package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.dsp.internal.SineFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be recognised in the outline of a line, wherever in the line it lies. */
final class Features {
    /** A stretch is flat while it changes by less than this share of white across {@link #SLOPE_US}. */
    private static final double FLATNESS = 0.04;

    private static final double SLOPE_US = 0.8;
    private static final double MIN_FLAT_US = 0.9;

    /** A level stretch. */
    record Flat(double fromUs, double toUs, double levelMv) {
        double lengthUs() {
            return toUs - fromUs;
        }

        double middleUs() {
            return (fromUs + toUs) / 2;
        }
    }

    final LineAverage line;
    final Curve outline;
    private final List<Flat> flats = new ArrayList<>();
    private final double whiteMv;
    private final ReferenceValues reference;

    Features(LineAverage line) {
        this.line = line;
        outline = line.outline();
        whiteMv = line.setting().whiteMv();
        reference = line.setting().reference();
        double fromUs = Double.NaN;
        for (double us : outline.x()) {
            boolean flat = us > 7
                    && us < reference.lineUs() - 1.3
                    && Math.abs(outline.at(us + SLOPE_US / 2) - outline.at(us - SLOPE_US / 2)) < FLATNESS * whiteMv
                    && Math.abs(outline.at(us + SLOPE_US / 2) - outline.at(us)) < FLATNESS * whiteMv;
            if (!flat && us - fromUs >= MIN_FLAT_US) {
                add(fromUs, us - 0.1);
            }
            fromUs = !flat ? Double.NaN : Double.isNaN(fromUs) ? us : fromUs;
        }
    }

    /** A white bar of 7 µs or more that stands on blanking, between its half-height points. */
    Optional<Flat> bar() {
        return flats.stream()
                .filter(flat -> flat.levelMv > 0.55 * whiteMv && flat.lengthUs() > 6 && flat.lengthUs() < 30)
                .map(top -> new Flat(
                        outline.crossing(top.levelMv / 2, top.middleUs(), 8),
                        outline.crossing(top.levelMv / 2, top.middleUs(), reference.lineUs() - 1),
                        top.levelMv))
                .filter(bar -> bar.lengthUs() < 32
                        && isBlank(bar.fromUs - 1.1)
                        && isBlank(bar.toUs + 1.1)
                        && outline.at(bar.fromUs + 1.1) > 0.8 * bar.levelMv
                        && outline.at(bar.toUs - 1.1) > 0.8 * bar.levelMv)
                .findFirst();
    }

    /** The first stretch at blanking after a time. */
    Optional<Flat> baselineAfter(double us) {
        return flats.stream()
                .filter(flat -> flat.fromUs > us && flat.lengthUs() > 2 && Math.abs(flat.levelMv) < 0.15 * whiteMv)
                .findFirst();
    }

    OptionalDouble pulse2t() {
        return peaks().filter(us -> outline.at(us) < 0.7 * whiteMv
                        && isBlank(us - 1.1)
                        && isBlank(us + 1.1)
                        && outline.at(us - 0.7) + outline.at(us + 0.7) < 0.9 * outline.at(us))
                .findFirst();
    }

    OptionalDouble modulatedPulse() {
        double widthUs = reference.either(2, 1.57);
        return peaks().filter(us -> outline.at(us) > 0.25 * whiteMv
                        && outline.at(us) < 0.75 * whiteMv
                        && isBlank(us - widthUs - 0.1)
                        && isBlank(us + widthUs + 0.1)
                        && Math.abs((outline.at(us - widthUs / 2) + outline.at(us + widthUs / 2)) / outline.at(us)
                                        - 1.05)
                                < 0.3)
                .findFirst();
    }

    /** The times of five evenly spaced risers that climb from blanking. */
    Optional<double[]> staircase() {
        return run(flats, 6, 0.09, 0.35)
                .filter(treads -> Math.abs(treads.get(0).levelMv) < 0.15 * whiteMv
                        && treads.get(5).levelMv > 0.6 * whiteMv
                        && outline.at(treads.get(5).toUs + 1.2) < treads.get(5).levelMv + FLATNESS * whiteMv)
                .map(treads -> IntStream.range(0, 5)
                        .mapToDouble(i -> outline.crossing(
                                (treads.get(i).levelMv + treads.get(i + 1).levelMv) / 2,
                                treads.get(i).toUs,
                                treads.get(i + 1).toUs))
                        .toArray())
                .filter(risers -> IntStream.range(0, 4)
                        .allMatch(i -> Math.abs(4 * (risers[i + 1] - risers[i]) / (risers[4] - risers[0]) - 1) < 0.15))
                .findFirst();
    }

    /** Seven falling steps, from white to blue, and black if it follows. */
    Optional<List<Flat>> colourBars() {
        List<Flat> wide = flats.stream().filter(flat -> flat.lengthUs() > 2).toList();
        return Stream.concat(run(wide, 8, -0.45, -0.04), run(wide, 7, -0.45, -0.04))
                .filter(bars -> bars.get(0).levelMv > 0.6 * whiteMv)
                .findFirst();
    }

    /** When the flag of a J.63 multiburst line starts. */
    OptionalDouble multiburst() {
        double pedestalMv = outline.mean(50, 58);
        double flagMv = reference.either(1.6, 2) * pedestalMv;
        double startUs = outline.crossing(flagMv / 2, 9, 15);
        boolean found = pedestalMv > 0.3 * whiteMv
                && !Double.isNaN(startUs)
                && Math.abs(outline.mean(startUs + 1.2, startUs + 2.8) / flagMv - 1) < 0.15
                && Math.abs(outline.at(startUs + 5) / pedestalMv - reference.either(0.4, 1)) < 0.2
                && Math.abs(outline.mean(startUs + 24, startUs + 38) / pedestalMv - 1) < 0.12
                && holdsSlowestPacket(startUs + reference.either(12, 5.96) + 0.5, pedestalMv);
        return found ? OptionalDouble.of(startUs) : OptionalDouble.empty();
    }

    /** Whether the next 3 µs are a sine wave of 0.5 MHz around the pedestal. */
    private boolean holdsSlowestPacket(double fromUs, double pedestalMv) {
        IntToDoubleFunction levelMv = step -> outline.at(fromUs + step / 10.0);
        SineFit fit = SineFit.of(levelMv, 0, 30, 0, 0.05);
        double amplitudeMv = fit.wave().amplitude();
        return amplitudeMv > 0.2 * pedestalMv
                && Math.abs(fit.level() / pedestalMv - 1) < 0.2
                && IntStream.range(0, 30)
                        .allMatch(step -> Math.abs(levelMv.applyAsDouble(step)
                                        - fit.level()
                                        - fit.wave().turned(0.05 * step).v())
                                < 0.25 * amplitudeMv);
    }

    /** Noise and echoes break a flat into pieces, which are joined again. */
    private void add(double fromUs, double toUs) {
        Flat flat = new Flat(fromUs, toUs, outline.mean(fromUs, toUs));
        Flat last = flats.isEmpty() ? null : flats.get(flats.size() - 1);
        if (last != null && fromUs - last.toUs < 0.75 && Math.abs(flat.levelMv - last.levelMv) < FLATNESS * whiteMv) {
            flats.set(flats.size() - 1, new Flat(last.fromUs, toUs, outline.mean(last.fromUs, toUs)));
        } else {
            flats.add(flat);
        }
    }

    /** Flats in a row, with steps between them in this range, as shares of white. */
    private Stream<List<Flat>> run(List<Flat> among, int length, double minStep, double maxStep) {
        return IntStream.rangeClosed(0, among.size() - length)
                .mapToObj(first -> among.subList(first, first + length))
                .filter(run -> IntStream.range(1, length).allMatch(i -> {
                    double step = (run.get(i).levelMv - run.get(i - 1).levelMv) / whiteMv;
                    return step > minStep && step < maxStep && run.get(i).fromUs - run.get(i - 1).toUs < 3.5;
                }));
    }

    private DoubleStream peaks() {
        return Arrays.stream(outline.x())
                .filter(us -> us > 11
                        && outline.at(us) > 0.12 * whiteMv
                        && outline.at(us) >= outline.at(us - 0.1)
                        && outline.at(us) > outline.at(us + 0.1));
    }

    private boolean isBlank(double us) {
        return Math.abs(outline.at(us)) < 0.2 * whiteMv;
    }
}
