package io.dotclock.engine.internal.pattern;

import io.dotclock.engine.TestPattern;
import io.dotclock.engine.internal.encode.OversampledLine;
import io.dotclock.engine.internal.encode.YuvLevel;
import io.dotclock.engine.internal.vbi.TestLines;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.StandardParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The test patterns that are more than a row of equal bars. */
public final class Patterns {

    private Patterns() {}

    /** A picture for each field, after which they come round again. There is none for a pattern that is only bars. */
    public static List<PatternDefinition> steps(TestPattern pattern, StandardParameters spec) {
        return pattern == TestPattern.SCROLL
                ? Crosshatch.scrolling(Aperture.of(spec).rows())
                : Stream.ofNullable(of(pattern, spec)).toList();
    }

    private static @Nullable PatternDefinition of(TestPattern pattern, StandardParameters spec) {
        int rows = Aperture.of(spec).rows();
        return switch (pattern) {
            case BARS75, BARS100, BLACK, WHITE, RED, GREEN, BLUE, SCROLL -> null;
            case WINDOW ->
                PatternDefinition.banded(
                        height -> Math.abs(height - 0.5) < 0.25 ? 1 : 0,
                        (line, white) -> line.paint(line.across(0.25), line.across(0.75), line.grey(white)));
            case SMPTE ->
                PatternDefinition.banded(height -> height < 0.67 ? 0 : height < 0.75 ? 1 : 2, Patterns::smpte);
            case PLUGE -> PatternDefinition.banded(height -> (int) Math.floor(6 * height), Patterns::pluge);
            case RAMP -> PatternDefinition.upright(Patterns::ramp);
            case STAIRCASE -> testLine(TestLines::wideStaircase);
            case MULTIBURST -> testLine(TestLines::multiburst);
            case PULSE_BAR -> testLine(lines -> lines.barAndPulses(true));
            case SWEEP -> PatternDefinition.banded(height -> height > 0.9 ? 1 : 0, Patterns::sweep);
            case CROSSHATCH ->
                PatternDefinition.banded(height -> Crosshatch.onGridLine(height, rows) ? 1 : 0, (line, onLine) -> {
                    Crosshatch.addUprights(line, 0);
                    if (onLine == 1) {
                        line.fill(line.grey(1));
                    }
                });
            case DOTS ->
                PatternDefinition.banded(height -> Crosshatch.onGridLine(height, rows) ? 1 : 0, (line, onLine) -> {
                    if (onLine == 1) {
                        Crosshatch.addUprights(line, 0);
                    }
                });
            case ZONE_PLATE -> new PatternDefinition(null, 1, Patterns::zonePlate);
            case CARD -> new PatternDefinition(null, 3, (line, height) -> new TestCard(line, height).draw());
        };
    }

    /** The top of the band that a standard broadcasts, and a little more. */
    private static double topMhz(StandardParameters spec) {
        return spec.lines() == 625 ? 5.8 : 4.5;
    }

    /** Test lines stand on blanking, also where black lies above it. */
    private static PatternDefinition testLine(Consumer<TestLines> drawing) {
        return PatternDefinition.upright(line -> {
            line.fill(YuvLevel.BLANKING);
            drawing.accept(new TestLines(line));
        });
    }

    /** SMPTE EG 1: bars, their blues in reverse, and −I, white, +Q and PLUGE. */
    private static void smpte(OversampledLine line, int band) {
        List<YuvLevel> bars = new ArrayList<>(BarPatterns.of(TestPattern.BARS75, line.spec));
        bars.set(0, line.grey(0.75));
        for (int bar = 0; bar < 7 && band < 2; bar++) {
            line.paint(line.across(bar / 7.0), line.across(1), bars.get(band == 0 ? bar : bar % 2 == 0 ? 6 - bar : 7));
        }
        if (band == 2) {
            StandardParameters.Levels levels = line.spec.levels();
            double[] starts = {0, 1.25, 2.5, 3.75, 5, 16 / 3.0, 17 / 3.0, 6};
            YuvLevel black = line.grey(0);
            List<YuvLevel> patches = List.of(
                    YuvLevel.polar(levels.blackMv(), levels.syncMv(), 303),
                    line.grey(1),
                    YuvLevel.polar(levels.blackMv(), levels.syncMv(), 33),
                    black,
                    YuvLevel.flat(levels.blackMv() - 0.04 * levels.whiteMv()),
                    black,
                    YuvLevel.flat(levels.blackMv() + 0.04 * levels.whiteMv()),
                    black);
            for (int i = 0; i < starts.length; i++) {
                line.paint(line.across(starts[i] / 7), line.across(1), patches.get(i));
            }
        }
    }

    /** After BT.814: stripes 2% below and above black, and four greys. */
    private static void pluge(OversampledLine line, int band) {
        if (band >= 1 && band <= 4) {
            line.paint(line.across(0.2), line.across(0.27), line.grey(-0.02));
            line.paint(line.across(0.34), line.across(0.41), line.grey(0.02));
            line.paint(
                    line.across(0.6), line.across(0.8), line.grey(new double[] {700, 450, 200, 110}[band - 1] / 700));
        }
    }

    private static void ramp(OversampledLine line) {
        double fromUs = line.across(0.05);
        double toUs = line.across(0.95);
        line.paint(
                line.across(0),
                line.across(1),
                us -> line.grey(Math.max(0, Math.min(1, (us - fromUs) / (toUs - fromUs))))
                        .lumaMv());
    }

    /** From zero upwards, evenly, with a mark below at each megahertz. */
    private static void sweep(OversampledLine line, int band) {
        double fromUs = line.across(0.04);
        double toUs = line.across(0.96);
        double mhzPerUs = topMhz(line.spec) / (toUs - fromUs);
        if (band == 0) {
            line.fill(line.grey(0.5));
            line.paint(
                    fromUs,
                    toUs,
                    us -> line.grey(0.5 + 0.3 * StrictMath.sin(Math.PI * mhzPerUs * (us - fromUs) * (us - fromUs)))
                            .lumaMv());
        }
        for (int mhz = 0; band == 1 && mhz < topMhz(line.spec); mhz++) {
            line.addPulse(fromUs + mhz / mhzPerUs, 0.3, line.grey(1).minus(line.grey(0)));
        }
    }

    /** Rings whose frequency grows evenly from the middle to the top of the band at the sides. */
    private static void zonePlate(OversampledLine line, double height) {
        double halfUs = line.aperture.widthUs() / 2;
        double downUs = (height - 0.5) * 1.5 * halfUs;
        double rate = Math.PI * topMhz(line.spec) / halfUs;
        line.paint(line.across(0), line.across(1), us -> {
            double acrossUs = us - line.across(0.5);
            return line.grey(0.5 + 0.4 * StrictMath.cos(rate * (acrossUs * acrossUs + downUs * downUs)))
                    .lumaMv();
        });
    }
}
