package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.Spelling;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.Tally;
import io.dotclock.formats.internal.y4m.VideoFormat;
import io.dotclock.formats.internal.y4m.Y4mEncoder;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes Y4M frames, and writes them as they are or through ffmpeg into any other kind of video. */
public final class VideoFile {
    /** Before version 6.1, ffmpeg exits with 0 after these, as when the disk fills while it writes the last of a file. */
    private static final Pattern LOST_END = Pattern.compile("^Error (writing trailer|closing file)");

    private static final Set<String> RGB_SUFFIXES = Set.of(".gif", ".apng");

    private final OutputFile file;

    /** Where ffmpeg writes; null for Y4M. */
    private final @Nullable Path encodedPath;

    private @Nullable Ffmpeg ffmpeg;
    private boolean begun;
    private volatile @Nullable VideoFormat format;
    private volatile long frames;
    private boolean open = true;

    public VideoFile(OutputFile file, @Nullable Path encodedPath) {
        this.file = file;
        this.encodedPath = encodedPath;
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

    public Tally tally() {
        VideoFormat shape = Objects.requireNonNullElse(format, new VideoFormat(0, 0, Ratio.of(1), false));
        return Tally.ofFrames(
                file.name(), shape.frameRateHz(), frames, shape.width(), shape.height(), file.isRegular());
    }

    public String name() {
        return file.name();
    }

    /** Whether it takes more frames. */
    public boolean isOpen() {
        return open;
    }

    /** {@code frame} is from {@code encoder}, which is the same for every frame. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    public void write(Y4mEncoder encoder, byte[] frame) {
        try {
            if (!begun) {
                begun = true;
                format = encoder.format;
                if (encodedPath != null) {
                    ffmpeg = new Ffmpeg("write " + encodedPath, arguments(encoder.format, encodedPath));
                }
                send(encoder.header());
                send(frame);
                if (ffmpeg != null) {
                    ffmpeg.noteDescendants();
                }
            } else {
                send(frame);
            }
            frames += open ? 1 : 0;
        } catch (IOException e) {
            open = false;
            throw new UncheckedIOException(e);
        }
    }

    /** Runs {@code last}, which may write more frames, and then completes the file whatever came of that. */
    public void finish(Runnable last) throws IOException {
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
        if (!open) {
            return;
        }
        if (ffmpeg == null) {
            open = file.write(ByteBuffer.wrap(bytes));
            return;
        }
        try {
            ffmpeg.input().write(bytes);
            ffmpeg.input().flush();
        } catch (IOException e) {
            // ffmpeg has ended, and will say why. Other targets must not keep the run going as if all were well.
            open = false;
            finishFfmpeg();
        }
    }

    private void finishFfmpeg() throws IOException {
        if (ffmpeg == null) {
            return;
        }
        try (Ffmpeg child = ffmpeg) {
            ffmpeg = null;
            boolean tookAll = closeInput(child) && open;
            open = false;
            Optional<String> failure;
            try {
                failure = child.failure();
            } finally {
                // By its name, since ffmpeg may have put another file in its place.
                if (Objects.requireNonNull(encodedPath).toFile().length() > 0) {
                    file.keep();
                }
            }
            if (failure.isEmpty() && !child.wasInterrupted()) {
                failure = child.complaints().stream()
                        .filter(LOST_END.asPredicate())
                        .findFirst()
                        .or(() -> tookAll ? Optional.empty() : Optional.of("it ended before the last frame"));
            }
            if (failure.isPresent()) {
                throw new IOException("ffmpeg cannot write " + file.name() + ": " + failure.get());
            }
        }
    }

    /** Returns false if ffmpeg was no longer reading. */
    private static boolean closeInput(Ffmpeg child) {
        try {
            child.input().close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<String> arguments(VideoFormat format, Path path) {
        String colours = format.isBt709() ? "bt709" : format.height() == 576 ? "bt470bg" : "smpte170m";
        List<String> arguments = new ArrayList<>(List.of("-y", "-f", "yuv4mpegpipe", "-i", "-"));
        String transfer = format.isBt709() ? "bt709" : "smpte170m";
        // Y4M cannot tag the frames. From version 7.1, ffmpeg would convert untagged ones to the colours named below.
        String tags =
                "setparams=range=tv:colorspace=" + colours + ":color_primaries=" + colours + ":color_trc=" + transfer;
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
}
