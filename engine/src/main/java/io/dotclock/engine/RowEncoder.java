package io.dotclock.engine;

import io.dotclock.dsp.internal.EdgeTable;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.PairBuffer;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Spec;
import java.util.Arrays;

/**
 * The colour encoder for movies: reads a row at the exact times of a line's samples, puts its chroma on the subcarrier, shapes its ends and adds it
 * to the line. The even and the odd samples are kept apart, since chroma is read at only the even ones, and since Java vectorises the
 * packing of two to an {@code int} but not the narrowing of one to a {@code short}.
 */
final class RowEncoder {
    /** Colours outside the gamut are clipped before they could pass for sync. 100% bars reach 0.83 of its depth. */
    private static final double FLOOR_SYNC_DEPTHS = 0.87;

    private final Brushes brushes;
    private final int ceilingAboveBlack;
    private final int floorAboveBlack;
    private final RowReader reader;
    private final RowModulator modulator;
    private final int[] even;
    private final int[] odd;
    private final int[] u;
    private final int[] v;
    private final short[] shaped;
    private final PairBuffer buffer;

    RowEncoder(Brushes brushes, double gain) {
        this.brushes = brushes;
        Spec spec = brushes.spec;
        int blackLevel = Tone.codes(gain * spec.levels().blackMv());
        floorAboveBlack = Tone.codes(-gain * FLOOR_SYNC_DEPTHS * spec.levels().syncMv()) - blackLevel;
        ceilingAboveBlack = Short.MAX_VALUE - blackLevel;
        int pairs = (int) ((spec.pictureEndUs() - spec.timing().pictureStartUs()) * brushes.samplesPerUs / 2)
                + brushes.blanking.level().reach()
                + 5;
        reader = new RowReader(brushes.samplesPerUs, pairs);
        modulator = new RowModulator(brushes.carrier.phasePerSample(), pairs);
        even = Rows.allocate(pairs);
        odd = Rows.allocate(pairs);
        u = Rows.allocate(pairs);
        v = Rows.allocate(pairs);
        shaped = new short[brushes.maxLineLength()];
        buffer = new PairBuffer(2 * pairs);
    }

    /** {@code phase} is that of the U reference at the line's first sample. */
    void add(Row row, Line line, int phase, boolean vInverted) {
        double fromUs = Math.max(row.fromUs, line.kind().pictureStartUs(brushes.spec));
        double toUs = Math.min(row.toUs, line.kind().pictureEndUs(brushes.spec));
        if (toUs <= fromUs) {
            return;
        }
        int startQ16 = line.zeroHQ16 + Fixed.q16(fromUs * brushes.samplesPerUs);
        int endQ16 = line.zeroHQ16 + Fixed.q16(toUs * brushes.samplesPerUs);
        int from = EdgeTable.after(startQ16) - brushes.blanking.level().reach();
        int count = EdgeTable.after(endQ16) + brushes.blanking.level().reach() - from;
        double firstUs = (from - line.zeroHQ16 / 0x1p16) / brushes.samplesPerUs;

        reader.luma(row, firstUs, even, odd, (count + 1) / 2);
        if (line.chroma != null) {
            shapeInto(line.video, floorAboveBlack, ceilingAboveBlack, startQ16, endQ16, from, count);
            Arrays.fill(even, 0);
            Arrays.fill(odd, 0);
        }
        if (row.chroma != null) {
            int pairs = count / 2 + 2;
            reader.chroma(row.chroma, row.chromaGrid, firstUs, u, v, pairs);
            modulator.add(u, v, phase + from * brushes.carrier.phasePerSample(), vInverted, even, odd, pairs);
        }
        shapeInto(
                line.chroma != null ? line.chroma : line.video,
                line.chroma != null ? Short.MIN_VALUE : floorAboveBlack,
                ceilingAboveBlack,
                startQ16,
                endQ16,
                from,
                count);
    }

    private void shapeInto(short[] line, int min, int max, int startQ16, int endQ16, int from, int count) {
        int pairs = (count + 1) / 2;
        Rows.packClamped(even, even, odd, min, max, pairs);
        buffer.unpack(even, shaped, from, count);
        brushes.blanking.level().gate(shaped, startQ16, true);
        brushes.blanking.level().gate(shaped, endQ16, false);
        Rows.add(line, shaped, from, from + count);
    }
}
