package io.dotclock.formats.internal.signal;

import java.io.IOException;
import java.nio.file.Path;

/** The fuzzers' way to the part of a FLAC file that is not ffmpeg's to read. */
public final class FlacReading {
    private FlacReading() {}

    public static void read(Path file) throws IOException {
        FlacReader.Header.of(file);
    }
}
