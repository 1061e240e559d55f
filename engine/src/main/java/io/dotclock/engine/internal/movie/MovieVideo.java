package io.dotclock.engine.internal.movie;

import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.encode.ActiveVideo;
import io.dotclock.engine.internal.encode.Row;
import io.dotclock.engine.internal.encode.RowEncoder;
import io.dotclock.engine.internal.encode.ShapingTables;
import io.dotclock.picture.Framing;
import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.PictureFeed;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import java.util.ArrayList;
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

    /** The newest first. */
    private final List<Scaling> scalings = new ArrayList<>();

    private @Nullable FrameScaler scaler;
    private long frame = -1;

    public MovieVideo(PictureFeed feed, ShapingTables tables, GeneratorConfig config) {
        this.feed = feed;
        this.config = config;
        aperture = Aperture.of(tables.spec);
        encoder = new RowEncoder(tables, config.gain());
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
        }
        return true;
    }

    @Override
    public void paint(Line line, int phase, boolean vInverted) {
        Row row = scaler == null ? null : scaler.rowFor(line, feed.field());
        if (row != null) {
            encoder.add(row, line, phase, vInverted);
        }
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
        FrameScaler made = new FrameScaler(feed, format, framing, placement, config);
        if (!made.isStill()) {
            scalings.add(0, new Scaling(format, framing, made));
            scalings.subList(Math.min(KEPT_SCALERS, scalings.size()), scalings.size())
                    .clear();
        }
        return made;
    }
}
