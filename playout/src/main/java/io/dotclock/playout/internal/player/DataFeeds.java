package io.dotclock.playout.internal.player;

import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.vbi.DataPlan;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.subtitle.SubtitleFiles;
import io.dotclock.formats.internal.teletext.PageFiles;
import io.dotclock.formats.internal.teletext.T42Feed;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.vbi.WideScreen;
import io.dotclock.vbi.internal.subtitle.SubtitleCursor;
import io.dotclock.vbi.internal.subtitle.SubtitleFeed;
import io.dotclock.vbi.internal.subtitle.SubtitleMedium;
import io.dotclock.vbi.internal.subtitle.SubtitleTrack;
import io.dotclock.vbi.internal.teletext.Magazines;
import io.dotclock.vbi.internal.teletext.ServiceClock;
import java.io.Closeable;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The teletext and the subtitles of one run, opened. */
public final class DataFeeds implements Closeable {
    /** As {@code DataServices} has them. */
    public record Wishes(
            List<String> teletext,
            @Nullable Set<Integer> teletextLines,
            @Nullable ZonedDateTime clockStart,
            @Nullable Path subtitleFile,
            boolean subtitlesOfInput,
            @Nullable String subtitleTrack,
            boolean openSubtitles,
            @Nullable WideScreen wideScreen,
            @Nullable Timecode timecode) {}

    private final Wishes wishes;
    private final SubtitleMedium medium;
    private final Notices notices;
    private final @Nullable SubtitleTrack track;
    private final @Nullable PageFiles pages;
    private final @Nullable T42Feed packets;
    private @Nullable SubtitleCursor cursor;

    public DataFeeds(Wishes wishes, Standard standard, Patience patience, Notices notices) {
        this.wishes = wishes;
        this.notices = notices;
        medium = DataPlan.mediumOf(standard, wishes.openSubtitles);
        track = wishes.subtitleFile == null
                ? null
                : SubtitleFiles.read(wishes.subtitleFile, medium, remark -> notices.say(Notice.Kind.ALTERED, remark));
        boolean stream = wishes.teletext.stream().anyMatch(T42Feed::isNamedBy);
        if (stream && wishes.teletext.size() > 1) {
            throw new BadInputException("a .t42 stream is a whole teletext service, and takes no other pages");
        }
        pages = stream || wishes.teletext.isEmpty() ? null : new PageFiles(wishes.teletext, notices);
        packets = stream
                ? new T42Feed(Path.of(wishes.teletext.get(0)), () -> !patience.live && !patience.isStopped(), notices)
                : null;
    }

    /** What each item of a playlist is asked for, if anything. */
    public ClipOptions.@Nullable SubtitleChoice subtitleChoice() {
        return wishes.subtitlesOfInput ? new ClipOptions.SubtitleChoice(medium, wishes.subtitleTrack) : null;
    }

    public List<Path> files() {
        return Stream.concat(
                        Stream.ofNullable(wishes.subtitleFile),
                        pages != null
                                ? pages.files().stream()
                                : wishes.teletext.stream().map(Path::of))
                .toList();
    }

    /** {@code player} is null without one. A subtitle file follows it only if it has a lone video. */
    public void connect(GeneratorConfig generator, @Nullable Player player, boolean loneVideo) {
        DataPlan plan = generator.data;
        plan.wideScreen = wishes.wideScreen;
        plan.timecode = wishes.timecode;
        plan.openSubtitles = wishes.openSubtitles;
        if (wishes.subtitlesOfInput && player == null) {
            throw new BadInputException("only a video has subtitles of its own; name a file of them");
        }
        cursor = track != null
                ? new SubtitleCursor(new FileFeed(track, loneVideo ? player : null))
                : player != null && wishes.subtitlesOfInput ? new SubtitleCursor(player) : null;
        plan.subtitles = cursor;
        if (pages != null || packets != null || (cursor != null && medium == SubtitleMedium.TELETEXT)) {
            connectTeletext(generator);
        } else if (wishes.teletextLines != null) {
            notices.say(
                    Notice.Kind.ALTERED,
                    "ignoring " + Setting.TELETEXT_LINES.mention() + ", since there is no teletext");
        }
    }

    /** For the end of a run. */
    public void report() {
        Optional.ofNullable(cursor)
                .flatMap(SubtitleCursor::lateness)
                .ifPresent(text -> notices.say(Notice.Kind.LATE, text));
    }

    @Override
    public void close() {
        Optional.ofNullable(pages).ifPresent(PageFiles::close);
        Optional.ofNullable(packets).ifPresent(T42Feed::close);
    }

    private void connectTeletext(GeneratorConfig generator) {
        DataPlan plan = generator.data;
        ServiceClock clock = new ServiceClock(
                Objects.requireNonNullElseGet(wishes.clockStart, () -> ZonedDateTime.now(ZoneId.systemDefault())));
        plan.clock = clock;
        if (pages != null) {
            pages.startWatching();
            plan.teletext = lines -> new Magazines(pages, clock, lines);
        } else if (packets != null) {
            plan.teletext = lines -> packets;
        }
        if (wishes.teletextLines != null) {
            plan.teletextLines = wishes.teletextLines;
            Set<Integer> free = plan.freeTeletextLines(
                    StandardParameters.of(generator.standard), generator.frame(), generator.testLines);
            String taken = wishes.teletextLines.stream()
                    .filter(line -> !free.contains(line))
                    .sorted()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
            if (!taken.isEmpty() && !free.isEmpty()) {
                notices.say(Notice.Kind.ALTERED, "teletext gives way to other signals on these lines: " + taken);
            }
        }
    }

    private record FileFeed(SubtitleTrack track, @Nullable Player player) implements SubtitleFeed {
        @Override
        public long positionMs(long signalMs) {
            return player == null ? signalMs : player.positionMs(signalMs);
        }
    }
}
