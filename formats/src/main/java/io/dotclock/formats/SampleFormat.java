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
    U16(2),
    /** I and then Q, as signed bytes, which is what a HackRF takes. */
    CS8(2),
    /** The same in unsigned bytes about 127.5, as an RTL-SDR gives them. */
    CU8(2),
    CS16(4),
    /** The same in floats, with full scale at 1. */
    CF32(8),
    /** The samples in the top half of 32 bits. */
    S32(4),
    /** The same plus half of the range. */
    U32(4),
    /** ld-decode's: four unsigned samples of ten bits in five bytes, highest bits first. It is only read, as two bytes to a sample. */
    LDS(2);

    private final int bytes;

    SampleFormat(int bytes) {
        this.bytes = bytes;
    }

    /** The format of a composite signal that a file's suffix stands for. ld-decode's names for its inputs are understood too. */
    public static Optional<SampleFormat> ofName(Path path) {
        String suffix = FileNames.suffix(path).replace(".rf", ".f32").replace(".r", ".u");
        return Arrays.stream(values())
                .filter(format -> !format.isIq() && suffix.equalsIgnoreCase("." + format))
                .findFirst();
    }

    /** The format of I/Q samples that a file's name stands for. Those that GNU Radio and Gqrx give are understood too. */
    public static Optional<SampleFormat> ofIqName(Path path) {
        String suffix = String.valueOf(path.getFileName()).matches("gqrx_.*_fc\\.raw")
                ? ".cf32"
                : FileNames.suffix(path).replace(".cfile", ".cf32");
        return Arrays.stream(values())
                .filter(format -> format.isIq() && suffix.equalsIgnoreCase("." + format))
                .findFirst();
    }

    /** Whether it is for RF, and not for a composite signal. */
    public boolean isIq() {
        return compareTo(CS8) >= 0 && compareTo(CF32) <= 0;
    }

    /** Those of I and Q together. */
    public int bytes() {
        return bytes;
    }
}
