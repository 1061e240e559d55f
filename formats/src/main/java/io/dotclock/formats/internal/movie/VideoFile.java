package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.Tally;
import io.dotclock.formats.internal.nut.NutWriter;
import io.dotclock.formats.internal.y4m.VideoFormat;
import io.dotclock.formats.internal.y4m.Y4mEncoder;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes frames, and writes them as Y4M, or through ffmpeg into any other kind of video, with any sound. */
public final class VideoFile {
    /** Before version 6.1, ffmpeg exits with 0 after these, as when the disk fills while it writes the last of a file. */
    private static final Pattern LOST_END = Pattern.compile("^Error (writing trailer|closing file)");

    private final OutputFile file;

    /** Where ffmpeg writes; null for Y4M. */
    private final @Nullable Path encodedPath;

    private final @Nullable IndexRoom room;

    private @Nullable Ffmpeg ffmpeg;
    private @Nullable VideoSound sound;
    private boolean begun;
    private volatile @Nullable VideoFormat format;
    private volatile long frames;
    private boolean open = true;

    public VideoFile(OutputFile file, @Nullable Path encodedPath) {
        this(
                file,
                encodedPath,
                () -> encodedPath == null ? 0 : encodedPath.toFile().getUsableSpace());
    }

    VideoFile(OutputFile file, @Nullable Path encodedPath, LongSupplier freeBytes) {
        this.file = file;
        this.encodedPath = encodedPath;
        room = encodedPath != null && file.isRegular() ? new IndexRoom(encodedPath, freeBytes) : null;
    }

    /** Call before the first frame, for a file that {@link VideoEncoding#holdsSound}. */
    public void carry(SoundTrack track, Ratio signalRateHz) {
        sound = new VideoSound(track, signalRateHz);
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

    /** {@code frame} is from {@code encoder}, which is the same for every frame. It starts at {@code firstSample} of the signal. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    public void write(Y4mEncoder encoder, byte[] frame, long firstSample) {
        try {
            if (!begun) {
                begin(encoder);
            }
            if (open && room != null && room.isRunningOut(frames, frame.length)) {
                sendSound();
                finishFfmpeg();
                throw new IOException("cannot write more of " + file.name()
                        + ": the disk is nearly full, so it was ended after " + frames + " frames");
            }
            if (sound == null) {
                send(frame, 0);
            } else {
                sendSound();
                sound.picture(firstSample);
                send(NutWriter.beforeFrame(frames, frame.length - Y4mEncoder.PLANES_START), 0);
                send(frame, Y4mEncoder.PLANES_START);
            }
            if (frames == 0 && ffmpeg != null) {
                ffmpeg.noteDescendants();
            }
            frames += open ? 1 : 0;
        } catch (IOException e) {
            open = false;
            throw new UncheckedIOException(e);
        }
    }

    private void begin(Y4mEncoder encoder) throws IOException {
        VideoFormat shape = encoder.format;
        begun = true;
        format = shape;
        if (encodedPath != null) {
            ffmpeg = new Ffmpeg("write " + encodedPath, VideoEncoding.arguments(shape, sound != null, encodedPath));
        }
        send(
                sound == null
                        ? encoder.header()
                        : NutWriter.start(shape.width(), shape.height(), shape.frameRateHz(), encoder.fromRgb),
                0);
    }

    private void sendSound() throws IOException {
        if (sound != null && frames > 0) {
            send(sound.packet(Objects.requireNonNull(format).frameRateHz()), 0);
        }
    }

    /** Runs {@code last}, which may write more frames, and then completes the file whatever came of that. */
    public void finish(Runnable last) throws IOException {
        try {
            last.run();
            sendSound();
        } finally {
            finishFfmpeg();
        }
        if (!begun) {
            throw new BadInputException(
                    "nothing to write to " + file.name() + ": the signal ended before its first whole field");
        }
    }

    private void send(byte[] bytes, int from) throws IOException {
        if (!open) {
            return;
        }
        if (ffmpeg == null) {
            open = file.writeWhole(ByteBuffer.wrap(bytes).position(from));
            return;
        }
        try {
            ffmpeg.input().write(bytes, from, bytes.length - from);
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
}
