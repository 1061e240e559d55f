package io.dotclock.outputs.internal;

import io.dotclock.analysis.internal.Decoder;
import io.dotclock.analysis.internal.Picture;
import io.dotclock.analysis.internal.PictureFormat;
import io.dotclock.analysis.internal.Separation;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every decoded frame, as a Y4M file or through ffmpeg into any other kind of video. */
final class VideoSink implements Sink, Decoder.Viewer {
    private final OutputFile file;
    /** Where ffmpeg writes; null for Y4M. */
    private final @Nullable Path encodedPath;

    private final Decoder decoder;
    private final Consumer<String> remarks;
    private @Nullable Y4mEncoder encoder;
    private @Nullable Ffmpeg ffmpeg;
    private boolean open = true;

    VideoSink(
            OutputFile file,
            @Nullable Path encodedPath,
            SignalInfo info,
            Separation separation,
            Consumer<String> remarks) {
        this.file = file;
        this.encodedPath = encodedPath;
        this.remarks = remarks;
        decoder = new Decoder(info, separation, this);
    }

    /** Finds out that ffmpeg is missing before any other target has been touched. */
    static void checkFfmpeg(Path path) {
        try (Ffmpeg probe = new Ffmpeg("write " + path + " (.png and .y4m need nothing)", List.of("-version"))) {
            probe.input().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean write(short[][] channels, int count) {
        decoder.push(channels, count);
        return open;
    }

    @Override
    public boolean wants(long frame, long firstSample) {
        return open;
    }

    @Override
    public void show(Picture picture, boolean whole) {
        try {
            if (encoder == null) {
                encoder = new Y4mEncoder(picture.format);
                if (encodedPath != null) {
                    ffmpeg = new Ffmpeg("write " + encodedPath, arguments(picture.format, encodedPath));
                }
                send(encoder.header());
            }
            send(encoder.encode(picture));
        } catch (IOException e) {
            open = false;
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void finish() throws IOException {
        try {
            decoder.finish();
        } finally {
            finishFfmpeg();
        }
        if (decoder.frames() == 0) {
            throw new BadInputException(
                    "nothing to write to " + file.name() + ": the signal ended before its first whole field");
        }
        if (decoder.brokenFrames() > 0) {
            remarks.accept("sync was lost in " + decoder.brokenFrames() + " of " + decoder.frames()
                    + " frames; those lines are black in " + file.name());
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
            if (file.size() > 0) {
                file.keep();
            }
        }
    }

    private static List<String> arguments(PictureFormat format, Path path) {
        String colours = format.height() == 576 ? "bt470bg" : "smpte170m";
        List<String> arguments = new ArrayList<>(List.of("-y", "-f", "yuv4mpegpipe", "-i", "-"));
        if (!FileNames.suffix(path).equals(".gif")) {
            arguments.addAll(List.of(
                    "-vf",
                    "scale=interl=" + (format.interlaced() ? 1 : 0) + ",format=yuv420p,setfield="
                            + (format.interlaced() ? "tff" : "prog"),
                    "-color_range",
                    "tv",
                    "-colorspace",
                    colours,
                    "-color_primaries",
                    colours,
                    "-color_trc",
                    "smpte170m",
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
