package io.dotclock.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pulses, bursts and picture of every line, against the figures of SMPTE 170M and BT.1700. */
class VerticalIntervalTest {
    private static Scope scope(Standard standard, boolean progressive, int fields) {
        return Scope.of(Generator.builder(standard)
                .rateHz(Ratio.of(13_500_000))
                .pattern(TestPattern.BARS75)
                .progressive(progressive)
                .fields(fields)
                .build());
    }

    /** S is line sync, E equalising and B broad, for each half line; the number is the last line of that kind. */
    @ParameterizedTest
    @CsvSource({
        "PAL, false, 625, BB2 BE3 EE5 S-310 EE312 EB313 BB315 EE317 E-318 S-622 SE623 EE625",
        "PAL_N, false, 625, BB2 BE3 EE5 S-310 EE312 EB313 BB315 EE317 E-318 S-622 SE623 EE625",
        "NTSC, false, 525, EE3 BB6 EE9 S-262 SE263 EE265 EB266 BB268 BE269 EE271 E-272 S-525",
        "PAL_60, false, 525, EE3 BB6 EE9 S-262 SE263 EE265 EB266 BB268 BE269 EE271 E-272 S-525",
        "PAL_M, false, 525, BB3 EE6 S-259 SE260 EE262 EB263 BB265 BE266 EE268 E-269 S-522 EE525",
        "PAL, true, 312, BB2 BE3 EE5 S-310 EE312",
        "NTSC, true, 262, EE3 BB6 EE9 S-262",
        "PAL_M, true, 262, BB3 EE6 S-259 EE262"
    })
    void everyHalfLineStartsWithItsPulse(Standard standard, boolean progressive, int lines, String expected) {
        Figures figures = Figures.of(standard);
        Scope scope = scope(standard, progressive, 4);
        assertThat(scope.lengthUs()).isCloseTo((progressive ? 4 : 2) * lines * figures.lineUs(), within(0.08));
        assertThat(runs(
                        lines,
                        line -> pulse(scope, figures, figures.startUs(lines + line))
                                + pulse(scope, figures, figures.startUs(lines + line) + figures.lineUs() / 2)))
                .isEqualTo(expected);
    }

    /** Over two frames; the number is the last line with burst (+) or without (-). */
    @ParameterizedTest
    @CsvSource({
        "PAL, -6 +309 -318 +621 -630 +935 -944 +1247 -1250",
        "PAL_M, -8 +259 -270 +521 -532 +783 -794 +1047 -1050",
        "NTSC, -9 +263 -272 +525 -534 +788 -797 +1050"
    })
    void burstIsBlankedAroundEachFieldSync(Standard standard, String expected) {
        Figures figures = Figures.of(standard);
        Scope scope = scope(standard, false, 8);
        int lines = 2 * figures.lines();
        for (int before : new int[] {0, lines}) {
            assertThat(runs(lines, line -> figures.burst(scope, before + line).peakToPeakMv() > 1 ? "+" : "-"))
                    .isEqualTo(expected);
        }
    }

    /** P for picture in each half of a line. */
    @ParameterizedTest
    @CsvSource({
        "PAL, --22 -P23 PP310 --335 PP622 P-623 --625",
        "NTSC, --20 PP262 P-263 --282 -P283 PP525",
        "PAL_M, --17 PP259 P-260 --279 -P280 PP522 --525"
    })
    void pictureStartsAndEndsOnHalfLines(Standard standard, String expected) {
        Figures figures = Figures.of(standard);
        Scope scope = scope(standard, false, 2);
        assertThat(runs(figures.lines(), line -> {
                    double start = figures.startUs(line);
                    return (scope.mean(start + 12, start + 14) > 100 ? "P" : "-")
                            + (scope.mean(start + 44, start + 46) > 100 ? "P" : "-");
                }))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"PAL, 10.5, 0.3, 700", "NTSC, 9.2, 0.14, 714.3"})
    void blankingEndsOnTimeWithAShapedEdge(Standard standard, double startUs, double riseUs, double whiteMv) {
        Scope scope = scope(standard, false, 1);
        double from = Figures.of(standard).startUs(50) + 8.5;
        assertThat(scope.crossing(whiteMv / 2, from, from + 4) - from + 8.5).isCloseTo(startUs, within(0.002));
        assertThat(scope.crossing(0.9 * whiteMv, from, from + 4) - scope.crossing(0.1 * whiteMv, from, from + 4))
                .isCloseTo(riseUs, within(0.01));
    }

    private static String pulse(Scope scope, Figures figures, double startUs) {
        if (scope.mean(startUs + 0.5, startUs + 1.8) > -200) {
            return "-";
        }
        double widthUs = scope.crossing(-figures.syncMv() / 2, startUs + 1, startUs + 30) - startUs;
        Map<String, Double> widths = figures.lines() == 625
                ? Map.of("S", 4.7, "E", 2.35, "B", 27.3)
                : Map.of("S", 4.7, "E", 2.3, "B", 27.078);
        return widths.keySet().stream()
                .filter(name -> Math.abs(widths.get(name) - widthUs) < 0.002)
                .findFirst()
                .orElse("?");
    }

    private static String runs(int lines, IntFunction<String> kindOfLine) {
        List<String> kinds =
                IntStream.rangeClosed(1, lines).mapToObj(kindOfLine).toList();
        return IntStream.rangeClosed(1, lines)
                .filter(line -> line == lines || !kinds.get(line).equals(kinds.get(line - 1)))
                .mapToObj(line -> kinds.get(line - 1) + line)
                .collect(Collectors.joining(" "));
    }
}
