package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.PairBuffer;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.dsp.internal.SineTable;
import io.dotclock.signal.internal.Line;
import java.util.Arrays;

/** Puts polyphase lines into the signal, in place of what was there. Test signals are within the gamut, so nothing is clipped. */
public final class PolyphasePainter {
    private static final int QUARTER_TURN = 1 << 30;
    private static final int WEIGHT_BITS = 14;

    private final SineTable subcarrier;
    private final int[] sum;
    private final int[] odd;
    private final PairBuffer buffer;

    /** A subcarrier from zero phase, laid out as a line of {@link #wavePairs} is. */
    private final int[] sineQ15;

    private final int[] cosineQ15;
    private int wavePairs;

    public PolyphasePainter(ShapingTables tables) {
        subcarrier = tables.subcarrier;
        int samples = tables.maxLineLength();
        sum = Rows.allocate(samples);
        odd = Rows.allocate(samples / 2);
        sineQ15 = Rows.allocate(samples);
        cosineQ15 = Rows.allocate(samples);
        buffer = new PairBuffer(samples);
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
            store(prepared, line.video, from, count);
            Arrays.fill(sum, 0);
        }
        if (prepared.chroma().length > 0) {
            addChroma(prepared, step, shareQ14, phase + from * subcarrier.phasePerSample(), vInverted ? -1 : 1);
        }
        store(prepared, line.chroma != null ? line.chroma : line.video, from, count);
    }

    /** Hermite's. */
    private void cubic(int[] before, int[] after, int shareQ14, int length) {
        double t = shareQ14 / 0x1p14;
        int ofAfter = weight(t * t * (3 - 2 * t));
        int ofBefore = (1 << WEIGHT_BITS) - ofAfter;
        mix(sum, before, ofBefore, weight(t * (1 - t) * (1 - t)), after, ofAfter, weight(t * t * (t - 1)), length);
    }

    /** U and V are turned by the line's phase, so that one sine and one cosine serve every line. */
    private void addChroma(PolyphaseLine prepared, int step, int shareQ14, int phase, int vSign) {
        if (wavePairs != prepared.pairs()) {
            layOutWaves(prepared.pairs());
        }
        int sin = subcarrier.sineQ15(phase) >> 1;
        int cos = subcarrier.sineQ15(phase + QUARTER_TURN) >> 1;
        carry(prepared, step, shareQ14, cos, -vSign * sin, sineQ15);
        carry(prepared, step, shareQ14, sin, vSign * cos, cosineQ15);
    }

    private void carry(PolyphaseLine prepared, int step, int shareQ14, int perUQ14, int perVQ14, int[] waveQ15) {
        int[] before = prepared.chroma()[step];
        int[] after = prepared.chroma()[step + 1];
        int uAfter = Fixed.timesQ15(perUQ14, 2 * shareQ14);
        int vAfter = Fixed.timesQ15(perVQ14, 2 * shareQ14);
        int uBefore = perUQ14 - uAfter;
        int vBefore = perVQ14 - vAfter;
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

    private void store(PolyphaseLine prepared, short[] samples, int from, int count) {
        System.arraycopy(sum, prepared.pairs(), odd, 0, prepared.pairs());
        Rows.pack(odd, sum, odd, prepared.pairs());
        buffer.unpack(odd, samples, from, count);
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
