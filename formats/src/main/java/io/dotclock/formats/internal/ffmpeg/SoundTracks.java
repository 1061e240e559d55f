package io.dotclock.formats.internal.ffmpeg;

import io.dotclock.formats.internal.Languages;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses among a file's sound tracks, which are counted from 0 as in ffmpeg's specifier {@code a:n}. */
final class SoundTracks {
    private static final Pattern ASIDE = Pattern.compile("(?is).*(descri|commentary|h[oö]rfilm|visually).*|AD");

    /** Broadcasters mark a description with a language that is none. */
    private static final Set<String> DESCRIPTION_LANGUAGES = Set.of("nar", "qad");

    private SoundTracks() {}

    /** The one that is neither a description nor a commentary, and of those the default, and of those the first. Empty if none can be decoded. */
    static OptionalInt main(List<Facts> tracks) {
        return best(tracks, index -> true);
    }

    /** {@code wish} is a number from 1, or a language by its code or its English name. */
    static OptionalInt named(List<Facts> tracks, String wish) {
        return best(
                tracks,
                index -> wish.matches("\\d{1,4}")
                        ? index == Integer.parseInt(wish) - 1
                        : Languages.same(language(tracks.get(index)), wish));
    }

    /** As in {@code 1 (eng), 2 (deu)}. */
    static String list(List<Facts> tracks) {
        return IntStream.range(0, tracks.size())
                .mapToObj(index -> (index + 1)
                        + (language(tracks.get(index)).isEmpty() ? "" : " (" + language(tracks.get(index)) + ")"))
                .collect(Collectors.joining(", "));
    }

    private static OptionalInt best(List<Facts> tracks, IntPredicate wanted) {
        return IntStream.range(0, tracks.size())
                .filter(wanted)
                .filter(index -> tracks.get(index).count("channels") > 0)
                .reduce((one, later) -> merit(tracks.get(later)) > merit(tracks.get(one)) ? later : one);
    }

    private static int merit(Facts track) {
        boolean aside = track.is("visual_impaired")
                || track.is("descriptions")
                || track.is("comment")
                || DESCRIPTION_LANGUAGES.contains(language(track))
                || Stream.of("title", "handler_name")
                        .map(track.part("tags")::text)
                        .anyMatch(ASIDE.asMatchPredicate());
        return (aside ? 0 : 2) + (track.is("default") ? 1 : 0);
    }

    static String language(Facts track) {
        return track.part("tags").text("language").toLowerCase(Locale.ROOT);
    }
}
