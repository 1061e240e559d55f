package io.dotclock.formats.internal.movie;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What ffprobe says of a file's main video stream.
 *
 * @param indexed whether a seek lands on a key frame before the time asked for
 * @param decoder null for ffmpeg's usual one
 * @param steadyRateHz null if the rate varies or is unknown
 * @param matrix that of the frames that ffmpeg will give
 */
record Probe(
        Streams streams,
        long width,
        long height,
        boolean still,
        boolean indexed,
        boolean transparent,
        @Nullable String decoder,
        @Nullable Ratio steadyRateHz,
        ColourMatrix matrix,
        OptionalDouble seconds) {
    private static final double MAX_STEADY_RATE_HZ = 121;
    private static final String ENTRIES =
            "stream=codec_name,width,height,pix_fmt,color_range,color_space,r_frame_rate,avg_frame_rate,field_order,nb_frames"
                    + ":stream_disposition=default,dependent:stream_tags=alpha_mode:format=format_name,duration:format_tags=major_brand";

    /** A palette may hold transparent colours. */
    private static final String WITH_ALPHA = "(rgba|bgra|argb|abgr|gbrap|yuva|ayuv|vuya|uyva|ya|pal8).*";

    /** Starts ffprobe, which is the caller's to close. */
    static Ffmpeg start(FfmpegInput input) throws IOException {
        List<String> arguments = new ArrayList<>(input.arguments());
        arguments.addAll(List.of("-select_streams", "V", "-of", "json", "-show_entries", ENTRIES));
        return Ffmpeg.probe("read " + input.path() + " (Y4M and the common kinds of picture need nothing)", arguments);
    }

    /** Waits for the answer of what {@link #start} gave. */
    static Probe read(Ffmpeg ffprobe, Path path) throws IOException {
        String answer = new String(ffprobe.output().readAllBytes(), UTF_8);
        Optional<String> failure = ffprobe.failure();
        Facts file = new Facts(
                failure.isEmpty() && JsonParser.parseString(answer) instanceof JsonObject json
                        ? json
                        : new JsonObject());
        List<Facts> all = file.parts("streams");
        if (all.stream().allMatch(stream -> stream.count("width") * stream.count("height") == 0)) {
            throw new BadInputException(path + " is not a picture or a video that ffmpeg can read"
                    + failure.map(cause -> " (" + cause.replace(Ffmpeg.fileArgument(path) + ": ", "") + ")")
                            .orElse("")
                    + "; for a composite signal, use " + Setting.VIDEO_INPUT.mention());
        }
        String container = file.part("format").text("format_name");
        String duration = file.part("format").text("duration");
        String brand = file.part("format").part("tags").text("major_brand");
        Streams streams = Streams.choose(all, brand.matches("avi[fs]"));
        Facts stream = all.get(streams.colours());
        boolean photograph = brand.matches("avif|hei[cx]|mif1") && stream.count("nb_frames") <= 1;
        if (photograph && stream.part("disposition").count("dependent") > 0) {
            throw new BadInputException(
                    path + " is stored as tiles, which ffmpeg gives one by one; save it as a JPEG or a PNG");
        }
        String decoder = alphaDecoder(stream);
        return new Probe(
                streams,
                stream.count("width"),
                stream.count("height"),
                photograph || container.matches("image2|ico|.*_pipe"),
                !container.matches("mpeg(ts|video)?|h264|hevc|mjpeg|mpjpeg"),
                decoder != null
                        || streams.alpha() != null
                        || stream.text("pix_fmt").matches(WITH_ALPHA),
                decoder,
                steadyRateHz(stream),
                matrix(stream),
                duration.matches("\\d+\\.\\d+")
                        ? OptionalDouble.of(Double.parseDouble(duration))
                        : OptionalDouble.empty());
    }

    /** WebM keeps transparency beside the frames, where ffmpeg's own decoders do not look. */
    private static @Nullable String alphaDecoder(Facts stream) {
        return stream.part("tags").count("alpha_mode") == 0
                ? null
                : Map.of("vp8", "libvpx", "vp9", "libvpx-vp9").get(stream.text("codec_name"));
    }

    private static @Nullable Ratio steadyRateHz(Facts stream) {
        Ratio base = rate(stream.text("r_frame_rate"));
        Ratio mean = rate(stream.text("avg_frame_rate"));
        if (base == null || base.toDouble() > MAX_STEADY_RATE_HZ) {
            return null;
        }
        double ratio = mean == null ? 1 : base.toDouble() / mean.toDouble();
        if (stream.text("field_order").matches("[tb]{2}")) {
            // Repeating an interlaced frame would step back in time. Its base rate may be that of its fields.
            return base.toDouble() > 40 ? base.dividedBy(Ratio.of(2)) : base;
        }
        return Math.abs(ratio - 1) < 0.002 ? base : null;
    }

    private static ColourMatrix matrix(Facts stream) {
        if (!stream.text("pix_fmt").matches("(yuv|nv|p0|p2|uyv|yuy|ayuv|vuy).*")) {
            return ColourMatrix.BT601;
        }
        return switch (stream.text("color_space")) {
            case "bt709", "smpte240m" -> ColourMatrix.BT709;
            case "bt2020nc", "bt2020c" -> ColourMatrix.BT2020;
            case "bt470bg", "smpte170m", "fcc" -> ColourMatrix.BT601;
            default -> ColourMatrix.usualFor((int) stream.count("width"), (int) stream.count("height"));
        };
    }

    private static @Nullable Ratio rate(String text) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,9})/([1-9]\\d{0,9})").matcher(text);
        return parts.matches() ? new Ratio(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))) : null;
    }
}
