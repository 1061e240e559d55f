package io.dotclock.formats.internal;

import java.nio.file.Path;
import java.util.Locale;

/** What a file's name says about it. */
public final class FileNames {
    private FileNames() {}

    /** In lower case with its dot, or empty. */
    public static String suffix(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot).toLowerCase(Locale.ROOT);
    }

    /** The file beside this one whose name has {@code ending} in place of the suffix. */
    public static Path withEnding(Path path, String ending) {
        String name = String.valueOf(path.getFileName());
        return path.resolveSibling(
                name.substring(0, name.length() - suffix(path).length()) + ending);
    }

    /** The chroma half of a Y/C pair: {@code NAME_chroma.s16} for {@code NAME.s16}. */
    public static Path chromaOf(Path luma) {
        String name = String.valueOf(luma.getFileName());
        return withEnding(
                luma, "_chroma" + name.substring(name.length() - suffix(luma).length()));
    }
}
