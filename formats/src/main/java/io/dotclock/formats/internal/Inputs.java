package io.dotclock.formats.internal;

import io.dotclock.formats.FileKind;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Inputs that may be {@code -}, for standard input. */
public final class Inputs {
    private Inputs() {}

    /** For messages. */
    public static String nameOf(Path path) {
        return FileKind.isStandardStream(path) ? "standard input" : path.toString();
    }

    /** For comparing with an output: the shell may have put a file on standard input. */
    static Path fileOf(Path path) {
        return FileKind.isStandardStream(path) ? Path.of("/dev/stdin") : path;
    }

    public static InputStream open(Path path) throws IOException {
        return FileKind.isStandardStream(path) ? System.in : Files.newInputStream(path);
    }

    public static boolean isRereadable(Path path) {
        return !FileKind.isStandardStream(path) && Files.isRegularFile(path);
    }

    public static void requireLoopable(Path path) {
        if (!isRereadable(path)) {
            throw new BadInputException(
                    nameOf(path) + " cannot be read twice, so it cannot loop; save it to a file first");
        }
    }

    /** −1 for a pipe or a device. */
    public static long sizeOf(Path path) throws IOException {
        return isRereadable(path) ? Files.size(path) : -1;
    }
}
