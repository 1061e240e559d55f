package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.MovieFile;
import io.dotclock.formats.internal.picture.SizeLimit;
import io.dotclock.formats.internal.y4m.Y4mHeader;
import io.dotclock.formats.internal.y4m.Y4mMovie;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Any video that the system's ffmpeg reads. It only decodes; scaling, colour and timing are the generator's, as for any other movie. */
final class FfmpegMovie implements MovieFile {
    private final String name;
    private final Ffmpeg ffmpeg;
    private final Y4mMovie frames;
    private final OptionalDouble seconds;
    private final List<String> remarks = new ArrayList<>();
    private boolean ended;

    private FfmpegMovie(String name, Ffmpeg ffmpeg, Y4mMovie frames, OptionalDouble seconds) {
        this.name = name;
        this.ffmpeg = ffmpeg;
        this.frames = frames;
        this.seconds = seconds;
    }

    /** ffprobe and ffmpeg are both slow to start, so ffmpeg starts at once, on a guess. If that proves wrong, it starts again. */
    static MovieFile open(FfmpegInput input, double startSeconds, Ratio fieldRateHz, @Nullable ColourMatrix matrix)
            throws IOException {
        Path path = input.path();
        Probe probe;
        Ffmpeg guess;
        try (Ffmpeg ffprobe = Probe.start(input)) {
            guess = new Ffmpeg("read " + path, Decoding.USUAL.arguments(input, startSeconds, "source_fps"));
            try {
                probe = Probe.read(ffprobe, path);
                SizeLimit.check(path.toString(), probe.width(), probe.height(), SizeLimit.MAX_PIXELS);
            } catch (IOException | RuntimeException e) {
                guess.close();
                throw e;
            }
        }
        Decoding decoding = Decoding.of(probe, startSeconds);
        Ratio rateHz = Objects.requireNonNullElse(probe.steadyRateHz(), fieldRateHz);
        ColourMatrix chosen = Objects.requireNonNullElse(matrix, probe.matrix());
        if (decoding.equals(Decoding.USUAL) && probe.steadyRateHz() != null) {
            Optional<MovieFile> movie = readAtRate(rateHz, guess, path, probe, startSeconds, chosen);
            if (movie.isPresent()) {
                return movie.get();
            }
        }
        guess.close();
        Ffmpeg ffmpeg = new Ffmpeg("read " + path, decoding.arguments(input, startSeconds, rateHz.toString()));
        return read(ffmpeg, path, probe, startSeconds, chosen);
    }

    /** Empty if ffmpeg gives another rate, or no frames, as it does if it is too old to know {@code source_fps}. */
    private static Optional<MovieFile> readAtRate(
            Ratio rateHz, Ffmpeg ffmpeg, Path path, Probe probe, double startSeconds, ColourMatrix matrix)
            throws IOException {
        try {
            MovieFile movie = read(ffmpeg, path, probe, startSeconds, matrix);
            if (rateHz.equals(movie.format().frameRateHz())) {
                return Optional.of(movie);
            }
            movie.close();
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    /** Closes ffmpeg if it fails. */
    private static MovieFile read(Ffmpeg ffmpeg, Path path, Probe probe, double startSeconds, ColourMatrix matrix)
            throws IOException {
        try {
            PushbackInputStream in = new PushbackInputStream(ffmpeg.output());
            int first = in.read();
            if (first < 0) {
                Optional<String> cause = ffmpeg.failure();
                throw new BadInputException(
                        cause.isEmpty() && startSeconds > 0
                                ? path + " ends before " + Setting.START.mention()
                                : "ffmpeg finds no frame in " + path
                                        + cause.map(text -> ": " + text).orElse(""));
            }
            in.unread(first);
            ffmpeg.noteDescendants();
            Y4mHeader header = Y4mHeader.read(in, path.toString(), matrix);
            MovieFormat format = header.format();
            if (probe.still()) {
                header = header.with(new MovieFormat(
                        format.width(),
                        format.height(),
                        format.pixelAspect(),
                        format.colours(),
                        MovieFormat.Scan.PROGRESSIVE,
                        null));
            }
            FfmpegMovie movie = new FfmpegMovie(
                    path.toString(),
                    ffmpeg,
                    new Y4mMovie(in, path.toString(), header, 0),
                    probe.seconds().stream().map(whole -> whole - startSeconds).findAny());
            // Nobody will ask a still for a second frame, which is when damage comes to light.
            if (probe.still()) {
                movie.advanceTo(1);
            }
            return movie;
        } catch (IOException | RuntimeException e) {
            ffmpeg.close();
            throw e;
        }
    }

    @Override
    public MovieFormat format() {
        return frames.format();
    }

    @Override
    public boolean advanceTo(long frame) {
        boolean more = frames.advanceTo(frame);
        if (!more && !ended) {
            ended = true;
            try {
                Optional<String> failure = ffmpeg.failure();
                if (failure.isPresent() && !ffmpeg.blamesItsInput()) {
                    throw new IOException(
                            "ffmpeg failed after " + frames.framesRead() + " frames of " + name + ": " + failure.get());
                }
                Optional<String> complaint = failure.isPresent() ? failure : ffmpeg.complaint();
                complaint.ifPresent(cause -> remarks.add(name + " is damaged or cut short, and gave "
                        + frames.framesRead() + " frames; ffmpeg says: " + cause));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return more;
    }

    @Override
    public void row(int plane, int row, int[] into) {
        frames.row(plane, row, into);
    }

    @Override
    public long framesRead() {
        return frames.framesRead();
    }

    @Override
    public OptionalDouble seconds() {
        return seconds;
    }

    @Override
    public List<String> remarks() {
        return remarks;
    }

    @Override
    public void close() throws IOException {
        frames.close();
        ffmpeg.close();
    }
}
