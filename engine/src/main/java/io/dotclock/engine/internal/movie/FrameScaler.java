package io.dotclock.engine.internal.movie;

import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.encode.Row;
import io.dotclock.picture.Framing;
import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.PictureRows;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the rows of the screen from frames of one format, in one place. */
final class FrameScaler {
    private static final double MAX_SPILL_US = 0.3;

    private final Aperture aperture;
    private final Placement placement;
    private final boolean coloured;
    private final boolean still;
    private final Row.Grid lumaGrid;
    private final Row.Grid chromaGrid;
    private final MovieLuma luma;
    private final MovieChroma chroma;
    private final Row.Filler filler;
    private final int[] y;

    /** Where a grey row's chroma goes, once it has corrected the luma. */
    private final int[] unusedChroma;

    /** All the rows, if they are kept, or the one in use. */
    private final @Nullable Row[] rows;

    /** {@code keepsRows} is for a still whose rows will be asked for again. */
    FrameScaler(
            PictureRows picture,
            MovieFormat format,
            Framing framing,
            Placement placement,
            GeneratorConfig config,
            boolean keepsRows) {
        still = format.frameRateHz() == null;
        this.placement = placement;
        aperture = Aperture.of(StandardParameters.of(config.standard));
        coloured = config.inColour();
        lumaGrid = placement.grid(format, 0);
        chromaGrid = placement.grid(format, 1);
        VerticalTaps.Blend blend = new VerticalTaps.Blend(
                placement, aperture.rows(), config.progressive ? 2 : 1, framing.flickerFilter() && !config.progressive);
        luma = new MovieLuma(picture, format, framing.lumaNotch(), lumaGrid, blend, config);
        chroma = new MovieChroma(picture, format, lumaGrid, chromaGrid, blend, config);
        filler = new Row.Filler(lumaGrid);
        y = new int[lumaGrid.points()];
        unusedChroma = new int[chromaGrid.withMargins()];
        rows = new Row[keepsRows ? aperture.rows() : 1];
    }

    /** A still's rows are kept, so another still needs another scaler. */
    boolean isStill() {
        return still;
    }

    /** Call when the frame changes. */
    void forget() {
        luma.forget();
        chroma.forget();
    }

    boolean reaches(Line line) {
        int screenRow = aperture.rowOf(line);
        double middle = screenRow + (line.frame.interlaced() ? 0.5 : 1);
        return screenRow >= 0
                && screenRow < aperture.rows()
                && middle >= placement.top()
                && middle <= placement.top() + placement.rows();
    }

    /** For a line that the picture reaches. {@code field} is the frame's, 0 for the top one. */
    Row rowFor(Line line, int field) {
        int screenRow = aperture.rowOf(line);
        int slot = rows.length > 1 ? screenRow : 0;
        Row row = rows[slot];
        if (row == null) {
            // The 525-line aperture is a little narrower than the line, which the outermost pixels go on to fill.
            double spillUs = placement.widthUs() > aperture.widthUs() - MAX_SPILL_US ? MAX_SPILL_US : 0;
            row = new Row(
                    lumaGrid,
                    chromaGrid,
                    coloured,
                    placement.leftUs() - spillUs,
                    placement.leftUs() + placement.widthUs() + spillUs);
            rows[slot] = row;
        } else if (rows.length > 1) {
            return row;
        }
        luma.read(screenRow, field, y);
        chroma.read(screenRow, field, Objects.requireNonNullElse(row.chroma, unusedChroma), y);
        filler.fillLuma(row.luma, y);
        return row;
    }
}
