package io.dotclock.formats.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.dotclock.formats.internal.Ffmpeg;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fuzzers' way to what is read on either side of ffmpeg, with no ffmpeg running. */
public final class LogReading {
    private static final String ANSWER = """
            {"format": {"format_name": ?, "duration": ?, "tags": {"major_brand": ?}}, "streams": [
            {"codec_type": "video", "codec_name": ?, "width": ?, "height": ?, "pix_fmt": ?, "r_frame_rate": ?, "avg_frame_rate": ?, "field_order": ?},
            {"codec_type": "audio", "channels": ?, "start_time": ?, "tags": {"language": ?, "title": ?}}]}
            """;

    private LogReading() {}

    /** Its messages repeat an input's name and tags, so the input has a say in them. */
    public static void read(Path file) throws IOException {
        FfmpegInput input = FfmpegInput.ofPipe("pipe", null);
        FrameLog log = new FrameLog();
        new String(Files.readAllBytes(file), UTF_8).lines().forEach(line -> {
            input.tidy(Ffmpeg.messageOf(line));
            log.line(line);
        });
        log.ended();
        log.tagsAt(0);
        log.shiftAt(0, 1000);
        log.awaitInput().ifPresent(facts -> use(facts, input));
    }

    /** The form of ffprobe's answer is ffprobe's own, so each line here is the value of one entry. */
    public static void readAnswer(Path file) throws IOException {
        Iterator<String> values = Stream.concat(
                        new String(Files.readAllBytes(file), UTF_8).lines(), Stream.generate(() -> ""))
                .iterator();
        String json = Pattern.compile("\\?")
                .matcher(ANSWER)
                .replaceAll(entry -> Matcher.quoteReplacement(new JsonPrimitive(values.next()).toString()));
        use(new Facts(JsonParser.parseString(json).getAsJsonObject()), FfmpegInput.ofPipe("pipe", null));
    }

    private static void use(Facts facts, FfmpegInput input) {
        Probe probe = new Probe(facts, input, Optional.empty());
        probe.seconds();
        probe.steadyRateHz();
        probe.leadSeconds(0);
        probe.isTransparent();
        probe.matrix("", 720, 576);
        SoundTracks.main(probe.soundTracks);
        SoundTracks.named(probe.soundTracks, "German");
    }

    public static void sniff(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            PipedInput.hasIndexLast(in);
        }
    }
}
