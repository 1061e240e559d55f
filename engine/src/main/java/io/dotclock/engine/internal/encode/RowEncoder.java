package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.EdgeTable;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.PairBuffer;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;

/**
 * The colour encoder for movies: reads a row at the exact times of a line's samples, puts its chroma on the subcarrier, shapes its ends and adds it
 * to the line. The even and the odd samples are kept apart, since chroma is read at only the even ones, and since Java vectorises the
 * packing of two to an {@code int} but not the narrowing of one to a {@code short}.
 */
public final class RowEncoder {
    /** Colours outside the gamut are clipped before they could pass for sync. 100% bars reach 0.83 of its depth. */
    private static final double FLOOR_SYNC_DEPTHS = 0.87;

    private final ShapingTables tables;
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

    public RowEncoder(ShapingTables tables, double gain) {
        this.tables = tables;
        StandardParameters spec = tables.spec;
        int blackLevel = YuvLevel.codes(gain * spec.levels().blackMv());
        floorAboveBlack =
                YuvLevel.codes(-gain * FLOOR_SYNC_DEPTHS * spec.levels().syncMv()) - blackLevel;
        ceilingAboveBlack = Short.MAX_VALUE - blackLevel;
        int pairs = (int) ((spec.pictureEndUs() - spec.timing().pictureStartUs()) * tables.samplesPerUs / 2)
                + tables.blanking.level().reach()
                + 5;
        reader = new RowReader(tables.samplesPerUs, pairs);
        modulator = new RowModulator(tables.subcarrier.phasePerSample(), pairs);
        even = Rows.allocate(pairs);
        odd = Rows.allocate(pairs);
        u = Rows.allocate(pairs);
        v = Rows.allocate(pairs);
        shaped = new short[tables.maxLineLength()];
        buffer = new PairBuffer(2 * pairs);
    }

    /** {@code phase} is that of the U reference at the line's first sample. */
    public void add(Row row, Line line, int phase, boolean vInverted) {
        double fromUs = Math.max(row.fromUs, tables.spec.pictureStartUs(line.kind()));
        double toUs = Math.min(row.toUs, tables.spec.pictureEndUs(line.kind()));
        if (toUs <= fromUs) {
            return;
        }
        int startQ16 = line.zeroHQ16 + Fixed.q16(fromUs * tables.samplesPerUs);
        int endQ16 = line.zeroHQ16 + Fixed.q16(toUs * tables.samplesPerUs);
        int from = EdgeTable.after(startQ16) - tables.blanking.level().reach();
        int count = EdgeTable.after(endQ16) + tables.blanking.level().reach() - from;
        double firstUs = (from - line.zeroHQ16 / 0x1p16) / tables.samplesPerUs;

        reader.luma(row, firstUs, even, odd, (count + 1) / 2);
        if (line.chroma != null) {
            shapeInto(line.video, floorAboveBlack, ceilingAboveBlack, startQ16, endQ16, from, count);
            Arrays.fill(even, 0);
            Arrays.fill(odd, 0);
        }
        if (row.chroma != null) {
            int pairs = count / 2 + 2;
            reader.chroma(row.chroma, row.chromaGrid, firstUs, u, v, pairs);
            modulator.add(u, v, phase + from * tables.subcarrier.phasePerSample(), vInverted, even, odd, pairs);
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
        tables.blanking.level().gate(shaped, startQ16, true);
        tables.blanking.level().gate(shaped, endQ16, false);
        Rows.add(line, shaped, from, from + count);
    }
}
