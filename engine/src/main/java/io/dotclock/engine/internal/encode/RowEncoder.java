package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.Interleaver;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.internal.Line;
import java.util.Arrays;

/**
 * The colour encoder for movies: reads a row at the exact times of a line's samples, puts its chroma on the subcarrier, shapes its ends and adds it
 * to the line. The even and the odd samples are kept apart, since chroma is read at only the even ones, and since Java vectorises the
 * packing of two to an {@code int} but not the narrowing of one to a {@code short}.
 */
public final class RowEncoder {
    private final ShapingTables tables;
    private final PictureWindow window;
    private final RowReader reader;
    private final RowModulator modulator;
    private final int[] even;
    private final int[] odd;
    private final int[] u;
    private final int[] v;
    private final short[] shaped;
    private final Interleaver interleaver;

    public RowEncoder(ShapingTables tables, double gain) {
        this.tables = tables;
        window = new PictureWindow(tables, gain);
        int pairs = window.maxPairs;
        reader = new RowReader(tables.samplesPerUs, pairs);
        modulator = new RowModulator(tables.subcarrier.phasePerSample(), pairs);
        even = Rows.allocate(pairs);
        odd = Rows.allocate(pairs);
        u = Rows.allocate(pairs);
        v = Rows.allocate(pairs);
        shaped = new short[tables.maxLineLength()];
        interleaver = new Interleaver(2 * pairs);
    }

    /** {@code phase} is that of the U reference at the line's first sample. */
    public void add(Row row, Line line, int phase, boolean vInverted) {
        if (!window.open(line, row.fromUs, row.toUs)) {
            return;
        }
        int from = window.from();
        int count = window.to() - from;
        double firstUs = (from - line.zeroHQ16 / 0x1p16) / tables.samplesPerUs;

        reader.luma(row, firstUs, even, odd, (count + 1) / 2);
        if (line.chroma != null) {
            shapeInto(line.video, window.floorAboveBlack);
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
                line.chroma != null ? Short.MIN_VALUE : window.floorAboveBlack);
    }

    private void shapeInto(short[] samples, int floor) {
        interleaver.store(
                even, odd, 0, floor, window.ceilingAboveBlack, shaped, window.from(), window.to() - window.from());
        window.add(shaped, samples);
    }
}
