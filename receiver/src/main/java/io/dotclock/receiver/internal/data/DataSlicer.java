package io.dotclock.receiver.internal.data;

import io.dotclock.receiver.internal.LineSink;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.vbi.internal.LaserDiscCode;
import io.dotclock.vbi.internal.ScreenShape;
import io.dotclock.vbi.internal.Vitc;
import io.dotclock.vbi.internal.Waveform;
import io.dotclock.vbi.internal.teletext.Packets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for some services on the lines where they may be, and hands what it reads to the methods that a subclass overrides. */
public abstract class DataSlicer implements LineSink {
    private static final int FIRST_LINE = 6;

    /** The slicers for one signal. */
    private record Tuned(DetectedFormat detected, TeletextSlicer teletext, ElementSlicer elements) {}

    private final Set<Waveform> wanted;
    private final byte[] packet = new byte[Packets.BYTES];
    private @Nullable Tuned tuned;
    private long linesGone = -1;

    protected DataSlicer(Waveform... wanted) {
        this.wanted = Set.of(wanted);
    }

    /** The packet is valid only during the call, as is what the slicer can tell of its eye. */
    protected void teletext(Line line, byte[] bytes, TeletextSlicer slicer) {}

    /** The two bytes, with their parity and with the first higher. */
    protected void captions(Line line, int pair) {}

    protected void shape(Line line, ScreenShape shape) {}

    protected void timecode(Line line, Timecode timecode) {}

    protected void laserDisc(Line line, LaserDiscCode code) {}

    /** 625 or 525, or 0 before any video has been found. */
    protected final int linesPerFrame() {
        return tuned == null
                ? 0
                : StandardParameters.of(tuned.detected.standard()).lines();
    }

    /** Whether the recording's metadata calls its picture 16:9. */
    protected final boolean isCalledWidescreen() {
        return tuned != null && tuned.detected.origin().widescreen();
    }

    /** Since video was found, by its lines, as a decoded video's time is. */
    protected final long nowMs() {
        return tuned == null
                ? 0
                : (long) (1000.0
                        * linesGone
                        / tuned.detected.standard().lineRateHz().toDouble());
    }

    @Override
    public final void tune(DetectedFormat detected, long firstSample) {
        tuned = new Tuned(detected, new TeletextSlicer(detected), new ElementSlicer(detected));
    }

    @Override
    public final void line(Line line, ColourReference colour) {
        linesGone++;
        int number = line.frame.dataLine(line.number);
        if (!line.locked
                || line.length < line.periodSamples / 2
                || number < FIRST_LINE
                || number > 23
                || line.pulse != Pulse.SYNC) {
            return;
        }
        Tuned slicers = Objects.requireNonNull(tuned);
        if (isWanted(Waveform.TELETEXT, number) && slicers.teletext.slice(line, packet)) {
            teletext(line, packet, slicers.teletext);
            return;
        }
        List<Waveform> slow = wanted.stream()
                .filter(each -> each != Waveform.TELETEXT && isWanted(each, number))
                .toList();
        if (!slow.isEmpty()) {
            slicers.elements.load(line);
        }
        slow.forEach(waveform -> slicers.elements.slice(waveform).ifPresent(levels -> read(waveform, line, levels)));
    }

    private boolean isWanted(Waveform waveform, int number) {
        boolean is625 = linesPerFrame() == 625;
        return wanted.contains(waveform)
                && switch (waveform) {
                    case TELETEXT -> is625 && number < 23;
                    case CAPTIONS -> number == (is625 ? 22 : 21);
                    case WSS -> is625 && number == 23;
                    case VIDEO_ID -> !is625 && number == 20;
                    case VITC -> number < (is625 ? 23 : 21);
                    case LASERDISC -> number >= 16 && number <= 18;
                };
    }

    private void read(Waveform waveform, Line line, double[] levels) {
        byte[] elements = new byte[levels.length];
        IntStream.range(0, levels.length).forEach(i -> elements[i] = (byte) (levels[i] > 0 ? 1 : 0));
        int data = waveform.fixed.length();
        switch (waveform) {
            case CAPTIONS ->
                captions(
                        line,
                        IntStream.range(0, 16)
                                .map(bit ->
                                        levels[data + 2 * bit] + levels[data + 2 * bit + 1] > 0 ? 1 << (bit ^ 8) : 0)
                                .sum());
            case WSS -> ScreenShape.ofWss(elements).ifPresent(shape -> shape(line, shape));
            case VIDEO_ID -> ScreenShape.ofVideoId(elements).ifPresent(shape -> shape(line, shape));
            case VITC -> Vitc.decode(elements, linesPerFrame()).ifPresent(timecode -> timecode(line, timecode));
            case LASERDISC -> LaserDiscCode.of(elements, linesPerFrame()).ifPresent(code -> laserDisc(line, code));
            case TELETEXT -> throw new IllegalArgumentException("teletext has a slicer of its own");
        }
    }
}
