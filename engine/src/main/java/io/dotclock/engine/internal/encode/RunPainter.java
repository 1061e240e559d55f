package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.EdgeTable;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.SineTable;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.StandardParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Paints lines as runs of one colour joined by shaped edges. Runs are copied, and only the few samples around each edge
 * are computed, which is where the generator's speed comes from.
 */
public final class RunPainter {
    /** A run, and the change of colour with which it starts. */
    private record Run(
            int startQ16,
            short[] flat,
            SineTable.@Nullable Wave wave,
            int phase,
            ShapingTables.Transition transition,
            int levelStep,
            int amplitudeStep,
            int phaseOfStep) {}

    private final ShapingTables tables;
    /** By kind of line, then burst, then V switch. */
    private final Run[][] plans = new Run[LineKind.values().length * 4][];

    /** A whole line at each level that is used, since a short run is copied faster than it is filled. */
    private final Map<Integer, short[]> flats = new HashMap<>();

    private final short[] blanking;

    public RunPainter(ShapingTables tables, LineLevels levels) {
        this.tables = tables;
        blanking = flat(0);
        for (LineKind kind : LineKind.values()) {
            for (int variant = 0; variant < 4; variant++) {
                boolean burst = variant >= 2 && kind.first() == Pulse.SYNC;
                boolean vInverted = variant % 2 == 1;
                plans[index(kind, variant >= 2, vInverted)] = new Planner(vInverted).plan(levels, kind, burst);
            }
        }
    }

    /** {@code phase} is that of the U reference at the first sample. */
    public void paint(short[] samples, Line line, int phase, boolean vInverted) {
        Run[] plan = plans[index(line.kind(), line.frame.hasBurst(line.number, vInverted), vInverted)];
        SineTable subcarrier = tables.subcarrier;
        int to = line.length;
        for (int i = plan.length - 1; i >= 0; i--) {
            Run run = plan[i];
            int from = EdgeTable.after(line.zeroHQ16 + run.startQ16);
            if (run.wave != null) {
                run.wave.copy(phase + run.phase, samples, from, to);
            } else {
                System.arraycopy(run.flat, from, samples, from, to - from);
            }
            to = from;
        }
        System.arraycopy(blanking, 0, samples, 0, to);
        for (Run run : plan) {
            int positionQ16 = line.zeroHQ16 + run.startQ16;
            if (run.levelStep != 0) {
                run.transition.level().shapeLevel(samples, positionQ16, run.levelStep);
            }
            if (run.amplitudeStep != 0) {
                run.transition
                        .envelope()
                        .shapeEnvelope(samples, positionQ16, subcarrier, run.amplitudeStep, phase + run.phaseOfStep);
            }
        }
    }

    private short[] flat(int level) {
        return flats.computeIfAbsent(level, key -> {
            short[] line = new short[tables.maxLineLength()];
            Arrays.fill(line, (short) level);
            return line;
        });
    }

    private static int index(LineKind kind, boolean burst, boolean vInverted) {
        return 4 * kind.ordinal() + (burst ? 2 : 0) + (vInverted ? 1 : 0);
    }

    /** Lists the runs of one line from left to right. */
    private final class Planner {
        private final StandardParameters spec = tables.spec;
        private final List<Run> runs = new ArrayList<>();
        private final int vSign;
        private YuvLevel last = YuvLevel.BLANKING;

        Planner(boolean vInverted) {
            vSign = vInverted ? -1 : 1;
        }

        Run[] plan(LineLevels levels, LineKind kind, boolean burst) {
            pulse(levels, kind.first(), 0);
            if (burst) {
                start(spec.burst().startUs(), levels.burst(), tables.burst);
                start(spec.burstEndUs(), YuvLevel.BLANKING, tables.burst);
            }
            if (kind.hasPicture()) {
                picture(levels.bars(), spec.pictureStartUs(kind), spec.pictureEndUs(kind));
            }
            pulse(levels, kind.second(), spec.lineUs() / 2);
            return runs.toArray(Run[]::new);
        }

        private void pulse(LineLevels levels, Pulse pulse, double startUs) {
            if (pulse != Pulse.NONE) {
                start(startUs, levels.sync(), tables.sync);
                start(startUs + spec.widthUs(pulse), YuvLevel.BLANKING, tables.sync);
            }
        }

        private void picture(List<YuvLevel> bars, double fromUs, double toUs) {
            double leftUs = spec.timing().pictureStartUs();
            double barUs = (spec.pictureEndUs() - leftUs) / bars.size();
            int first = (int) ((fromUs - leftUs) / barUs);
            start(fromUs, bars.get(first), tables.blanking);
            for (int bar = first + 1; bar < bars.size() && leftUs + bar * barUs < toUs; bar++) {
                start(leftUs + bar * barUs, bars.get(bar), tables.bar);
            }
            start(toUs, YuvLevel.BLANKING, tables.blanking);
        }

        private void start(double timeUs, YuvLevel colour, ShapingTables.Transition transition) {
            YuvLevel yuv = colour.scaled(1, 1, vSign);
            YuvLevel step = yuv.minus(last);
            runs.add(new Run(
                    Fixed.q16(timeUs * tables.samplesPerUs),
                    flat(yuv.level()),
                    yuv.amplitude() == 0 ? null : tables.wave(yuv),
                    yuv.phase(),
                    transition,
                    yuv.level() - last.level(),
                    step.amplitude(),
                    step.phase()));
            last = yuv;
        }
    }
}
