package io.dotclock.formats;

import io.dotclock.formats.internal.Destinations;
import io.dotclock.formats.internal.OutputFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Small files that are written whole, such as reports. Each is reserved before the work that fills it, so that a bad name is
 * found early, and keeps its old content until then. None may be an input, or another of them.
 */
public final class OutputFiles implements Closeable {
    private final Destinations destinations;
    private final Map<Path, OutputFile> reserved = new HashMap<>();

    /** Among the inputs {@code -} is standard input. */
    public OutputFiles(List<Path> inputs) {
        destinations = new Destinations(inputs);
    }

    /**
     * Here {@code -} is standard output.
     *
     * @throws io.dotclock.signal.BadInputException if it cannot or must not be written
     */
    public void reserve(Path path) {
        reserved.put(path, destinations.open(path));
    }

    /** For a program that prints to standard output itself. */
    public void reserveStandardOutput() {
        destinations.claimStandardOutput();
    }

    /** Reserves the file too, if that has not been done. */
    public void write(Path path, byte[] content) throws IOException {
        reserved.computeIfAbsent(path, destinations::open).writeWhole(ByteBuffer.wrap(content));
    }

    /** For when printing has failed, which is no fault if standard output is a pipe whose reader has left. */
    public static void failUnlessReaderLeft() throws IOException {
        OutputFile.failUnlessReaderLeft();
    }

    /** Removes the files that were created but never written. */
    @Override
    public void close() throws IOException {
        destinations.close();
    }
}
