package io.dotclock.formats.internal.ffmpeg;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.clip.Flicks;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads ffmpeg's messages for what its frames cannot carry: the input's streams, each frame's format, and whether a connection
 * broke. Its threads can write into each other's lines, so a frame that is not described is taken to be like the last.
 */
final class FrameLog implements Ffmpeg.Log {
    /** The names of two {@code showinfo} filters: before frames are brought to a steady rate, and last of all. */
    static final String UNTIMED = "untimed";

    static final String FINAL = "final";

    private static final Pattern CLOCK =
            Pattern.compile("config in time_base: (\\d{1,10})/(\\d{1,10}), frame_rate: (\\d{1,10})/(\\d{1,10})\\b");

    private static final Pattern FORMAT =
            Pattern.compile(" fmt:(\\w+) .*sar:(\\d{1,10})/(\\d{1,10}) s:(\\d{1,9})x(\\d{1,9}) i:([PTB])");
    private static final Pattern COLOURS =
            Pattern.compile("color_range:(\\w+) color_space:(\\S+) color_primaries:(\\S+) color_trc:(\\S+)$");

    /** ffmpeg takes most of these for the end of the input, and exits with 0. */
    private static final Pattern BREAK = Pattern.compile(
            "^\\[(https?|tcp|tls|udp|rtp|rtmp\\w*|srt) @ \\w+] \\[error] |\\[error] .*(Input/output error|I/O error|Connection (reset|timed out|refused))|Failed to (open segment|reload playlist)");

    /** Where the server has stated no length, ffmpeg expects 2⁶⁴ bytes. */
    private static final Pattern STATED_LENGTH = Pattern.compile("ends prematurely at \\d+, should be \\d{1,18}$");

    private static final long TOLERANCE_FLICKS = Flicks.PER_SECOND / 10_000;

    /** A frame may have been moved to a steady rate, and its header has not. */
    private static final long SHAPE_TOLERANCE_FLICKS = Flicks.PER_SECOND / 100;

    private static final long PATIENCE_NANOS = 2_000_000_000;

    private record Entry(long flicks, FrameTags tags) {}

    private final StreamDump dump = new StreamDump();
    private final HeaderShapes shapes = new HeaderShapes();
    private final Deque<Entry> entries = new ArrayDeque<>();
    private final Deque<Long> untimedFlicks = new ArrayDeque<>();
    private Ratio untimedTickRateHz = Ratio.of(1);
    private Ratio tickRateHz = Ratio.of(1);
    private @Nullable Ratio rateHz;
    private FrameTags.ColourTags colours = FrameTags.ColourTags.UNKNOWN;

    /** A frame whose colours are on the next line. */
    private @Nullable Entry unfinished;

    private @Nullable FrameTags last;
    private @Nullable FrameTags described;
    private String description = "";
    private String colourLine = "";
    private @Nullable String breakage;
    private boolean lengthStated;
    private boolean dumped;
    private boolean ended;

    static String filter(String name) {
        return "showinfo@" + name + "=checksum=0";
    }

    @Override
    public synchronized void line(String line) {
        if (line.startsWith("[showinfo@" + FINAL)) {
            describe(line);
        } else if (line.startsWith("[showinfo@" + UNTIMED)) {
            noteUntimed(line);
        } else if (HeaderShapes.owns(line)) {
            shapes.line(line);
        } else if (!Ffmpeg.isAccount(line) && BREAK.matcher(line).find()) {
            breakage = Objects.requireNonNullElse(breakage, Ffmpeg.messageOf(line));
            lengthStated |= STATED_LENGTH.matcher(line).find();
        } else if (!dumped) {
            dumped = line.matches("\\[info] (Stream mapping:|Output #0).*");
            dump.line(line.replaceFirst("^\\[info] ", ""));
        }
        notifyAll();
    }

    @Override
    public boolean excuses(String line) {
        return HeaderShapes.owns(line);
    }

    @Override
    public synchronized void ended() {
        ended = true;
        notifyAll();
    }

    /** Waits until ffmpeg has opened its input, or has ended. Empty if it could not open it. */
    synchronized Optional<Facts> awaitInput() throws IOException {
        while (!dumped && !ended) {
            waitUpTo(PATIENCE_NANOS);
        }
        return dump.hasBegun() ? Optional.of(dump.facts()) : Optional.empty();
    }

    /** For when ffmpeg has ended, and its last messages may still be on their way. */
    synchronized void awaitEnd() throws IOException {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!ended && deadline - System.nanoTime() > 0) {
            waitUpTo(deadline - System.nanoTime());
        }
    }

    /** For a frame that has arrived. Null if ffmpeg has described neither it nor any before it. */
    synchronized @Nullable FrameTags tagsAt(long flicks) throws IOException {
        FrameTags shown = shownAt(flicks);
        return shown == null ? null : shapes.corrected(shown, flicks + SHAPE_TOLERANCE_FLICKS);
    }

    /** How far a frame was moved to bring it to a steady rate. Empty if it only fills a gap. */
    synchronized OptionalLong shiftAt(long flicks, long frameFlicks) {
        OptionalLong shift = OptionalLong.empty();
        while (!untimedFlicks.isEmpty() && untimedFlicks.element() < flicks + frameFlicks / 2) {
            long moved = flicks - untimedFlicks.remove();
            shift = moved <= frameFlicks / 2 ? OptionalLong.of(moved) : shift;
        }
        return shift;
    }

    /** What ffmpeg said when its connection failed, if it did. */
    synchronized Optional<String> breakage() {
        return Optional.ofNullable(breakage);
    }

    /** Whether that connection was to bring a known number of bytes. */
    synchronized boolean wasLengthStated() {
        return lengthStated;
    }

    private @Nullable FrameTags shownAt(long flicks) throws IOException {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (true) {
            Entry next = entries.peek();
            if (next == null && !ended && deadline - System.nanoTime() > 0) {
                waitUpTo(deadline - System.nanoTime());
            } else if (next == null || (next.flicks > flicks + TOLERANCE_FLICKS && last != null)) {
                return last;
            } else {
                last = entries.remove().tags;
                if (next.flicks >= flicks - TOLERANCE_FLICKS) {
                    return last;
                }
            }
        }
    }

    private void noteUntimed(String line) {
        OptionalLong pts = ptsIn(line);
        if (pts.isPresent()) {
            untimedFlicks.add(Flicks.of(pts.getAsLong(), untimedTickRateHz));
        } else if (line.contains("config in")) {
            Matcher parts = CLOCK.matcher(line);
            untimedTickRateHz = parts.find()
                    ? Objects.requireNonNullElse(ratio(parts, 2, 1), untimedTickRateHz)
                    : untimedTickRateHz;
        }
    }

    /** Most lines say what the one before said, and are not taken apart again. */
    private void describe(String line) {
        OptionalLong pts = ptsIn(line);
        if (pts.isPresent()) {
            finish();
            FrameTags tags = tagsIn(line);
            unfinished = tags == null ? null : new Entry(Flicks.of(pts.getAsLong(), tickRateHz), tags);
        } else if (line.contains("color_range:")) {
            Matcher parts = COLOURS.matcher(line);
            if (!line.equals(colourLine) && parts.find()) {
                colours = new FrameTags.ColourTags(parts.group(1), parts.group(2), parts.group(3), parts.group(4));
                colourLine = line;
            }
            finish();
        } else if (line.contains("config in")) {
            Matcher parts = CLOCK.matcher(line);
            if (parts.find()) {
                tickRateHz = Objects.requireNonNullElse(ratio(parts, 2, 1), tickRateHz);
                rateHz = ratio(parts, 3, 4);
                described = null;
            }
        }
    }

    private @Nullable FrameTags tagsIn(String line) {
        if (described != null && line.contains(description)) {
            return described;
        }
        Matcher parts = FORMAT.matcher(line);
        if (!parts.find()) {
            return null;
        }
        description = parts.group();
        described = new FrameTags(
                        parts.group(1),
                        1,
                        Integer.parseInt(parts.group(4)),
                        Integer.parseInt(parts.group(5)),
                        parts.group(6),
                        rateHz,
                        colours)
                .withPixelAspect(Objects.requireNonNullElse(ratio(parts, 2, 3), Ratio.of(1))
                        .toDouble());
        return described;
    }

    private static OptionalLong ptsIn(String line) {
        int from = line.indexOf(" pts:");
        int to = line.indexOf(" pts_time:");
        try {
            return from < 0 || to <= from
                    ? OptionalLong.empty()
                    : OptionalLong.of(Long.parseLong(
                            line.substring(from + " pts:".length(), to).strip()));
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }

    private void finish() {
        if (unfinished != null) {
            entries.add(new Entry(unfinished.flicks, unfinished.tags.with(colours)));
            unfinished = null;
        }
    }

    /** Null where ffmpeg has put a zero for what it does not know. */
    private static @Nullable Ratio ratio(Matcher parts, int numerator, int denominator) {
        long above = Long.parseLong(parts.group(numerator));
        long below = Long.parseLong(parts.group(denominator));
        return above == 0 || below == 0 ? null : new Ratio(above, below);
    }

    @SuppressWarnings("WaitNotInLoop") // the callers loop
    private void waitUpTo(long nanos) throws IOException {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
