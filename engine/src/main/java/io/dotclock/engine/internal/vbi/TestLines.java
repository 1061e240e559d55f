package io.dotclock.engine.internal.vbi;

import io.dotclock.engine.internal.encode.OversampledLine;
import io.dotclock.engine.internal.encode.YuvLevel;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Map;
import java.util.function.Consumer;

/** The insertion test signals of ITU-T J.63: four lines for 625-line standards, and the NTC-7 pair for 525. */
public final class TestLines {
    /** An edge that has been through the filter that shapes the 2T pulse. */
    private static final double RISE_2T_625_US = 0.193;

    private static final double RISER_625_US = 0.235;
    private static final double ENVELOPE_625_US = 0.6;
    private static final double BAR_RISE_525_US = 0.125;
    private static final double RISER_525_US = 0.25;
    private static final double ENVELOPE_525_US = 0.4;
    private static final double MIN_PACKET_GAP_US = 0.4;

    private final OversampledLine line;
    private final StandardParameters spec;
    private final boolean is625;

    /** The units of J.63's figures: microseconds and millivolts for 625 lines, and H/128 and IRE for 525. */
    private final double unitUs;

    private final double unitMv;

    public TestLines(OversampledLine line) {
        this.line = line;
        spec = line.spec;
        is625 = spec.lines() == 625;
        unitUs = is625 ? 1 : spec.lineUs() / 128;
        unitMv = is625 ? 1 : spec.levels().whiteMv() / 100;
    }

    /** By line number. A progressive frame has only one field, so there the second field's lines follow the first's. */
    public static Map<Integer, Consumer<TestLines>> of(StandardParameters spec, LineMap frame) {
        if (spec.lines() == 625) {
            int second = frame.interlaced() ? 330 : 19;
            return Map.of(
                    17,
                    lines -> lines.barAndPulses(true).staircase(false),
                    18,
                    TestLines::multiburst,
                    second,
                    lines -> lines.barAndPulses(false).staircase(true),
                    second + 1,
                    TestLines::chromaSteps625);
        }
        // NTSC's line 17, which PAL-M numbers three lower.
        int first = frame.firstBroadLine() + 13;
        return Map.of(
                first,
                lines -> lines.barAndPulses(true).staircase(true),
                frame.interlaced() ? first + 263 : first + 1,
                lines -> lines.multiburst().chromaSteps525());
    }

    public TestLines barAndPulses(boolean modulatedPulse) {
        double white = is625 ? 700 : 100;
        level(is625 ? 12 : 24, is625 ? 22 : 60, white, is625 ? RISE_2T_625_US : BAR_RISE_525_US);
        line.addPulse((is625 ? 26 : 68) * unitUs, spec.pulse2tUs(), YuvLevel.flat(white * unitMv));
        if (modulatedPulse) {
            line.addPulse(
                    (is625 ? 32 : 75) * unitUs,
                    is625 ? 2 : 1.5625,
                    YuvLevel.polar(white * unitMv / 2, white * unitMv, degrees(60)));
        }
        return this;
    }

    public TestLines multiburst() {
        double[] starts = is625 ? new double[] {24, 30, 36, 42, 48, 54, 60} : new double[] {36, 48, 56, 64, 72, 80, 88};
        double[] mhz = is625 ? new double[] {0.5, 1, 2, 4, 4.8, 5.8} : new double[] {0.5, 1, 2, 3, 3.58, 4.2};
        if (is625) {
            level(12, 62, 350, RISE_2T_625_US);
            level(12, 16, 210, RISE_2T_625_US);
            level(16, 20, -210, RISE_2T_625_US);
        } else {
            level(24, 124, 50, RISER_525_US);
            level(24, 32, 50, RISER_525_US);
        }
        for (int i = 0; i < mhz.length; i++) {
            line.addPacket(
                    starts[i] * unitUs,
                    (starts[i + 1] - starts[i]) * unitUs - MIN_PACKET_GAP_US,
                    mhz[i],
                    (is625 ? 420 : 50) * unitMv);
        }
        return this;
    }

    /** The test lines' modulated staircase, spread over the whole line. */
    public void wideStaircase() {
        for (int riser = 1; riser <= 5; riser++) {
            line.add(
                    line.across(riser / 6.0),
                    line.across(0.98),
                    YuvLevel.flat((is625 ? 140 : 18) * unitMv),
                    is625 ? RISER_625_US : RISER_525_US);
        }
        chroma(line.across(0.03) / unitUs, line.across(0.95) / unitUs, is625 ? 280 : 40, 180);
    }

    private void staircase(boolean modulated) {
        for (int riser = 0; riser < 5; riser++) {
            if (is625) {
                level(40 + 4 * riser, 62, 140, RISER_625_US);
            } else {
                level(92 + 6 * riser, 124, 18, RISER_525_US);
            }
        }
        if (modulated) {
            chroma(is625 ? 30 : 84, is625 ? 60 : 122, is625 ? 280 : 40, 180);
        }
    }

    private void chromaSteps625() {
        level(12, 62, 350, RISE_2T_625_US);
        chroma(14, 28, 140, 0);
        chroma(18, 28, 280, 0);
        chroma(22, 28, 280, 0);
        chroma(34, 60, 420, 0);
    }

    private void chromaSteps525() {
        chroma(92, 120, 20, 90);
        chroma(100, 120, 20, 90);
        chroma(108, 120, 40, 90);
    }

    private void level(double from, double to, double height, double riseUs) {
        line.add(from * unitUs, to * unitUs, YuvLevel.flat(height * unitMv), riseUs);
    }

    private void chroma(double from, double to, double peakToPeak, double ntscDegrees) {
        line.add(
                from * unitUs,
                to * unitUs,
                YuvLevel.polar(0, peakToPeak * unitMv, degrees(ntscDegrees)),
                is625 ? ENVELOPE_625_US : ENVELOPE_525_US);
    }

    /** All chroma is at 60° on 625 lines, and at 180° in 525-line PAL (BT.1439). */
    private double degrees(double ntscDegrees) {
        return is625 ? 60 : spec.colourSystem() == ColourSystem.PAL ? 180 : ntscDegrees;
    }
}
