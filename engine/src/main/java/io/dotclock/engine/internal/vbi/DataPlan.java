package io.dotclock.engine.internal.vbi;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.internal.encode.Insert;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.signal.internal.SecamLine;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.text.TimecodeCounter;
import io.dotclock.vbi.WideScreen;
import io.dotclock.vbi.internal.ScreenShape;
import io.dotclock.vbi.internal.Waveform;
import io.dotclock.vbi.internal.caption.CaptionSender;
import io.dotclock.vbi.internal.subtitle.SubtitleCursor;
import io.dotclock.vbi.internal.subtitle.SubtitleMedium;
import io.dotclock.vbi.internal.teletext.Inserter;
import io.dotclock.vbi.internal.teletext.PacketSource;
import io.dotclock.vbi.internal.teletext.ServiceClock;
import io.dotclock.vbi.internal.teletext.SubtitlePages;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data services that a generator has been asked for, and the lines that each gets. */
public final class DataPlan {
    public static final int FIRST_TELETEXT_LINE = 6;
    public static final int LAST_TELETEXT_LINE = 22;

    /** Makes the service, given the lines that it has in a field. */
    public @Nullable IntFunction<PacketSource> teletext;

    /** Some decoders miss line 6, so by default it is left out. */
    public Set<Integer> teletextLines = IntStream.rangeClosed(FIRST_TELETEXT_LINE + 1, LAST_TELETEXT_LINE)
            .boxed()
            .collect(Collectors.toSet());

    public @Nullable ServiceClock clock;
    public @Nullable SubtitleCursor subtitles;
    public boolean openSubtitles;
    public @Nullable WideScreen wideScreen;
    public @Nullable Timecode timecode;

    /** SECAM's encoder makes its field identification, but here it takes its lines. */
    public boolean secamIdent;

    public static SubtitleMedium mediumOf(Standard standard, boolean open) {
        return open
                ? SubtitleMedium.PICTURE
                : StandardParameters.of(standard).lines() == 625 ? SubtitleMedium.TELETEXT : SubtitleMedium.LINE_21;
    }

    /** Refuses what a signal cannot carry. */
    public void check(Standard standard, Ratio rateHz) {
        boolean is625 = StandardParameters.of(standard).lines() == 625;
        if (teletext != null && !is625) {
            throw new BadInputException("teletext needs 625 lines, and " + standard + " has 525");
        }
        Stream.of(
                        teletext != null ? Waveform.TELETEXT : null,
                        subtitles == null || openSubtitles ? null : is625 ? Waveform.TELETEXT : Waveform.CAPTIONS,
                        wideScreen == null ? null : is625 ? Waveform.WSS : Waveform.VIDEO_ID,
                        timecode == null ? null : Waveform.VITC)
                .filter(Objects::nonNull)
                .forEach(waveform -> waveform.requireRate(rateHz));
    }

    /** Those of {@link #teletextLines} that the test lines, the time code and field identification leave free. */
    public Set<Integer> freeTeletextLines(StandardParameters spec, LineMap frame, boolean testLines) {
        Set<Integer> free = new TreeSet<>(teletextLines);
        free.removeAll(testLinesOf(spec, frame, testLines));
        free.removeIf(line -> secamIdent && SecamLine.isIdentLine(line));
        free.removeAll(timecode == null ? Set.of() : timecodeLines(spec, frame, testLines));
        return free;
    }

    /** {@code wide} tells whether the picture is anamorphic just now, and is null to leave the signalling as it comes. */
    public List<LineStage> stages(
            SignalInfo info, LineMap frame, boolean testLines, @Nullable BooleanSupplier wide, Insert insert) {
        StandardParameters spec = StandardParameters.of(info.standard());
        SubtitleMedium medium = subtitles == null ? null : mediumOf(info.standard(), openSubtitles);
        VerticalInterval interval = new VerticalInterval();
        List<LineStage> stages = interval.stages;
        if (subtitles != null) {
            SubtitleCursor cursor = subtitles;
            double fieldMs = 1000 / spec.fieldRateHz(frame).toDouble();
            stages.add(line -> cursor.moveTo(line.field, (long) (line.field * fieldMs)));
            if (medium == SubtitleMedium.LINE_21) {
                stages.add(new CaptionStage(new CaptionSender(cursor), info));
            }
        }
        if (teletext != null || medium == SubtitleMedium.TELETEXT) {
            stages.add(teletextStage(freeTeletextLines(spec, frame, testLines), interval::linesGone, info));
        }
        if (wide != null) {
            stages.add(new ShapeStage(
                    wide,
                    medium == null ? 0 : openSubtitles ? ScreenShape.OPEN_SUBTITLES : ScreenShape.TELETEXT_SUBTITLES,
                    info));
        }
        if (timecode != null) {
            stages.add(new TimecodeStage(
                    new TimecodeCounter(timecode, info.standard()), timecodeLines(spec, frame, testLines), info));
        }
        return subtitles != null && openSubtitles
                ? List.of(interval, new OpenSubtitleStage(subtitles, insert, info))
                : stages.isEmpty() ? List.of() : List.of(interval);
    }

    private LineStage teletextStage(Set<Integer> lines, LongSupplier linesGone, SignalInfo info) {
        if (lines.isEmpty()) {
            throw new BadInputException(
                    "the other signals in the vertical interval leave teletext none of its lines; choose others with "
                            + Setting.TELETEXT_LINES.mention());
        }
        return new TeletextStage(
                new Inserter(
                        teletext == null ? (into, line) -> false : teletext.apply(lines.size()),
                        subtitles == null || openSubtitles
                                ? null
                                : new SubtitlePages(subtitles, Objects.requireNonNull(clock), lines.size())),
                lines,
                linesGone,
                info);
    }

    private static Set<Integer> testLinesOf(StandardParameters spec, LineMap frame, boolean testLines) {
        return !testLines
                ? Set.of()
                : TestLines.of(spec, frame).keySet().stream()
                        .map(frame::dataLine)
                        .collect(Collectors.toSet());
    }

    /** The usual pair, unless a progressive frame's test lines lie there. */
    private static Set<Integer> timecodeLines(StandardParameters spec, LineMap frame, boolean testLines) {
        return spec.lines() == 525
                ? Set.of(14, 16)
                : Set.of(testLinesOf(spec, frame, testLines).contains(19) ? 16 : 19, 21);
    }
}
