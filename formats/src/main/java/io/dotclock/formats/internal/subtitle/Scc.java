package io.dotclock.formats.internal.subtitle;

import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.Tokens;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.internal.text.TimecodeCounter;
import io.dotclock.vbi.internal.subtitle.SubtitleTrack;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Scenarist's closed captions: line 21's own bytes, a pair to a frame from each time code on. */
public final class Scc {
    public static final String HEADING = "Scenarist_SCC V1.0";
    public static final double FRAME_MS = 1001 / 30.0;

    private static final Pattern LINE = Pattern.compile("\\s*(\\d\\d):([0-5]\\d):([0-5]\\d)([:;.,])([0-3]\\d)(\\s.*)?");

    /** A programme that starts on the hour may load its first caption before that. */
    private static final int PRE_ROLL_MINUTE = 58;

    private Scc() {}

    static boolean isHeading(String line) {
        return line.strip().toLowerCase(Locale.ROOT).startsWith("scenarist_scc");
    }

    /** {@code inRealTime} is for ffmpeg's own, whose labels are the clock's time with 33 ms to a frame. */
    public static void read(
            TextFile file, boolean inRealTime, Consumer<SubtitleTrack.Pair> pairs, Consumer<String> remarks) {
        Timecode start = inRealTime ? Timecode.ZERO : null;
        for (String line = file.readLine(); line != null; line = file.readLine()) {
            Matcher parts = LINE.matcher(line);
            if (line.isBlank() || isHeading(line)) {
                continue;
            } else if (!parts.matches()) {
                throw file.error(TextFile.quote(line) + " does not start with a time code");
            }
            Timecode second = new Timecode(
                    Integer.parseInt(parts.group(1)) % 24,
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)),
                    0,
                    !inRealTime && !parts.group(4).equals(":"));
            if (start == null) {
                start = new Timecode(
                        second.minutes() >= PRE_ROLL_MINUTE ? Math.min(23, second.hours() + 1) : second.hours(),
                        0,
                        0,
                        0,
                        second.dropFrame());
                if (start.hours() > 0) {
                    remarks.accept(file.name() + ": the programme is taken to start at " + start);
                }
            }
            double ms = (inRealTime ? 1000 / 30.0 : FRAME_MS) * (second.frameNumber(30) - start.frameNumber(30))
                    + FRAME_MS * Integer.parseInt(parts.group(5));
            for (String word : Tokens.split(Objects.requireNonNullElse(parts.group(6), ""))) {
                if (!word.matches("\\p{XDigit}{4}")) {
                    throw file.error(TextFile.quote(word) + " is not two bytes in hex");
                }
                pairs.accept(new SubtitleTrack.Pair(Math.max(0, Math.round(ms)), Integer.parseInt(word, 16)));
                ms += FRAME_MS;
            }
        }
    }

    /** What starts a line, at a frame from zero. */
    public static String startOfLine(long frame) {
        TimecodeCounter counter = new TimecodeCounter(new Timecode(0, 0, 0, 0, true), Standard.NTSC);
        return IntStream.range(0, 11)
                .mapToObj(index -> String.valueOf(counter.character(2 * frame, index)))
                .collect(Collectors.joining("", "\n\n", "\t"));
    }
}
