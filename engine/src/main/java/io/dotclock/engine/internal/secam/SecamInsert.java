package io.dotclock.engine.internal.secam;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.RowFilter;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.engine.internal.encode.Insert;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.SecamLine;
import java.util.Arrays;

/**
 * Keys into the luma alone. A gap in SECAM's subcarrier, or luma near its frequency, would streak the colour to the right, so the
 * subcarrier goes by untouched and the change is kept out of its band.
 */
public final class SecamInsert implements Insert {
    private final Line luma;
    private final RowFilter filter;
    private final int[] row;
    private final short[] before;

    public SecamInsert(double samplesPerUs, int capacity, LineMap frame) {
        luma = new Line(capacity, false, frame);
        filter = lumaFilter(samplesPerUs, capacity);
        row = Rows.allocate(capacity);
        before = new short[capacity];
    }

    public static RowFilter lumaFilter(double pointsPerUs, int points) {
        return RowFilter.bandStop(
                SecamLine.BELL_HZ / 1e6 / pointsPerUs,
                SecamLine.HALF_BAND_HZ / 1e6 / pointsPerUs,
                SecamLine.BAND_REACH_US * pointsPerUs,
                points);
    }

    @Override
    public Line open(Line line) {
        luma.place(line);
        for (int i = 0; i < line.length; i++) {
            row[i] = line.video[i];
        }
        filterComposite(line);
        for (int i = 0; i < line.length; i++) {
            before[i] = Fixed.saturate(row[i]);
        }
        System.arraycopy(before, 0, luma.video, 0, line.length);
        return luma;
    }

    @Override
    public void close(Line line) {
        for (int i = 0; i < line.length; i++) {
            row[i] = luma.video[i] - before[i];
        }
        filterComposite(line);
        for (int i = 0; i < line.length; i++) {
            line.video[i] = Fixed.saturate(line.video[i] + row[i]);
        }
    }

    private void filterComposite(Line line) {
        if (line.chroma == null && line.length > 0) {
            Arrays.fill(row, line.length, row.length, row[line.length - 1]);
            filter.filter(row);
        }
    }
}
