package io.dotclock.formats.internal.subtitle;

import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Languages;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.Tokens;
import io.dotclock.signal.BadInputException;
import io.dotclock.vbi.internal.subtitle.Subtitle;
import io.dotclock.vbi.internal.subtitle.SubtitleMedium;
import io.dotclock.vbi.internal.subtitle.SubtitleTrack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a subtitle file of any kind, which its first line tells, and finds the one that lies beside a video. */
public final class SubtitleFiles {
    private static final int MAX_BYTES = 20_000_000;
    private static final int MAX_REMARKS = 5;

    private static final List<String> SUFFIXES = List.of(".srt", ".vtt", ".scc");

    private SubtitleFiles() {}

    public static SubtitleTrack read(Path path, SubtitleMedium medium, Consumer<String> remarks) {
        SubtitleTrack track = new SubtitleTrack(medium);
        List<Subtitle> cues = new ArrayList<>();
        List<SubtitleTrack.Pair> pairs = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        try (TextFile file = TextFile.ofAnyCoding(path.toString(), TextFile.readBytes(path, MAX_BYTES))) {
            if (Scc.isHeading(Objects.requireNonNullElse(file.peekLine(), ""))
                    || FileNames.suffix(path).equals(".scc")) {
                Scc.read(file, false, pairs::add, remarks);
            } else {
                Cues.read(file, cues::add, faults::add);
            }
        }
        if (cues.isEmpty() && pairs.isEmpty()) {
            throw new BadInputException(
                    faults.isEmpty() ? path + " holds no subtitles in SRT, WebVTT or SCC" : faults.get(0));
        }
        faults.stream().limit(MAX_REMARKS).forEach(remarks);
        if (faults.size() > MAX_REMARKS) {
            remarks.accept(path + ": so are " + (faults.size() - MAX_REMARKS) + " more");
        }
        pairs.forEach(track::add);
        cues.stream().sorted(Comparator.comparingLong(Subtitle::startMs)).forEach(track::add);
        track.finish().ifPresent(loss -> remarks.accept(path + ": " + loss));
        return track;
    }

    /** {@code NAME.srt}, {@code NAME.en.srt} and the like. With no language, the plain name goes first and then English. */
    public static Optional<Path> beside(Path video, @Nullable String language) {
        String stem = String.valueOf(FileNames.withEnding(video, "").getFileName());
        try (Stream<Path> siblings = Files.list(video.resolveSibling("."))) {
            return siblings.map(path -> String.valueOf(path.getFileName()))
                    .filter(name -> name.startsWith(stem + ".") && SUFFIXES.contains(FileNames.suffix(Path.of(name))))
                    .filter(name -> language == null
                            || tags(name, stem).stream().anyMatch(tag -> Languages.same(tag, language)))
                    .min(Comparator.<String, Boolean>comparing(
                                    name -> tags(name, stem).contains("forced"))
                            .thenComparing(name -> !tags(name, stem).isEmpty())
                            .thenComparing(
                                    name -> tags(name, stem).stream().noneMatch(tag -> Languages.same(tag, "en")))
                            .thenComparing(Comparator.naturalOrder()))
                    .map(video::resolveSibling);
        } catch (IOException | UncheckedIOException unlisted) {
            return Optional.empty();
        }
    }

    private static List<String> tags(String name, String stem) {
        return Tokens.split(name.substring(stem.length(), name.lastIndexOf('.'))
                .replace('.', ' ')
                .toLowerCase(Locale.ROOT));
    }
}
