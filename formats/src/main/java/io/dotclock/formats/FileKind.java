package io.dotclock.formats;

import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Tokens;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What the suffix of a name promises. */
public enum FileKind {
    SIGNAL(
            ".wav .s16 .u8 .f32 .s8 .u16 .s32 .u32 .lds .sigmf-data .sigmf-meta .tbc .tbcy .tbcc .flac .ldf .r8 .r16 .rf"),
    STILL(".png .jpg .jpeg .bmp .tif .tiff .webp"),
    VIDEO(".y4m .mp4 .mkv .mov .m4v .avi .webm .gif .apng .ts .mpg .mpeg .nut .ogv .flv .wmv"),
    UNKNOWN("");

    private final List<String> suffixes;

    FileKind(String suffixes) {
        this.suffixes = Tokens.split(suffixes);
    }

    public static FileKind of(Path path) {
        return Arrays.stream(values())
                .filter(kind -> kind.suffixes.contains(FileNames.suffix(path)))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** In small letters, with their dots. */
    public static List<String> allSuffixes() {
        return Arrays.stream(values()).flatMap(kind -> kind.suffixes.stream()).toList();
    }

    /** Whether it holds pictures, rather than a signal. */
    public boolean isPicture() {
        return this == STILL || this == VIDEO;
    }

    /** Whether it is {@code -}, which stands for standard input or standard output. */
    public static boolean isStandardStream(Path path) {
        return path.toString().equals("-");
    }
}
