package io.dotclock.outputs.internal;

import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.FileKind;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Spelling;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes Y4M frames, and writes them as they are or through ffmpeg into any other kind of video. */
final class VideoFile {
    private final OutputFile file;

    /** Where ffmpeg writes; null for Y4M. */
    private final @Nullable Path encodedPath;

    private @Nullable Ffmpeg ffmpeg;
    private boolean begun;
    private boolean open = true;

    VideoFile(OutputFile file, @Nullable Path encodedPath) {
        this.file = file;
        this.encodedPath = encodedPath;
    }

    /** Finds out, before any other target has been touched, that ffmpeg is missing or knows no video of this suffix. */
    static void checkFfmpeg(Path path) {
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

    String name() {
        return file.name();
    }

    /** Whether it takes more frames. */
    boolean isOpen() {
        return open;
    }

    /** {@code frame} is from {@code encoder}, which is the same for every frame. */
    void write(Y4mEncoder encoder, byte[] frame) {
        try {
            if (!begun) {
                begun = true;
                if (encodedPath != null) {
                    ffmpeg = new Ffmpeg("write " + encodedPath, arguments(encoder.footage, encodedPath));
                }
                send(encoder.header());
            }
            send(frame);
        } catch (IOException e) {
            open = false;
            throw new UncheckedIOException(e);
        }
    }

    /** Runs {@code last}, which may write more frames, and then completes the file whatever came of that. */
    void finish(Runnable last) throws IOException {
        try {
            last.run();
        } finally {
            finishFfmpeg();
        }
        if (!begun) {
            throw new BadInputException(
                    "nothing to write to " + file.name() + ": the signal ended before its first whole field");
        }
    }

    private void send(byte[] bytes) throws IOException {
        if (ffmpeg == null) {
            open = file.write(ByteBuffer.wrap(bytes));
            return;
        }
        try {
            ffmpeg.input().write(bytes);
            ffmpeg.input().flush();
        } catch (IOException e) {
            // ffmpeg has ended, and will say why.
            open = false;
        }
    }

    private void finishFfmpeg() throws IOException {
        if (ffmpeg == null) {
            return;
        }
        try (Ffmpeg child = ffmpeg) {
            if (open) {
                child.input().close();
            }
            Optional<String> failure = child.failure();
            if (failure.isPresent()) {
                throw new IOException("ffmpeg cannot write " + file.name() + ": " + failure.get());
            }
            // By its name, since ffmpeg may have put another file in its place.
            if (Files.size(Objects.requireNonNull(encodedPath)) > 0) {
                file.keep();
            }
        }
    }

    private static List<String> arguments(Footage footage, Path path) {
        String colours = footage.isBt709() ? "bt709" : footage.height() == 576 ? "bt470bg" : "smpte170m";
        List<String> arguments = new ArrayList<>(List.of("-y", "-f", "yuv4mpegpipe", "-i", "-"));
        if (!FileNames.suffix(path).equals(".gif")) {
            // Lanczos keeps a tube's mask from aliasing into coloured stripes when the chroma is halved.
            arguments.addAll(List.of(
                    "-vf",
                    "scale=flags=lanczos:interl=" + (footage.interlaced() ? 1 : 0) + ",format=yuv420p,setfield="
                            + (footage.interlaced() ? "tff" : "prog"),
                    "-color_range",
                    "tv",
                    "-colorspace",
                    colours,
                    "-color_primaries",
                    colours,
                    "-color_trc",
                    footage.isBt709() ? "bt709" : "smpte170m",
                    "-field_order",
                    footage.interlaced() ? "tt" : "progressive"));
        }
        if (Set.of(".mp4", ".mkv", ".mov", ".m4v").contains(FileNames.suffix(path))) {
            arguments.addAll(List.of("-crf", "16", "-flags", footage.interlaced() ? "+ildct+ilme" : "-ildct"));
        }
        arguments.add(Ffmpeg.fileArgument(path));
        return arguments;
    }
}
