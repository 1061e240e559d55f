package io.dotclock.formats.internal.movie;

import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** Any video that the system's ffmpeg reads. It only decodes; scaling, colour and timing are the generator's, as for any other movie. */
final class FfmpegMovie implements MovieFile {
    private static final String FORMATS =
            "yuv420p|yuv422p|yuv444p|yuv411p|yuvj420p|yuvj422p|yuvj444p|yuv420p10le|yuv422p10le|yuv444p10le";

    /** Anything larger is shrunk to within this, where it costs less. */
    private static final int MAX_SIDE = 1920;

    /** Up to this size one thread decodes as fast as the generator encodes, and more would only take processor time from it. */
    private static final long MAX_PIXELS_FOR_ONE_THREAD = 768 * 576;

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

    static MovieFile open(Path path, Movies.Options options) throws IOException {
        Probe probe = Probe.of(path);
        Movies.checkSize(path.toString(), probe.width(), probe.height(), Movies.MAX_PIXELS);
        Ffmpeg ffmpeg = new Ffmpeg("read " + path, arguments(path, probe, options));
        try {
            PushbackInputStream in = new PushbackInputStream(ffmpeg.output());
            int first = in.read();
            if (first < 0) {
                Optional<String> cause = ffmpeg.failure();
                throw new BadInputException(
                        cause.isEmpty() && options.startSeconds().numerator() > 0
                                ? path + " ends before --start"
                                : "ffmpeg finds no frame in " + path
                                        + cause.map(text -> ": " + text).orElse(""));
            }
            in.unread(first);
            Y4mHeader header =
                    Y4mHeader.read(in, path.toString(), options.matrix() != null ? options.matrix() : probe.matrix());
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
            return new FfmpegMovie(
                    path.toString(),
                    ffmpeg,
                    new Y4mMovie(in, path.toString(), header, 0),
                    probe.seconds().stream()
                            .map(whole -> whole - options.startSeconds().toDouble())
                            .findAny());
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

    private static List<String> arguments(Path path, Probe probe, Movies.Options options) {
        List<String> arguments = new ArrayList<>();
        if (options.startSeconds().numerator() > 0 && !probe.still()) {
            arguments.addAll(List.of(
                    "-ss",
                    String.format(Locale.ROOT, "%.6f", options.startSeconds().toDouble())));
        }
        if (probe.width() * probe.height() <= MAX_PIXELS_FOR_ONE_THREAD && Runtime.getRuntime().availableProcessors() <= 2) {
            arguments.addAll(List.of("-threads", "1"));
        }
        arguments.addAll(Probe.input(path));
        List<String> filters = new ArrayList<>();
        if (!probe.still()) {
            // By the frames' own times, so that gaps and a variable rate keep the length.
            filters.add("fps=" + Objects.requireNonNullElse(probe.steadyRateHz(), options.fieldRateHz()));
        }
        if (Math.max(probe.width(), probe.height()) > MAX_SIDE) {
            filters.add("scale=" + MAX_SIDE + ":" + MAX_SIDE
                    + ":force_original_aspect_ratio=decrease:force_divisible_by=2:interl=-1");
        }
        filters.add("format=" + FORMATS);
        arguments.addAll(
                List.of("-map", "0:V:0", "-vf", String.join(",", filters), "-strict", "-1", "-f", "yuv4mpegpipe", "-"));
        return arguments;
    }
}
