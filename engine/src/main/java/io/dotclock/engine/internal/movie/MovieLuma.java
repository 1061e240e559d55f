package io.dotclock.engine.internal.movie;

import io.dotclock.dsp.internal.RowFilter;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.encode.Row;
import io.dotclock.engine.internal.secam.SecamInsert;
import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.PictureRows;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Rates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A movie's luma at the height of a screen row, in sample codes above black. */
final class MovieLuma {
    private static final int CACHED_ROWS = 32;
    private static final double MAX_MHZ = 6.75;
    private static final double NOTCH_REACH_US = 0.75;

    private final PictureRows picture;
    private final VerticalTaps taps;
    private final int zero;
    private final int gainQ14;
    private final int width;
    private final List<RowFilter> filters = new ArrayList<>();

    /** Rows that have been read from this frame, by their number modulo its length. */
    private final int[][] cache;

    private final int[] cachedRows = new int[CACHED_ROWS];

    MovieLuma(
            PictureRows picture,
            MovieFormat format,
            boolean lumaNotch,
            Row.Grid grid,
            VerticalTaps.Blend blend,
            GeneratorConfig config) {
        this.picture = picture;
        taps = new VerticalTaps(format, 0, blend);
        boolean fullRange = format.colours().fullRange();
        zero = fullRange ? 0 : 16 << 8;
        gainQ14 = (int) Math.round(0x1p14 * config.spanCodes() / 256 / (fullRange ? 255 : 219));
        width = grid.points();
        cache = new int[CACHED_ROWS][width];
        double mhz = Math.min(MAX_MHZ, 0.47e-6 * Math.max(Rates.MIN_DRAWING_HZ, config.rateHz.toDouble()));
        if (mhz * grid.stepUs() < 0.42) {
            filters.add(RowFilter.lowPass(mhz * grid.stepUs(), 2.5 / mhz / grid.stepUs(), width));
        }
        double subcarrierCycles = config.standard.subcarrierHz().toDouble() / 1e6 * grid.stepUs();
        if (config.standard == Standard.SECAM && !config.separateYc) {
            filters.add(SecamInsert.lumaFilter(1 / grid.stepUs(), width));
        } else if (lumaNotch && subcarrierCycles < 0.5) {
            filters.add(RowFilter.notch(subcarrierCycles, (int) (NOTCH_REACH_US / grid.stepUs()), width));
        }
        forget();
    }

    /** Call when the frame changes. */
    void forget() {
        Arrays.fill(cachedRows, -1);
    }

    void read(int screenRow, int field, int[] into) {
        VerticalTaps.Taps chosen = taps.of(screenRow, field);
        if (chosen.rows().length == 1) {
            picture.row(0, chosen.rows()[0], into);
        } else {
            Arrays.fill(into, 1 << (VerticalTaps.BITS - 1));
            for (int tap = 0; tap < chosen.rows().length; tap++) {
                Rows.add(into, cached(chosen.rows()[tap]), chosen.weights()[tap], width);
            }
            Rows.scale(into, into, 1, 0, VerticalTaps.BITS, width);
        }
        Rows.scale(into, into, gainQ14, (1 << 13) - zero * gainQ14, 14, width);
        for (int i = 0; i < filters.size(); i++) {
            filters.get(i).filter(into);
        }
    }

    private int[] cached(int row) {
        int slot = row % CACHED_ROWS;
        if (cachedRows[slot] != row) {
            cachedRows[slot] = row;
            picture.row(0, row, cache[slot]);
        }
        return cache[slot];
    }
}
