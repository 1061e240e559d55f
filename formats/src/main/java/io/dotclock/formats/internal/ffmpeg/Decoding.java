package io.dotclock.formats.internal.ffmpeg;

import io.dotclock.formats.internal.Tokens;
import io.dotclock.formats.internal.picture.SizeLimit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How ffmpeg is asked to decode an input, apart from the frame rate.
 *
 * @param soundTrack as {@link SoundTracks} counts; null for none
 * @param overlay the subtitle track that is drawn over the picture, with the size to bring it to
 * @param runsUp whether it must decode from well before the start, so as to meet a key frame first
 * @param shrunk whether frames that are larger are brought within {@link #MAX_SIDE}
 * @param printsHeaders whether it has the output of {@link HeaderShapes}
 */
record Decoding(
        Streams streams,
        @Nullable Integer soundTrack,
        Streams.@Nullable Overlay overlay,
        @Nullable String decoder,
        boolean still,
        boolean runsUp,
        boolean transparent,
        boolean shrunk,
        boolean oneThread,
        boolean printsHeaders) {
    /** Sound is placed by its own times: it is stretched a little to follow them, and cut or padded where they jump. Mono goes to both sides at full level. */
    static final String SOUND_FILTERS =
            "aresample=48000:async=200:min_comp=0.004:min_hard_comp=0.016,aformat=s16:48000:mono|stereo,pan=stereo|FL=FL+FC|FR=FR+FC";

    private static final String FORMATS =
            "yuv420p|yuv422p|yuv444p|yuv411p|yuvj420p|yuvj422p|yuvj444p|yuv420p10le|yuv422p10le|yuv444p10le";

    /** Anything larger is shrunk to within this, where it costs less. */
    private static final int MAX_SIDE = 1920;

    /** Up to this size one thread keeps up with the generator, and with only two cores more would take time from it. */
    private static final long MAX_PIXELS_FOR_ONE_THREAD = 768 * 576;

    private static final double RUN_UP_SECONDS = 20;

    /** One pipe with both in the order of their times. Frames are held back for sound that is late, but only so long. */
    private static final String OUTPUT =
            "-noautoscale -c:v rawvideo -c:a pcm_s16le -max_muxing_queue_size 400 -max_interleave_delta 2000000 -write_index 0 -f nut -";

    /** That of most standard-definition files, or of most streams of any size. */
    static Decoding usual(FfmpegInput input, double startSeconds, boolean sound) throws IOException {
        return new Decoding(
                Streams.FIRST,
                sound ? 0 : null,
                null,
                null,
                false,
                input.live() && startSeconds > 0,
                false,
                input.live(),
                !input.live() && hasFewCores(),
                input.mayBeBroadcast() && HeaderShapes.areNeeded());
    }

    static Decoding of(
            FfmpegInput input,
            Probe probe,
            double startSeconds,
            @Nullable Integer soundTrack,
            @Nullable Integer pictureSubtitles)
            throws IOException {
        return new Decoding(
                probe.streams,
                soundTrack,
                pictureSubtitles == null ? null : new Streams.Overlay(pictureSubtitles, probe.width(), probe.height()),
                probe.alphaDecoder(),
                probe.isStill(),
                startSeconds > 0 && !probe.isStill() && (input.live() || !probe.isIndexed()),
                probe.isTransparent(),
                input.live() || Math.max(probe.width(), probe.height()) > MAX_SIDE,
                !input.live() && probe.width() * probe.height() <= MAX_PIXELS_FOR_ONE_THREAD && hasFewCores(),
                (input.mayBeBroadcast() || probe.isDiscontinuous())
                        && probe.codec().matches(HeaderShapes.CODECS)
                        && HeaderShapes.areNeeded());
    }

    /** The same with less that can go wrong: first without the headers, and then without the sound. */
    Decoding plainer() {
        return new Decoding(
                streams,
                printsHeaders ? soundTrack : null,
                overlay,
                decoder,
                still,
                runsUp,
                transparent,
                shrunk,
                oneThread,
                false);
    }

    private static boolean hasFewCores() {
        return Runtime.getRuntime().availableProcessors() <= 2;
    }

    /** {@code rateHz} is as ffmpeg's {@code fps} filter takes it, or null to leave each frame at its own time. */
    List<String> arguments(FfmpegInput input, double startSeconds, @Nullable String rateHz) {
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
        // Also with no run-up, since NUT has no times before zero.
        String trim = String.format(Locale.ROOT, "trim=start=%.6f", runUpSeconds);
        List<String> timing = new ArrayList<>(runsUp ? List.of(trim) : List.of());
        if (rateHz != null && !still) {
            // By the frames' own times, so that gaps and a variable rate keep the length.
            timing.addAll(List.of(FrameLog.filter(FrameLog.UNTIMED), "fps=" + rateHz));
        } else {
            arguments.addAll(List.of("-enc_time_base:v", "1:90000"));
        }
        arguments.addAll(streams.through(overlay, timing, shaping(input)));
        if (still) {
            arguments.addAll(List.of("-frames:v", "1"));
        }
        if (soundTrack != null) {
            arguments.addAll(List.of("-map", "0:a:" + soundTrack + "?", "-af", SOUND_FILTERS + ",a" + trim));
        }
        arguments.addAll(Tokens.split(OUTPUT));
        if (printsHeaders) {
            arguments.addAll(HeaderShapes.output(streams.colours()));
        }
        return arguments;
    }

    private List<String> shaping(FfmpegInput input) {
        List<String> filters = new ArrayList<>(input.turns());
        if (transparent) {
            // In Y, Cb and Cr, so that the frames keep their matrix.
            filters.add("format=yuva444p,premultiply=inplace=1,format=yuv444p");
        }
        if (shrunk) {
            String side = "'min(max(iw,ih)," + MAX_SIDE + ")'";
            filters.add("scale=" + side + ":" + side
                    + ":force_original_aspect_ratio=decrease:force_divisible_by=2:interl=-1");
        }
        filters.addAll(List.of("format=" + FORMATS, "trim=start=0", FrameLog.filter(FrameLog.FINAL)));
        return filters;
    }
}
