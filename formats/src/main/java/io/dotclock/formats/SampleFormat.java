package io.dotclock.formats;

import io.dotclock.formats.internal.FileNames;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** How a sample is stored. All are little-endian. */
public enum SampleFormat {
    /** The samples as they are. */
    S16(2),
    /** 200 codes to the volt with blanking at 64, or at 128 for chroma, which swings both ways. */
    U8(1),
    /** Volts. */
    F32(4),
    /** The top eight bits of the samples. */
    S8(1),
    /** The samples plus 32,768. */
    U16(2);

    private final int bytes;

    SampleFormat(int bytes) {
        this.bytes = bytes;
    }

    /** The format that a file's suffix stands for. ld-decode's names for its inputs are understood too. */
    public static Optional<SampleFormat> ofName(Path path) {
        String suffix = FileNames.suffix(path).replace(".rf", ".f32").replace(".r", ".u");
        return Arrays.stream(values())
                .filter(format -> suffix.equalsIgnoreCase("." + format))
                .findFirst();
    }

    public int bytes() {
        return bytes;
    }
}
