package io.dotclock.engine.internal.movie;

import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.encode.ActiveVideo;
import io.dotclock.engine.internal.encode.RowEncoder;
import io.dotclock.engine.internal.encode.ShapingTables;
import io.dotclock.engine.internal.encode.StillEncoder;
import io.dotclock.picture.Framing;
import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.PictureFeed;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints the pictures of a feed, whatever their formats. */
public final class MovieVideo implements ActiveVideo {
    /** Film on a DVD changes between progressive and either field order every few frames. */
    private static final int KEPT_SCALERS = 3;

    private record Scaling(MovieFormat format, Framing framing, FrameScaler scaler) {}

    private final PictureFeed feed;
    private final GeneratorConfig config;
    private final Aperture aperture;
    private final RowEncoder encoder;
    /** Null if stills go the way of other frames. */
    private final @Nullable StillEncoder stillEncoder;
    /** Of the present still, by screen row. */
    private final StillEncoder.@Nullable Prepared[] preparedRows;

    /** The newest first. */
    private final List<Scaling> scalings = new ArrayList<>();

    private @Nullable FrameScaler scaler;
    private long frame = -1;

    /** {@code linesAreCached} says that a still's lines will be painted only a few times. */
    public MovieVideo(PictureFeed feed, ShapingTables tables, GeneratorConfig config, boolean linesAreCached) {
        this.feed = feed;
        this.config = config;
        aperture = Aperture.of(tables.spec);
        encoder = new RowEncoder(tables, config.gain());
        stillEncoder = linesAreCached || !StillEncoder.suits(tables) ? null : new StillEncoder(tables, config.gain());
        preparedRows = new StillEncoder.Prepared[aperture.rows()];
    }

    @Override
    public @Nullable Object stillLook() {
        return scaler != null && scaler.isStill() ? scaler : null;
    }

    @Override
    public boolean advanceTo(long field) {
        if (!feed.advanceTo(field)) {
            return false;
        }
        if (!feed.isOffAir() && feed.frame() != frame) {
            frame = feed.frame();
            scaler = scalerFor(feed.format(), feed.framing());
            scaler.forget();
            Arrays.fill(preparedRows, null);
        }
        return true;
    }

    @Override
    public void paint(Line line, int phase, boolean vInverted) {
        if (scaler == null || !scaler.reaches(line)) {
            return;
        }
        if (stillEncoder == null || !scaler.isStill()) {
            encoder.add(scaler.rowFor(line, feed.field()), line, phase, vInverted);
            return;
        }
        StillEncoder.Prepared row = preparedRows[aperture.rowOf(line)];
        if (row == null) {
            row = stillEncoder.prepare(scaler.rowFor(line, feed.field()));
            preparedRows[aperture.rowOf(line)] = row;
        }
        stillEncoder.add(row, line, phase, vInverted);
    }

    private FrameScaler scalerFor(MovieFormat format, Framing framing) {
        for (int i = 0; i < scalings.size(); i++) {
            if (scalings.get(i).format.equals(format) && scalings.get(i).framing.equals(framing)) {
                return scalings.get(i).scaler;
            }
        }
        Placement placement = Placement.of(
                        format, framing.fit(), aperture, config.progressive, config.isAnamorphic(format))
                .shrunk(config.underscan, aperture);
        FrameScaler made = new FrameScaler(
                feed, format, framing, placement, config, format.frameRateHz() == null && stillEncoder == null);
        if (!made.isStill()) {
            scalings.add(0, new Scaling(format, framing, made));
            scalings.subList(Math.min(KEPT_SCALERS, scalings.size()), scalings.size())
                    .clear();
        }
        return made;
    }
}
