package io.dotclock.formats.internal.ffmpeg;

import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.sound.SoundReader;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.sound.SoundSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A sound track of any file that ffmpeg reads. */
public final class FfmpegSound implements SoundReader {
    private final FfmpegInput input;
    private final Ffmpeg ffmpeg;
    private final List<String> remarks = new ArrayList<>();

    FfmpegSound(FfmpegInput input, int track) throws IOException {
        this.input = input;
        List<String> arguments = new ArrayList<>(input.arguments());
        arguments.addAll(List.of("-map", "0:a:" + track, "-af", Decoding.SOUND_FILTERS, "-f", "s16le", "-"));
        ffmpeg = new Ffmpeg("read " + input.name(), arguments);
    }

    /** {@code track} is a number from 1 or a language, or null for the main one. */
    public static SoundReader open(Path path, @Nullable String track) throws IOException {
        FfmpegInput input = FfmpegInput.ofFile(path, path.toString(), null, 0);
        try (Ffmpeg ffprobe = Probe.start(input)) {
            List<Facts> tracks = Probe.ofType(Probe.answer(ffprobe), "audio");
            OptionalInt chosen = track == null ? SoundTracks.main(tracks) : SoundTracks.named(tracks, track);
            if (chosen.isEmpty()) {
                throw new BadInputException(path
                        + (tracks.isEmpty() || track == null
                                ? " has no sound that ffmpeg can read"
                                : " has no sound track '" + track + "', only " + SoundTracks.list(tracks)));
            }
            return new FfmpegSound(input, chosen.getAsInt());
        }
    }

    @Override
    public int read(short[] into, int frames) throws IOException {
        int frameBytes = SoundSource.CHANNELS * Short.BYTES;
        byte[] bytes = ffmpeg.output().readNBytes(frames * frameBytes);
        int got = bytes.length / frameBytes;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(into, 0, SoundSource.CHANNELS * got);
        if (got < frames && remarks.isEmpty()) {
            ffmpeg.failure()
                    .or(ffmpeg::complaint)
                    .ifPresent(cause ->
                            remarks.add(input.name() + " is damaged or cut short; ffmpeg says: " + input.tidy(cause)));
        }
        return got;
    }

    @Override
    public List<String> remarks() {
        return remarks;
    }

    @Override
    public void close() {
        ffmpeg.close();
    }
}
