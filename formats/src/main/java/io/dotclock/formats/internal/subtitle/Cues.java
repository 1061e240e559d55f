package io.dotclock.formats.internal.subtitle;

import io.dotclock.formats.internal.TextFile;
import io.dotclock.vbi.internal.subtitle.Subtitle;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SRT and WebVTT, which differ in little that matters here. */
public final class Cues {
    private static final String TIME = "(-?)(?:(\\d{1,3}):)?(\\d{1,2}):(\\d{1,2})(?:[,.:](\\d{1,6}))?";
    private static final Pattern TIMES = Pattern.compile("\\s*" + TIME + "\\s*--?\\s?>\\s*" + TIME + "(\\s.*)?");
    private static final Pattern AT_TOP = Pattern.compile(".*\\bline:(\\d|[0-4]?\\d(\\.\\d+)?%)([, \\t].*)?");
    private static final Pattern BROKEN_TIMES = Pattern.compile("\\s*-?\\d+:\\d.*-->.*");
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<![^\n])[ \\t]*\\d+[ \\t]*\n\\z");
    private static final int MAX_CUE_LENGTH = 10_000;

    private Cues() {}

    /** Gives each cue when the next starts. One whose times make no sense is left out, with a remark. */
    public static void read(TextFile file, Consumer<Subtitle> cues, Consumer<String> remarks) {
        boolean webVtt = Objects.requireNonNullElse(file.peekLine(), "").strip().startsWith("WEBVTT");
        Matcher times = null;
        StringBuilder text = new StringBuilder();
        for (String line = ""; line != null; ) {
            line = file.readLine();
            boolean starts = line != null
                    && (TIMES.matcher(line).matches()
                            || BROKEN_TIMES.matcher(line).matches());
            if (line != null && !starts && !(webVtt && line.isEmpty())) {
                text.append(times == null ? "" : line + "\n");
                if (text.length() > MAX_CUE_LENGTH) {
                    throw file.error("the subtitle is longer than " + MAX_CUE_LENGTH + " characters");
                }
                continue;
            }
            if (times != null) {
                // The next cue's number is the line before its times.
                String own = starts && !webVtt ? LAST_NUMBER.matcher(text).replaceFirst("") : text.toString();
                Optional.of(CueText.parse(
                                ms(times, 0),
                                ms(times, 5),
                                own,
                                AT_TOP.matcher(times.group()).matches()))
                        .filter(cue -> !cue.rows().isEmpty())
                        .ifPresent(cues);
            }
            text.setLength(0);
            times = starts ? TIMES.matcher(line) : null;
            if (times != null && (!times.matches() || ms(times, 5) < ms(times, 0))) {
                remarks.accept(file.error(TextFile.quote(Objects.requireNonNull(line))
                                + " is no start and end; that subtitle is left out")
                        .getMessage());
                times = null;
            }
        }
    }

    /** One cue of an SRT file, whose numbers start at 1. */
    public static String format(long number, Subtitle subtitle) {
        return number + "\n" + time(subtitle.startMs()) + " --> " + time(subtitle.endMs()) + "\n"
                + CueText.format(subtitle) + "\n\n";
    }

    /** A time before zero, as shifting a file can leave, is zero. */
    private static long ms(Matcher times, int before) {
        long minutes = 60 * Long.parseLong(Objects.requireNonNullElse(times.group(before + 2), "0"))
                + Long.parseLong(times.group(before + 3));
        long fraction =
                Long.parseLong((Objects.requireNonNullElse(times.group(before + 5), "") + "000").substring(0, 3));
        return times.group(before + 1).isEmpty()
                ? 1000 * (60 * minutes + Long.parseLong(times.group(before + 4))) + fraction
                : 0;
    }

    private static String time(long ms) {
        return String.format(
                Locale.ROOT, "%02d:%02d:%02d,%03d", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60, ms % 1000);
    }
}
