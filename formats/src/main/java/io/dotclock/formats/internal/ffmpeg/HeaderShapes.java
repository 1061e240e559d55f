package io.dotclock.formats.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.clip.Flicks;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows a broadcast's changes of shape. From version 7, ffmpeg gives every frame the pixel aspect of the first, so it is
 * asked to print the headers of the key frames, and the shape is read from those.
 */
final class HeaderShapes {
    /** The codecs whose headers it can print and this can read. */
    static final String CODECS = "mpeg2video|h264|hevc";

    /** The units are the parameter sets of H.264 and HEVC, and MPEG-2's headers. */
    private static final String FILTERS = "noise=drop=not(key),filter_units=pass_types=0|7|32|33|179|181,trace_headers";

    private static final int FIRST_AFFECTED_LIBAVFORMAT = 61;
    private static final int TICK_RATE_HZ = 90_000;
    private static final Pattern PACKET = Pattern.compile("Packet: .* pts (-?\\d{1,15}),");
    private static final Pattern FIELD =
            Pattern.compile(" (aspect_ratio_information|aspect_ratio_idc|sar_width|sar_height) +[01]+ = (\\d{1,5})$");

    /** Table 6-3 of H.262, from code 2. */
    private static final double[] PICTURE_ASPECTS = {4.0 / 3, 16.0 / 9, 2.21};

    /** Table E-1 of H.264 and of H.265, from code 1. */
    private static final double[] PIXEL_ASPECTS = {
        1,
        12.0 / 11,
        10.0 / 11,
        16.0 / 11,
        40.0 / 33,
        24.0 / 11,
        20.0 / 11,
        32.0 / 11,
        80.0 / 33,
        18.0 / 11,
        15.0 / 11,
        64.0 / 33,
        160.0 / 99,
        4.0 / 3,
        1.5,
        2
    };

    /** Width over height, of the whole picture or of a pixel. */
    private record Shape(double aspect, boolean ofPicture) {}

    private record Change(long flicks, Shape shape) {}

    private static @Nullable Boolean needed;

    private final Deque<Change> changes = new ArrayDeque<>();
    private long packetFlicks;
    private int sarWidth;
    private @Nullable Shape latest;
    private @Nullable Shape current;

    /** Whether the ffmpeg on the PATH is such a one. */
    static synchronized boolean areNeeded() throws IOException {
        if (needed == null) {
            try (Ffmpeg ffmpeg = new Ffmpeg("read a stream", List.of("-version"))) {
                Matcher version = Pattern.compile("libavformat +(\\d{1,4})")
                        .matcher(new String(ffmpeg.output().readAllBytes(), UTF_8));
                needed = version.find() && Integer.parseInt(version.group(1)) >= FIRST_AFFECTED_LIBAVFORMAT;
            }
        }
        return needed;
    }

    /** A further output for ffmpeg, which only prints. */
    static List<String> output(int videoStream) {
        return List.of(
                "-map",
                "0:V:" + videoStream,
                "-c",
                "copy",
                "-time_base",
                "1:" + TICK_RATE_HZ,
                "-bsf:v",
                FILTERS,
                "-f",
                "null",
                "-");
    }

    /** Whether a line of the log comes of that output, which objects to much that a decoder takes. */
    static boolean owns(String line) {
        return line.startsWith("[trace_headers") || line.startsWith("[filter_units") || line.startsWith("[vost#1:");
    }

    void line(String line) {
        Matcher parts = FIELD.matcher(line);
        if (parts.find()) {
            field(parts.group(1), Integer.parseInt(parts.group(2)));
        } else if (parts.usePattern(PACKET).find(0)) {
            packetFlicks = Flicks.of(Long.parseLong(parts.group(1)), Ratio.of(TICK_RATE_HZ));
        }
    }

    /** A frame's tags with its true shape. Until that first changes ffmpeg's stands, which may be the container's. Frames must come in order. */
    FrameTags corrected(FrameTags tags, long flicks) {
        while (!changes.isEmpty() && changes.element().flicks <= flicks) {
            current = changes.remove().shape;
        }
        return current == null
                ? tags
                : tags.withPixelAspect(
                        current.ofPicture ? current.aspect * tags.height() / tags.width() : current.aspect);
    }

    private void field(String name, int value) {
        if (name.equals("sar_width")) {
            sarWidth = value;
        } else if (name.equals("sar_height") && value > 0 && sarWidth > 0) {
            note(new Shape((double) sarWidth / value, false));
        } else if (name.equals("aspect_ratio_idc") && value >= 1 && value <= PIXEL_ASPECTS.length) {
            note(new Shape(PIXEL_ASPECTS[value - 1], false));
        } else if (name.equals("aspect_ratio_information") && value >= 1 && value <= PICTURE_ASPECTS.length + 1) {
            note(value == 1 ? new Shape(1, false) : new Shape(PICTURE_ASPECTS[value - 2], true));
        }
    }

    private void note(Shape shape) {
        if (latest != null && !shape.equals(latest)) {
            changes.add(new Change(packetFlicks, shape));
        }
        latest = shape;
    }
}
