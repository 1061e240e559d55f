package io.dotclock.playout;

import io.dotclock.engine.internal.vbi.DataPlan;
import io.dotclock.playout.internal.player.DataFeeds;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Timecode;
import io.dotclock.vbi.WideScreen;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The data that a run puts in the vertical interval. By default there is none. */
public final class DataServices {
    private final List<String> teletext = new ArrayList<>();
    private @Nullable Set<Integer> teletextLines;
    private @Nullable ZonedDateTime clockStart;
    private @Nullable Path subtitleFile;
    private boolean subtitlesOfInput;
    private @Nullable String subtitleTrack;
    private boolean openSubtitles;
    private @Nullable WideScreen wideScreen;

    @Nullable
    Timecode timecode;

    private DataServices() {}

    public static DataServices none() {
        return new DataServices();
    }

    /**
     * Adds pages: a {@code .tti} or a text file, a folder of them, or a teletext editor's URL. Files that change are read again.
     * Or else gives a whole service as packets: a {@code .t42} file, a pipe, or {@code -}.
     */
    public DataServices teletext(String input) {
        teletext.add(input);
        return this;
    }

    /** Lines from 6 to 22, which stand for their twins in the second field too. By default all from 7 that are free. */
    public DataServices teletextLines(Set<Integer> lines) {
        if (lines.isEmpty()
                || lines.stream()
                        .anyMatch(line -> line < DataPlan.FIRST_TELETEXT_LINE || line > DataPlan.LAST_TELETEXT_LINE)) {
            throw new BadInputException(Setting.TELETEXT_LINES.mention() + " can be from 6 to 22");
        }
        teletextLines = Set.copyOf(lines);
        return this;
    }

    /** The time of the first sample, for teletext's clock. By default that at which the run is opened. */
    public DataServices clockStart(ZonedDateTime start) {
        clockStart = start;
        return this;
    }

    /** SRT, WebVTT or SCC, for line 21 or for teletext's page 888. Their times are those of a lone video, or else the signal's. */
    public DataServices subtitles(Path file) {
        subtitleFile = file;
        subtitlesOfInput = false;
        return this;
    }

    /** Those beside each video or within it. {@code track} is a language or a number from 1, or null for the main ones. */
    public DataServices subtitlesOfInput(@Nullable String track) {
        subtitleFile = null;
        subtitlesOfInput = true;
        subtitleTrack = track;
        return this;
    }

    /** Draws the subtitles into the picture instead. */
    public DataServices openSubtitles(boolean open) {
        openSubtitles = open;
        return this;
    }

    public DataServices wideScreen(WideScreen shape) {
        wideScreen = shape;
        return this;
    }

    /** VITC from this label on, which a caption's {@code {timecode}} then follows. */
    public DataServices timecode(Timecode start) {
        timecode = start;
        return this;
    }

    boolean isEmpty() {
        return teletext.isEmpty()
                && subtitleFile == null
                && !subtitlesOfInput
                && wideScreen == null
                && timecode == null;
    }

    DataFeeds.Wishes wishes() {
        return new DataFeeds.Wishes(
                List.copyOf(teletext),
                teletextLines,
                clockStart,
                subtitleFile,
                subtitlesOfInput,
                subtitleTrack,
                openSubtitles,
                wideScreen,
                timecode);
    }
}
