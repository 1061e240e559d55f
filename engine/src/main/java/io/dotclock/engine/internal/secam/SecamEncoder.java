package io.dotclock.engine.internal.secam;

import io.dotclock.dsp.internal.Edge;
import io.dotclock.dsp.internal.EdgeTable;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.RowFilter;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.engine.internal.encode.ShapingTables;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.SecamLine;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a line's subcarrier of its colour difference, in BT.1700's order: low-pass, pre-emphasis, limiting, frequency modulation and
 * the bell. The painters draw luma and that difference on its {@link #canvasFor canvas}.
 */
public final class SecamEncoder {
    private static final int SINE_BITS = 13;
    private static final int QUARTER_TURN = 1 << 30;

    /** Peak to peak at the bell's centre, as a share of white. */
    private static final double LEAST_AMPLITUDE = 0.23;

    /** With the painters' own edges, under 3 dB down at 1.3 MHz and over 30 dB at 3.5. */
    private static final double LOW_PASS_MHZ = 2.4;

    private static final double GATE_RISE_US = 0.3;

    private final StandardParameters spec;
    private final double samplesPerUs;
    private final double spanCodes;
    private final boolean identifiesFields;
    private final boolean leavesRoomForWss;
    private final RowFilter lowPass;
    private final Bell bell;
    private final EdgeTable gate;
    private final int emphasisQ16;
    private final int[] sine = IntStream.range(0, 1 << SINE_BITS)
            .map(i -> (int)
                    Math.round((1 << Bell.INPUT_BITS) * StrictMath.sin(2 * Math.PI * (i + 0.5) / (1 << SINE_BITS))))
            .toArray();
    private final short[] difference;
    private final int[] row;
    private final int[] wave;
    private final short[] subcarrier;
    private @Nullable Line canvas;

    /** {@code spanCodes} is from black to white. */
    public SecamEncoder(ShapingTables tables, double spanCodes, boolean identifiesFields, boolean leavesRoomForWss) {
        spec = tables.spec;
        samplesPerUs = tables.samplesPerUs;
        this.spanCodes = spanCodes;
        this.identifiesFields = identifiesFields;
        this.leavesRoomForWss = leavesRoomForWss;
        int capacity = tables.maxLineLength();
        lowPass = RowFilter.lowPass(LOW_PASS_MHZ / samplesPerUs, 0.45 * samplesPerUs, capacity);
        bell = new Bell(samplesPerUs * 1e6, LEAST_AMPLITUDE / 2 * spanCodes, capacity);
        gate = new EdgeTable(Edge.raisedCosine(GATE_RISE_US * samplesPerUs));
        double corner = Math.PI * SecamLine.EMPHASIS_GAIN * SecamLine.EMPHASIS_HZ / 1e6 / samplesPerUs;
        emphasisQ16 = Fixed.q16(corner / (1 + corner));
        difference = new short[capacity];
        row = Rows.allocate(capacity + 2 * bell.reach());
        wave = Rows.allocate(capacity);
        subcarrier = new short[capacity];
    }

    /** It shares the luma of the line, which must always be the same object. */
    public Line canvasFor(Line line) {
        if (canvas == null) {
            canvas = new Line(line.video, difference, line.frame);
        }
        canvas.place(line);
        return canvas;
    }

    /** The phase at which the painters give this line's difference: V, or U. */
    public int painterPhase(Line line) {
        return kindOf(line) == SecamLine.RED ? 0 : QUARTER_TURN;
    }

    /** Adds the subcarrier to a composite line, or makes it the chroma. Without {@code colour} there is none. */
    public void modulate(Line line, boolean colour) {
        if (line.chroma != null) {
            Arrays.fill(line.chroma, (short) 0);
        }
        boolean ident = identifiesFields && SecamLine.isIdentLine(line.frame.dataLine(line.number));
        if (!colour || !(ident || line.kind().hasPicture())) {
            return;
        }
        double startUs = leavesRoomForWss && line.number == 23
                ? spec.pictureStartUs(LineKind.PICTURE_SECOND_HALF) - 1
                : spec.burst().startUs();
        int startQ16 = line.zeroHQ16 + Fixed.q16(startUs * samplesPerUs);
        int endQ16 = line.zeroHQ16 + Fixed.q16(spec.pictureEndUs(line.kind()) * samplesPerUs);
        int from = EdgeTable.after(startQ16) - gate.reach();
        int to = EdgeTable.after(endQ16) + gate.reach();
        takeDifference(line, ident);
        oscillate(line, from - bell.reach(), to + bell.reach(), startQ16);
        bell.filter(wave, row, to - from);
        Rows.narrow(row, subcarrier, from, to - from);
        gate.gate(subcarrier, startQ16, true);
        gate.gate(subcarrier, endQ16, false);
        short[] into = line.chroma != null ? line.chroma : line.video;
        Arrays.fill(subcarrier, 0, from, (short) 0);
        Rows.widen(subcarrier, wave, to);
        Rows.widen(into, row, to);
        Rows.add(row, wave, 1, to);
        Rows.narrow(row, into, 0, to);
    }

    private void takeDifference(Line line, boolean ident) {
        Arrays.fill(row, 0);
        if (ident) {
            SecamLine kind = kindOf(line);
            double topCodes = spanCodes * (kind.identHz - kind.restHz) / kind.deviationHz;
            for (int i = 0; i < row.length; i++) {
                double rampUs = (i - line.zeroHQ16 / 0x1p16) / samplesPerUs
                        - spec.timing().pictureStartUs();
                row[i] = (int) Math.round(topCodes * Math.max(0, Math.min(1, rampUs / kind.identRampUs)));
            }
        } else {
            Rows.widen(difference, row, line.length);
            lowPass.filter(row);
        }
    }

    /** Fills the wave from its start, for the samples between two places. The line's own phase is that at {@code startQ16}. */
    private void oscillate(Line line, int from, int to, int startQ16) {
        SecamLine kind = kindOf(line);
        long rest = phasePerSample(kind.restHz);
        long perCodeQ8 = Math.round(256.0 * phasePerSample(kind.deviationHz) / spanCodes);
        long lowest = phasePerSample(SecamLine.BLUE.identHz);
        long highest = phasePerSample(SecamLine.RED.identHz);
        // Every third line is inverted, and so is every other frame.
        boolean inverted = (line.index % 3 == 2) != (line.field / line.frame.fields() % 2 == 1);
        long doubledPhase = (inverted ? 1L << 32 : 0) + ((rest * (((from - 1L) << 16) - startQ16)) >> 15);
        long lastDeviation = 0;
        long lastStep = rest;
        long lagging = 0;
        for (int i = from; i < to; i++) {
            long deviation = (row[i] * perCodeQ8) >> 8;
            lagging += ((deviation + lastDeviation - 2 * lagging) * emphasisQ16) >> 16;
            long step = Math.max(
                    lowest,
                    Math.min(highest, rest + deviation + (SecamLine.EMPHASIS_GAIN - 1) * (deviation - lagging)));
            doubledPhase += step + lastStep;
            wave[i - from] = sine[(int) (doubledPhase >> (33 - SINE_BITS)) & (sine.length - 1)];
            lastDeviation = deviation;
            lastStep = step;
        }
    }

    private long phasePerSample(double hz) {
        return Math.round(hz / 1e6 / samplesPerUs * 0x1p32);
    }

    private SecamLine kindOf(Line line) {
        return SecamLine.of(spec.colourSystem().vSign(line.index));
    }
}
