package io.dotclock.formats.internal.movie;

import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file for ffmpeg and ffprobe to open.
 *
 * @param demuxer null to let them find it
 * @param orientation EXIF's, which only some versions obey; or 0 to leave the turning to ffmpeg
 */
record FfmpegInput(Path path, @Nullable String demuxer, int orientation) {
    private static final Set<String> PICTURE_SUFFIXES = Set.of(
            ".tif", ".tiff", ".webp", ".tga", ".ppm", ".pgm", ".pbm", ".pcx", ".dpx", ".exr", ".jp2", ".jpg", ".jpeg",
            ".png", ".bmp");

    /** The file and nothing else: a playlist may not lead to the network, nor a name be taken for a pattern. */
    List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of("-protocol_whitelist", "file"));
        if (demuxer != null) {
            arguments.addAll(List.of("-f", demuxer));
        } else if (PICTURE_SUFFIXES.contains(FileNames.suffix(path))
                && path.toAbsolutePath().toString().matches("(?s).*[%*?{].*")) {
            arguments.addAll(List.of("-f", "image2", "-pattern_type", "none"));
        }
        arguments.addAll(List.of("-i", Ffmpeg.fileArgument(path)));
        return arguments;
    }

    /** The filters that set it upright. */
    List<String> turns() {
        return switch (orientation) {
            case 2 -> List.of("hflip");
            case 3 -> List.of("hflip", "vflip");
            case 4 -> List.of("vflip");
            case 5 -> List.of("transpose=cclock_flip");
            case 6 -> List.of("transpose=clock");
            case 7 -> List.of("transpose=clock_flip");
            case 8 -> List.of("transpose=cclock");
            default -> List.of();
        };
    }
}
