package io.dotclock.formats.internal.ffmpeg;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads ffmpeg's own account of its input into the form of ffprobe's, for an input that cannot be opened twice. */
final class StreamDump {
    private static final Pattern INPUT = Pattern.compile("Input #0, (.*?), from .*");
    private static final Pattern DURATION =
            Pattern.compile("\\s*Duration: (\\d{1,9}):(\\d\\d):(\\d\\d(?:\\.\\d{1,9})?).*");
    private static final Pattern STREAM =
            Pattern.compile("\\s*Stream #0:(\\d{1,4})(?:\\[\\w+])?(?:\\((.*?)\\))?: (\\w+): (\\w+)(.*)");
    private static final Pattern TAG = Pattern.compile("(?i)\\s+(title|alpha_mode|handler_name|major_brand)\\s*: (.*)");
    private static final Pattern PIXELS = Pattern.compile(", (\\w+)(?:\\(.*?\\))?, (\\d+)x(\\d+)");
    private static final Pattern CHANNELS = Pattern.compile(" Hz, (?!0 channels)");
    private static final List<String> DISPOSITIONS =
            List.of("default", "forced", "attached_pic", "visual_impaired", "descriptions", "comment");

    private final JsonObject format = new JsonObject();
    private final JsonArray streams = new JsonArray();
    private JsonObject tags = new JsonObject();

    StreamDump() {
        format.add("tags", tags);
    }

    /** Whether the input could be opened. */
    boolean hasBegun() {
        return format.has("format_name");
    }

    Facts facts() {
        JsonObject file = new JsonObject();
        file.add("format", format);
        file.add("streams", streams);
        return new Facts(file);
    }

    void line(String line) {
        Matcher parts = INPUT.matcher(line);
        if (parts.matches()) {
            format.addProperty("format_name", parts.group(1));
        } else if (parts.usePattern(DURATION).matches()) {
            double seconds = 3600 * Double.parseDouble(parts.group(1))
                    + 60 * Double.parseDouble(parts.group(2))
                    + Double.parseDouble(parts.group(3));
            format.addProperty("duration", String.format(Locale.ROOT, "%.3f", seconds));
            // What follows belongs to chapters and programmes.
            tags = new JsonObject();
        } else if (parts.usePattern(TAG).matches()) {
            tags.addProperty(parts.group(1), parts.group(2));
        } else if (parts.usePattern(STREAM).matches()) {
            addStream(
                    Integer.parseInt(parts.group(1)),
                    Objects.requireNonNullElse(parts.group(2), ""),
                    parts.group(3),
                    parts.group(4),
                    parts.group(5));
        }
    }

    /** Streams are listed by programme, and so out of order. */
    private void addStream(int index, String language, String kind, String codec, String details) {
        JsonObject stream = new JsonObject();
        JsonObject disposition = new JsonObject();
        tags = new JsonObject();
        tags.addProperty("language", language);
        DISPOSITIONS.forEach(name ->
                disposition.addProperty(name, details.contains("(" + name.replace('_', ' ') + ")") ? 1 : 0));
        stream.add("tags", tags);
        stream.add("disposition", disposition);
        stream.addProperty("codec_type", kind.toLowerCase(Locale.ROOT));
        stream.addProperty("codec_name", codec);
        stream.addProperty("channels", CHANNELS.matcher(details).find() ? 1 : 0);
        stream.addProperty("chroma_location", "left");
        Matcher pixels = PIXELS.matcher(details);
        if (pixels.find()) {
            stream.addProperty("pix_fmt", pixels.group(1));
            stream.addProperty("width", pixels.group(2));
            stream.addProperty("height", pixels.group(3));
        }
        while (streams.size() <= index) {
            streams.add(new JsonObject());
        }
        streams.set(index, stream);
    }
}
