package io.dotclock.formats.internal.playlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.internal.Inputs;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One thing to play.
 *
 * @param path null for a URL or a device, which ffmpeg opens by its location
 * @param demuxer ffmpeg's name for its format; null to go by its content
 * @param title what its list calls it, or empty
 * @param seconds how long its list says that it lasts
 * @param refusal why it cannot be played, if that is known already
 */
public record Item(
        String location,
        @Nullable Path path,
        @Nullable String demuxer,
        String title,
        @Nullable Double seconds,
        @Nullable String userAgent,
        @Nullable String referrer,
        @Nullable String refusal) {
    /** A scheme has more than one letter, and so is no drive. */
    private static final Pattern URL = Pattern.compile("(?is)[a-z][a-z0-9+.-]+://.*");

    public static Item ofFile(Path path, @Nullable String demuxer) {
        return new Item(path.toString(), path, demuxer, "", null, null, null, null);
    }

    static Item ofStream(String location, @Nullable String demuxer) {
        return new Item(location, null, demuxer, "", null, null, null, null);
    }

    static Item refused(String location, String why) {
        return new Item(location, null, null, "", null, null, null, why);
    }

    public static boolean isUrl(String location) {
        return URL.matcher(location).matches();
    }

    /** For messages, and so without a URL's password or its query, which may hold a key. */
    public String name() {
        return path != null
                ? Inputs.nameOf(path)
                : isUrl(location) ? location.replaceFirst("(?s)[?#].*", "").replaceFirst("://[^/]*@", "://") : location;
    }

    /** Its list's title, else its own, else its name without folder and suffix. */
    public String titleGiven(String own) {
        String last = path != null && FileKind.isStandardStream(path)
                ? ""
                : path != null
                        ? String.valueOf(path.getFileName())
                        : decoded(name().replaceFirst("(?<!/)/+$", "").replaceFirst("(?s)^.*/", ""));
        return !title.isBlank() ? title : !own.isBlank() ? own : last.replaceFirst("(?<=.)\\.[A-Za-z]\\w{1,3}$", "");
    }

    /** With its percent signs undone, if they are a URL's. */
    static String decoded(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }
}
