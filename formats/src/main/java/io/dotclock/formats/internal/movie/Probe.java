package io.dotclock.formats.internal.movie;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What ffprobe says of a file's first video stream.
 *
 * @param indexed whether a seek lands on a key frame before the time asked for
 * @param steadyRateHz null if the rate varies or is unknown
 * @param matrix that of the frames that ffmpeg will give
 */
record Probe(
        long width,
        long height,
        boolean still,
        boolean indexed,
        boolean transparent,
        @Nullable Ratio steadyRateHz,
        ColourMatrix matrix,
        OptionalDouble seconds) {
    private static final Set<String> PICTURE_SUFFIXES = Set.of(
            ".tif", ".tiff", ".webp", ".tga", ".ppm", ".pgm", ".pbm", ".pcx", ".dpx", ".exr", ".jp2", ".jpg", ".jpeg",
            ".png", ".bmp");
    private static final double MAX_STEADY_RATE_HZ = 121;

    /** The file and nothing else: a playlist may not lead to the network, nor a name be taken for a pattern. */
    static List<String> input(Path path) {
        List<String> arguments = new ArrayList<>(List.of("-protocol_whitelist", "file"));
        if (PICTURE_SUFFIXES.contains(FileNames.suffix(path))
                && path.toAbsolutePath().toString().matches("(?s).*[%*?{].*")) {
            arguments.addAll(List.of("-f", "image2", "-pattern_type", "none"));
        }
        arguments.addAll(List.of("-i", Ffmpeg.fileArgument(path)));
        return arguments;
    }

    /** Starts ffprobe, which is the caller's to close. */
    static Ffmpeg start(Path path) throws IOException {
        List<String> arguments = new ArrayList<>(input(path));
        arguments.addAll(
                List.of(
                        "-select_streams",
                        "V:0",
                        "-of",
                        "default=noprint_wrappers=1",
                        "-show_entries",
                        "stream=width,height,pix_fmt,color_space,r_frame_rate,avg_frame_rate,field_order:format=format_name,duration"));
        return Ffmpeg.probe("read " + path + " (PNG, JPEG, GIF, BMP and Y4M need nothing)", arguments);
    }

    /** Waits for the answer of what {@link #start} gave. */
    static Probe read(Ffmpeg ffprobe, Path path) throws IOException {
        Map<String, String> facts = new HashMap<>();
        new String(ffprobe.output().readAllBytes(), UTF_8)
                .lines()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> facts.put(pair[0], pair[1]));
        Optional<String> failure = ffprobe.failure();
        if (failure.isPresent()
                || !facts.getOrDefault("width", "").matches("[1-9]\\d{0,8}")
                || !facts.getOrDefault("height", "").matches("[1-9]\\d{0,8}")) {
            throw new BadInputException(path + " is not a picture or a video that ffmpeg can read"
                    + failure.map(cause -> " (" + cause.replace(Ffmpeg.fileArgument(path) + ": ", "") + ")")
                            .orElse("")
                    + "; for a composite signal, use --cvin");
        }
        int width = Integer.parseInt(facts.getOrDefault("width", ""));
        int height = Integer.parseInt(facts.getOrDefault("height", ""));
        String duration = facts.getOrDefault("duration", "");
        return new Probe(
                width,
                height,
                facts.getOrDefault("format_name", "").matches("image2|.*_pipe"),
                !facts.getOrDefault("format_name", "").matches("mpeg(ts|video)?|h264|hevc"),
                isTransparent(facts),
                steadyRateHz(facts),
                matrix(facts, width, height),
                duration.matches("\\d+\\.\\d+")
                        ? OptionalDouble.of(Double.parseDouble(duration))
                        : OptionalDouble.empty());
    }

    private static @Nullable Ratio steadyRateHz(Map<String, String> facts) {
        Ratio base = rate(facts.getOrDefault("r_frame_rate", ""));
        Ratio mean = rate(facts.getOrDefault("avg_frame_rate", ""));
        if (base == null || base.toDouble() > MAX_STEADY_RATE_HZ) {
            return null;
        }
        double ratio = mean == null ? 1 : base.toDouble() / mean.toDouble();
        if (facts.getOrDefault("field_order", "").matches("[tb]{2}")) {
            // Repeating an interlaced frame would step back in time. Its base rate may be that of its fields.
            return base.toDouble() > 40 ? base.dividedBy(Ratio.of(2)) : base;
        }
        return Math.abs(ratio - 1) < 0.002 ? base : null;
    }

    private static boolean isTransparent(Map<String, String> facts) {
        return facts.getOrDefault("pix_fmt", "").matches("(rgba|bgra|argb|abgr|gbrap|yuva|ya\\d).*");
    }

    private static ColourMatrix matrix(Map<String, String> facts, int width, int height) {
        if (isTransparent(facts) || !facts.getOrDefault("pix_fmt", "").matches("(yuv|nv|p0|p2|uyv|yuy).*")) {
            return ColourMatrix.BT601;
        }
        return switch (facts.getOrDefault("color_space", "")) {
            case "bt709", "smpte240m" -> ColourMatrix.BT709;
            case "bt2020nc", "bt2020c" -> ColourMatrix.BT2020;
            case "bt470bg", "smpte170m", "fcc" -> ColourMatrix.BT601;
            default -> ColourMatrix.usualFor(width, height);
        };
    }

    private static @Nullable Ratio rate(String text) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,9})/([1-9]\\d{0,9})").matcher(text);
        return parts.matches() ? new Ratio(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))) : null;
    }
}
