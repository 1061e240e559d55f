package io.dotclock.engine.internal.movie;

import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.encode.ActiveVideo;
import io.dotclock.engine.internal.encode.Row;
import io.dotclock.engine.internal.encode.RowEncoder;
import io.dotclock.engine.internal.encode.ShapingTables;
import io.dotclock.picture.Movie;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a movie into rows: chooses the picture for each field, and the part of it for each line. */
public final class MovieVideo implements ActiveVideo {
    private static final double MAX_SPILL_US = 0.3;

    private final Movie movie;
    private final Aperture aperture;
    private final Placement placement;
    private final Cadence cadence;
    private final boolean coloured;
    private final Row.Grid lumaGrid;
    private final Row.Grid chromaGrid;
    private final MovieLuma luma;
    private final MovieChroma chroma;
    private final Row.Filler filler;
    private final RowEncoder encoder;
    private final int[] y;

    /** Where a grey row's chroma goes, once it has corrected the luma. */
    private final int[] unusedChroma;

    /** All the rows of a still picture, or the one in use. */
    private final @Nullable Row[] rows;

    private long frame = -1;

    public MovieVideo(Movie movie, ShapingTables tables, GeneratorConfig config, LineMap screen) {
        encoder = new RowEncoder(tables, config.gain());
        this.movie = movie;
        StandardParameters spec = tables.spec;
        MovieFormat format = movie.format();
        aperture = Aperture.of(spec);
        placement = Placement.of(format, config.framing.fit(), aperture);
        cadence = new Cadence(format, spec.fieldRateHz(screen));
        coloured = config.inColour();
        lumaGrid = placement.grid(format, 0);
        chromaGrid = placement.grid(format, 1);
        VerticalTaps.Blend blend = new VerticalTaps.Blend(
                placement,
                aperture.rows(),
                screen.interlaced() ? 1 : 2,
                config.framing.flickerFilter() && screen.interlaced());
        luma = new MovieLuma(movie, lumaGrid, blend, config);
        chroma = new MovieChroma(movie, lumaGrid, chromaGrid, blend, config);
        filler = new Row.Filler(lumaGrid);
        y = new int[lumaGrid.points()];
        unusedChroma = new int[chromaGrid.withMargins()];
        rows = new Row[format.frameRateHz() == null ? aperture.rows() : 1];
    }

    @Override
    public boolean isStill() {
        return rows.length > 1;
    }

    @Override
    public boolean advanceTo(long field) {
        cadence.advanceTo(field);
        if (cadence.frame() == frame) {
            return true;
        }
        if (!movie.advanceTo(cadence.frame())) {
            return false;
        }
        frame = cadence.frame();
        luma.forget();
        chroma.forget();
        return true;
    }

    @Override
    public void paint(Line line, int phase, boolean vInverted) {
        Row row = rowFor(line);
        if (row != null) {
            encoder.add(row, line, phase, vInverted);
        }
    }

    /** Null where the movie does not reach. */
    private @Nullable Row rowFor(Line line) {
        int screenRow = aperture.rowOf(line);
        double middle = screenRow + (line.frame.interlaced() ? 0.5 : 1);
        if (screenRow < 0
                || screenRow >= aperture.rows()
                || middle < placement.top()
                || middle > placement.top() + placement.rows()) {
            return null;
        }
        int slot = isStill() ? screenRow : 0;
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
        } else if (isStill()) {
            return row;
        }
        luma.read(screenRow, cadence.field(), y);
        chroma.read(screenRow, cadence.field(), Objects.requireNonNullElse(row.chroma, unusedChroma), y);
        filler.fillLuma(row.luma, y);
        return row;
    }
}
