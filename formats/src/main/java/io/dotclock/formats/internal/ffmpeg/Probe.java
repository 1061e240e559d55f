package io.dotclock.formats.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.picture.SizeLimit;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is known of an input before it is decoded. */
final class Probe {
    private static final double MAX_STEADY_RATE_HZ = 121;
    private static final String ENTRIES =
            "stream=codec_type,codec_name,width,height,pix_fmt,color_range,color_space,chroma_location,r_frame_rate,avg_frame_rate,field_order,nb_frames,channels,start_time"
                    + ":stream_disposition:stream_tags=alpha_mode,language,title,handler_name:format=format_name,duration:format_tags=major_brand,title";

    /** A palette may hold transparent colours. */
    private static final String WITH_ALPHA = "(rgba|bgra|argb|abgr|gbrap|yuva|ayuv|vuya|uyva|ya|pal8).*";

    final Streams streams;
    final List<Facts> soundTracks;
    final List<Facts> subtitleTracks;
    private final Facts file;
    private final Facts video;
    private final boolean photograph;

    /** {@code failure} is why the input could not be opened, if it could not. */
    Probe(Facts file, FfmpegInput input, Optional<String> failure) {
        this.file = file;
        soundTracks = ofType(file, "audio");
        subtitleTracks = ofType(file, "subtitle");
        List<Facts> all = ofType(file, "video").stream()
                .filter(stream -> !stream.is("attached_pic"))
                .toList();
        if (all.stream().allMatch(stream -> stream.count("width") * stream.count("height") == 0)) {
            throw new BadInputException(input.name() + " is not a picture or a video that ffmpeg can read"
                    + failure.map(cause -> " (" + input.tidy(cause) + ")").orElse("")
                    + (soundTracks.isEmpty() ? "" : "; for sound alone, use " + Setting.SOUND.mention())
                    + "; for a composite signal, use " + Setting.VIDEO_INPUT.mention());
        }
        String brand = file.part("format").part("tags").text("major_brand");
        streams = Streams.choose(all, brand.matches("avi[fs]"));
        video = all.get(streams.colours());
        photograph = brand.matches("avif|hei[cx]|mif1") && video.count("nb_frames") <= 1;
        if (photograph && video.is("dependent")) {
            throw new BadInputException(
                    input.name() + " is stored as tiles, which ffmpeg gives one by one; save it as a JPEG or a PNG");
        }
        SizeLimit.check(input.name(), width(), height(), SizeLimit.MAX_PIXELS);
    }

    /** Starts ffprobe, which is the caller's to close. */
    static Ffmpeg start(FfmpegInput input) throws IOException {
        List<String> arguments = new ArrayList<>(input.arguments());
        arguments.addAll(List.of("-of", "json", "-show_entries", ENTRIES));
        return Ffmpeg.probe(
                "read " + input.name() + " (Y4M, WAV and the common kinds of picture need nothing)", arguments);
    }

    /** Waits for the answer of what {@link #start} gave. It is empty after a failure. */
    static Facts answer(Ffmpeg ffprobe) throws IOException {
        String answer = new String(ffprobe.output().readAllBytes(), UTF_8);
        return new Facts(
                ffprobe.failure().isEmpty() && JsonParser.parseString(answer) instanceof JsonObject json
                        ? json
                        : new JsonObject());
    }

    static List<Facts> ofType(Facts file, String type) {
        return file.parts("streams").stream()
                .filter(stream -> stream.text("codec_type").equals(type))
                .toList();
    }

    long width() {
        return video.count("width");
    }

    long height() {
        return video.count("height");
    }

    String codec() {
        return video.text("codec_name");
    }

    String title() {
        return file.part("format").part("tags").text("title");
    }

    OptionalDouble seconds() {
        return file.part("format").seconds("duration");
    }

    boolean isStill() {
        return photograph || isIn("image2|ico|.*_pipe");
    }

    boolean isHls() {
        return isIn("hls");
    }

    /** Whether a seek lands on a key frame before the time asked for. */
    boolean isIndexed() {
        return !isIn("mpeg(ts|video)?|h264|hevc|mjpeg|mpjpeg");
    }

    /** Whether its times may jump, so that ffmpeg counts them afresh from the first of the streams that it reads. */
    boolean isDiscontinuous() {
        return isIn("mpeg(ts)?|hls|ogg");
    }

    boolean hasOneStream() {
        return file.parts("streams").size() == 1;
    }

    /** How long a sound track goes on before the picture starts. */
    double leadSeconds(int track) {
        return track >= soundTracks.size()
                ? 0
                : Math.max(
                        0,
                        video.seconds("start_time").orElse(0)
                                - soundTracks.get(track).seconds("start_time").orElse(Double.MAX_VALUE));
    }

    boolean isTransparent() {
        return alphaDecoder() != null
                || streams.alpha() != null
                || video.text("pix_fmt").matches(WITH_ALPHA);
    }

    /** Whether 4:2:0 chroma lies on the left of its pixels. */
    boolean isCosited() {
        return video.text("chroma_location").matches("(top)?left");
    }

    /** That of the frames that ffmpeg gives. {@code tag} is a frame's own, and the size is what tells if nothing else does. */
    ColourMatrix matrix(String tag, int width, int height) {
        if (!video.text("pix_fmt").matches("(yuv|nv|p0|p2|uyv|yuy|ayuv|vuy).*")) {
            return ColourMatrix.BT601;
        }
        return switch (tag.matches("unknown|reserved|") ? video.text("color_space") : tag) {
            case "bt709", "smpte240m" -> ColourMatrix.BT709;
            case "bt2020nc", "bt2020c" -> ColourMatrix.BT2020;
            case "bt470bg", "smpte170m", "fcc" -> ColourMatrix.BT601;
            // A picture that has been turned upright goes by the size at which it is stored.
            default ->
                width == height() && height == width()
                        ? ColourMatrix.usualFor((int) width(), (int) height())
                        : ColourMatrix.usualFor(width, height);
        };
    }

    /** WebM keeps transparency beside the frames, where ffmpeg's own decoders do not look. */
    @Nullable
    String alphaDecoder() {
        return video.part("tags").count("alpha_mode") == 0
                ? null
                : Map.of("vp8", "libvpx", "vp9", "libvpx-vp9").get(video.text("codec_name"));
    }

    /** Null if the rate varies or is unknown. */
    @Nullable
    Ratio steadyRateHz() {
        Ratio base = rate(video.text("r_frame_rate"));
        Ratio mean = rate(video.text("avg_frame_rate"));
        if (base == null || base.toDouble() > MAX_STEADY_RATE_HZ) {
            return null;
        }
        double ratio = mean == null ? 1 : base.toDouble() / mean.toDouble();
        if (video.text("field_order").matches("[tb]{2}")) {
            // Repeating an interlaced frame would step back in time. Its base rate may be that of its fields.
            return base.toDouble() > 40 ? base.dividedBy(Ratio.of(2)) : base;
        }
        return Math.abs(ratio - 1) < 0.002 ? base : null;
    }

    private static @Nullable Ratio rate(String text) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,9})/([1-9]\\d{0,9})").matcher(text);
        return parts.matches() ? new Ratio(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))) : null;
    }

    private boolean isIn(String containers) {
        return file.part("format").text("format_name").matches(containers);
    }
}
