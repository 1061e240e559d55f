package io.dotclock.formats.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.internal.Ffmpeg;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The fuzzers' way to what is read on either side of ffmpeg, with no ffmpeg running. */
public final class LogReading {
    private LogReading() {}

    /** Its messages repeat an input's name and tags, so the input has a say in them. */
    public static void read(Path file) throws IOException {
        FfmpegInput input = FfmpegInput.ofPipe("pipe", null);
        FrameLog log = new FrameLog();
        new String(Files.readAllBytes(file), UTF_8).lines().forEach(line -> {
            input.tidy(Ffmpeg.messageOf(line));
            log.line(line);
        });
        log.ended();
        log.tagsAt(0);
        log.shiftAt(0, 1000);
        log.awaitInput().map(facts -> new Probe(facts, input, Optional.empty())).ifPresent(probe -> {
            probe.seconds();
            SoundTracks.main(probe.soundTracks);
        });
    }

    public static void sniff(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            PipedInput.hasIndexLast(in);
        }
    }
}
