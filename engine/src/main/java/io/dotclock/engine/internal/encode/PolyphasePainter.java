package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Interleaver;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.dsp.internal.SineTable;
import io.dotclock.dsp.internal.kernel.RowLoops;
import io.dotclock.signal.internal.Line;
import java.util.Arrays;

/** Puts polyphase lines into the signal, in place of what was there.  */
public final class PolyphasePainter {
    private static final int QUARTER_TURN = 1 << 30;
    private static final int WEIGHT_BITS = 14;

    private final SineTable subcarrier;
    private final int floor;
    private final int ceiling;
    private final int[] sum;
    private final Interleaver interleaver;
    /** For the halves of the point before and the point after; and for chroma, the same again on the cosine. */
    private final int[] weightsQ14 = new int[8];

    /** A subcarrier from zero phase, laid out as a line of {@link #wavePairs} is. */
    private final int[] sineQ15;

    private final int[] cosineQ15;
    private int wavePairs;

    /** For test signals, which are within the gamut. */
    public PolyphasePainter(ShapingTables tables) {
        this(tables, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    /** Clips at two levels. Chroma that is kept apart has no floor. */
    PolyphasePainter(ShapingTables tables, int floor, int ceiling) {
        this.floor = floor;
        this.ceiling = ceiling;
        subcarrier = tables.subcarrier;
        int samples = tables.maxLineLength();
        sum = Rows.allocate(samples);

        sineQ15 = Rows.allocate(samples);
        cosineQ15 = Rows.allocate(samples);
        interleaver = new Interleaver(samples);
    }

    /** {@code phase} is that of the U reference at the line's first sample. */
    public void paint(PolyphaseLine prepared, Line line, int phase, boolean vInverted) {
        int from = (line.zeroHQ16 >> 16) + prepared.firstSample();
        int count = Math.min(2 * prepared.pairs(), line.length - from);
        int slideQ16 = (0x10000 - (line.zeroHQ16 & 0xFFFF)) * prepared.steps();
        int step = Math.min(slideQ16 >> 16, prepared.steps() - 1);
        int shareQ14 = (slideQ16 - (step << 16) + 2) >> 2;

        cubic(prepared.luma()[step], prepared.luma()[step + 1], shareQ14, 2 * prepared.pairs());
        if (line.chroma != null) {
            interleaver.store(sum, sum, prepared.pairs(), floor, ceiling, line.video, from, count);
            Arrays.fill(sum, 0);
        }
        if (prepared.chroma().length > 0) {
            addChroma(prepared, step, shareQ14, phase + from * subcarrier.phasePerSample(), vInverted ? -1 : 1);
        }
        interleaver.store(
                sum,
                sum,
                prepared.pairs(),
                line.chroma != null ? Short.MIN_VALUE : floor,
                ceiling,
                line.chroma != null ? line.chroma : line.video,
                from,
                count);
    }

    /** Hermite's. */
    private void cubic(int[] before, int[] after, int shareQ14, int length) {
        double t = shareQ14 / 0x1p14;
        int ofAfter = weight(t * t * (3 - 2 * t));
        weightsQ14[0] = (1 << WEIGHT_BITS) - ofAfter;
        weightsQ14[1] = weight(t * (1 - t) * (1 - t));
        weightsQ14[2] = ofAfter;
        weightsQ14[3] = weight(t * t * (t - 1));
        RowLoops.Mix twin = RowLoops.MIX.forCount(length);
        if (twin != null) {
            twin.mix(before, after, weightsQ14, sum, length);
        } else {
            mix(sum, before, weightsQ14[0], weightsQ14[1], after, weightsQ14[2], weightsQ14[3], length);
        }
    }

    /** U and V are turned by the line's phase, so that one sine and one cosine serve every line. */
    private void addChroma(PolyphaseLine prepared, int step, int shareQ14, int phase, int vSign) {
        if (wavePairs != prepared.pairs()) {
            layOutWaves(prepared.pairs());
        }
        int sin = subcarrier.sineQ15(phase) >> 1;
        int cos = subcarrier.sineQ15(phase + QUARTER_TURN) >> 1;
        weigh(0, shareQ14, cos, -vSign * sin);
        weigh(4, shareQ14, sin, vSign * cos);
        int[] before = prepared.chroma()[step];
        int[] after = prepared.chroma()[step + 1];
        RowLoops.MixOnWaves twin = RowLoops.MIX_ON_WAVES.forCount(2 * wavePairs);
        if (twin != null) {
            twin.add(before, after, weightsQ14, sineQ15, cosineQ15, sum, 2 * wavePairs);
        } else {
            carry(before, after, 0, sineQ15);
            carry(before, after, 4, cosineQ15);
        }
    }

    private void weigh(int first, int shareQ14, int perUQ14, int perVQ14) {
        weightsQ14[first + 2] = Fixed.timesQ15(perUQ14, 2 * shareQ14);
        weightsQ14[first + 3] = Fixed.timesQ15(perVQ14, 2 * shareQ14);
        weightsQ14[first] = perUQ14 - weightsQ14[first + 2];
        weightsQ14[first + 1] = perVQ14 - weightsQ14[first + 3];
    }

    private void carry(int[] before, int[] after, int firstWeight, int[] waveQ15) {
        int uBefore = weightsQ14[firstWeight];
        int vBefore = weightsQ14[firstWeight + 1];
        int uAfter = weightsQ14[firstWeight + 2];
        int vAfter = weightsQ14[firstWeight + 3];
        int[] into = sum;
        for (int i = 0, length = 2 * wavePairs; i < length; i++) {
            int envelope = mixed(before[i], uBefore, vBefore, after[i], uAfter, vAfter);
            into[i] += Fixed.timesQ15(envelope, waveQ15[i]);
        }
    }

    private static void mix(
            int[] into, int[] one, int low, int high, int[] other, int otherLow, int otherHigh, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = mixed(one[i], low, high, other[i], otherLow, otherHigh);
        }
    }

    /** The weighted sum of the halves of two {@code int}s. */
    private static int mixed(int one, int low, int high, int other, int otherLow, int otherHigh) {
        int total = (one << 16 >> 16) * low
                + (one >> 16) * high
                + (other << 16 >> 16) * otherLow
                + (other >> 16) * otherHigh;
        return (total + (1 << (WEIGHT_BITS - 1))) >> WEIGHT_BITS;
    }

    private void layOutWaves(int pairs) {
        wavePairs = pairs;
        for (int place = 0; place < 2 * pairs; place++) {
            int phase = (2 * (place % pairs) + place / pairs) * subcarrier.phasePerSample();
            sineQ15[place] = subcarrier.sineQ15(phase);
            cosineQ15[place] = subcarrier.sineQ15(phase + QUARTER_TURN);
        }
    }

    private static int weight(double value) {
        return (int) Math.rint(value * (1 << WEIGHT_BITS));
    }
}
