package io.dotclock.formats.internal.movie;

import io.dotclock.formats.internal.picture.SizeLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How ffmpeg is asked to decode a file, apart from the frame rate.
 *
 * @param runsUp whether it must decode from well before the start, so as to meet a key frame first
 * @param shrunk whether the frames are brought within {@link #MAX_SIDE}
 */
record Decoding(
        Streams streams,
        @Nullable String decoder,
        boolean still,
        boolean runsUp,
        boolean transparent,
        boolean shrunk,
        boolean oneThread) {
    private static final String FORMATS =
            "yuv420p|yuv422p|yuv444p|yuv411p|yuvj420p|yuvj422p|yuvj444p|yuv420p10le|yuv422p10le|yuv444p10le";

    /** Anything larger is shrunk to within this, where it costs less. */
    private static final int MAX_SIDE = 1920;

    /** Up to this size one thread keeps up with the generator, and with only two cores more would take time from it. */
    private static final long MAX_PIXELS_FOR_ONE_THREAD = 768 * 576;

    /** That of standard-definition video. */
    static final Decoding USUAL = new Decoding(Streams.FIRST, null, false, false, false, false, hasFewCores());

    private static final double RUN_UP_SECONDS = 20;

    static Decoding of(Probe probe, double startSeconds) {
        long width = probe.width();
        long height = probe.height();
        return new Decoding(
                probe.streams(),
                probe.decoder(),
                probe.still(),
                startSeconds > 0 && !probe.indexed(),
                probe.transparent(),
                Math.max(width, height) > MAX_SIDE,
                width * height <= MAX_PIXELS_FOR_ONE_THREAD && hasFewCores());
    }

    private static boolean hasFewCores() {
        return Runtime.getRuntime().availableProcessors() <= 2;
    }

    /** {@code rateHz} is as ffmpeg's {@code fps} filter takes it. */
    List<String> arguments(FfmpegInput input, double startSeconds, String rateHz) {
        List<String> arguments = new ArrayList<>();
        double runUpSeconds = runsUp ? Math.min(startSeconds, RUN_UP_SECONDS) : 0;
        if (startSeconds > runUpSeconds && !still) {
            arguments.addAll(List.of("-ss", String.format(Locale.ROOT, "%.6f", startSeconds - runUpSeconds)));
        }
        if (oneThread) {
            arguments.addAll(List.of("-threads", "1"));
        }
        if (decoder != null) {
            arguments.addAll(List.of("-c:v", decoder));
        }
        if (input.orientation() > 0) {
            arguments.add("-noautorotate");
        }
        arguments.addAll(List.of("-max_pixels", Long.toString(SizeLimit.MAX_PIXELS)));
        arguments.addAll(input.arguments());
        List<String> timing = new ArrayList<>();
        List<String> filters = new ArrayList<>(input.turns());
        if (runsUp) {
            timing.add(String.format(Locale.ROOT, "trim=start=%.6f,setpts=PTS-STARTPTS", runUpSeconds));
        }
        if (transparent) {
            // In Y, Cb and Cr, so that the frames keep their matrix.
            filters.add("format=yuva444p,premultiply=inplace=1,format=yuv444p");
        }
        if (!still) {
            // By the frames' own times, so that gaps and a variable rate keep the length.
            timing.add("fps=" + rateHz);
        }
        if (shrunk) {
            filters.add("scale=" + MAX_SIDE + ":" + MAX_SIDE
                    + ":force_original_aspect_ratio=decrease:force_divisible_by=2:interl=-1");
        }
        filters.add("format=" + FORMATS);
        arguments.addAll(streams.through(timing, filters));
        if (still) {
            arguments.addAll(List.of("-frames:v", "1"));
        }
        arguments.addAll(List.of("-strict", "-1", "-f", "yuv4mpegpipe", "-"));
        return arguments;
    }
}
