package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.formats.internal.MovieFile;
import io.dotclock.formats.internal.movie.Movies;
import io.dotclock.picture.Framing;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.StandardParameters;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;

/** The picture or the video of one run. */
final class OpenMedia implements Closeable {
    private final Source.Media source;
    private final MovieFile movie;
    private final Notices notices;

    OpenMedia(Source.Media source, Standard standard, Notices notices) {
        this.source = source;
        this.notices = notices;
        StandardParameters spec = StandardParameters.of(standard);
        movie = Movies.open(
                source.path,
                new Movies.Options(
                        source.startSeconds,
                        source.loop,
                        spec.fieldRateHz(spec.frames().interlaced()),
                        source.matrix));
    }

    boolean ends() {
        return !isStill() && !source.loop;
    }

    OptionalLong length(Ratio rateHz) {
        return movie.seconds().stream()
                .filter(seconds -> ends())
                .mapToLong(seconds -> (long) (seconds * rateHz.toDouble()))
                .findAny();
    }

    List<Path> files() {
        return List.of(source.path);
    }

    void connect(Generator.Builder generator) {
        generator.movie(
                movie,
                new Framing(source.fit, Objects.requireNonNullElse(source.flickerFilter, isStill()), source.lumaNotch));
    }

    @Override
    public void close() throws IOException {
        movie.remarks().forEach(remark -> notices.say(Notice.Kind.DAMAGED, remark));
        movie.close();
    }

    private boolean isStill() {
        return movie.format().frameRateHz() == null;
    }
}
