package io.dotclock.formats.internal.movie;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.Spelling;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.y4m.VideoFormat;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What ffmpeg can make of a video's name, and what it is told to make. */
public final class VideoEncoding {
    private static final Set<String> RGB_SUFFIXES = Set.of(".gif", ".apng");

    /** Where ffmpeg's own choice would be out of step, or cannot take 48 kHz, or need lose nothing. */
    private static final Map<String, String> SOUND_CODECS =
            Map.of(".mkv", "flac", ".avi", "pcm_s16le", ".nut", "pcm_s16le", ".flv", "aac");

    private VideoEncoding() {}

    /** Whether a file of this name has room for sound. */
    public static boolean holdsSound(Path path) {
        return FileKind.of(path) == FileKind.VIDEO
                && !FileNames.suffix(path).equals(".y4m")
                && !RGB_SUFFIXES.contains(FileNames.suffix(path));
    }

    /** Finds out, before any other target has been touched, that ffmpeg is missing or knows no video of this suffix. */
    public static void checkFfmpeg(Path path) {
        String purpose = "write " + path + " (.png and .y4m need nothing)";
        try {
            if (FileKind.of(path) == FileKind.VIDEO) {
                new Ffmpeg(purpose, List.of("-version")).close();
            } else if (!knowsSuffix(purpose, FileNames.suffix(path))) {
                throw new BadInputException("ffmpeg writes no video that is named like " + path
                        + Spelling.slip(FileNames.suffix(path), FileKind.allSuffixes())
                                .orElse("; use .png, .y4m, .mp4 or .mkv"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For frames on standard input: NUT if they come with sound, else Y4M. */
    static List<String> arguments(VideoFormat format, boolean withSound, Path path) {
        String colours = format.isBt709() ? "bt709" : format.height() == 576 ? "bt470bg" : "smpte170m";
        List<String> arguments = new ArrayList<>(
                withSound
                        ? List.of("-y", "-f", "nut", "-r", format.frameRateHz().toString(), "-i", "-", "-b:a", "192k")
                        : List.of("-y", "-f", "yuv4mpegpipe", "-i", "-"));
        if (withSound && SOUND_CODECS.containsKey(FileNames.suffix(path))) {
            arguments.addAll(List.of("-c:a", SOUND_CODECS.get(FileNames.suffix(path))));
        }
        String transfer = format.isBt709() ? "bt709" : "smpte170m";
        // The frames come untagged. From version 7.1, ffmpeg would convert such ones to the colours named below.
        String tags = (format.anamorphic() ? "setsar=4/3," : "") + "setparams=range=tv:colorspace=" + colours
                + ":color_primaries=" + colours + ":color_trc=" + transfer;
        if (RGB_SUFFIXES.contains(FileNames.suffix(path))) {
            arguments.addAll(List.of("-vf", tags));
        } else {
            // Lanczos keeps a tube's mask from aliasing into coloured stripes when the chroma is halved.
            arguments.addAll(List.of(
                    "-vf",
                    tags + ",scale=flags=lanczos:interl=" + (format.interlaced() ? 1 : 0) + ",format=yuv420p,setfield="
                            + (format.interlaced() ? "tff" : "prog"),
                    "-color_range",
                    "tv",
                    "-colorspace",
                    colours,
                    "-color_primaries",
                    colours,
                    "-color_trc",
                    transfer,
                    "-field_order",
                    format.interlaced() ? "tt" : "progressive"));
        }
        if (Set.of(".mp4", ".mkv", ".mov", ".m4v").contains(FileNames.suffix(path))) {
            arguments.addAll(List.of("-crf", "16", "-flags", format.interlaced() ? "+ildct+ilme" : "-ildct"));
        }
        arguments.add(Ffmpeg.fileArgument(path));
        return arguments;
    }

    /** Tries a frame, in a folder of its own since some kinds are several files. */
    private static boolean knowsSuffix(String purpose, String suffix) throws IOException {
        Path folder = Files.createTempDirectory("dotclock");
        try (Ffmpeg trial = new Ffmpeg(
                purpose,
                List.of(
                        "-f",
                        "lavfi",
                        "-i",
                        "color=s=640x480:d=0.04",
                        Ffmpeg.fileArgument(folder.resolve("trial" + suffix))))) {
            return trial.failure().isEmpty();
        } finally {
            try (Stream<Path> written = Files.list(folder)) {
                for (Path file : written.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }
}
