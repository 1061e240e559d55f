package io.dotclock.formats.internal;

import io.dotclock.signal.BadInputException;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A file, pipe or device that is written in place. Opening it changes nothing: an existing file keeps its content until
 * the first write, and one that had to be created is removed again if nothing is ever written.
 */
public final class OutputFile implements Closeable {
    static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final int TYPE_MASK = 0xF000;
    private static final int TYPE_FIFO = 0x1000;
    private static final int TYPE_SOCKET = 0xC000;

    private final String name;
    private final FileChannel channel;
    private final boolean regular;
    /** Whether it may be emptied and rewritten, which standard output may not: the shell may be appending to it. */
    private final boolean owned;

    private final boolean pipe;
    private @Nullable Path toRemove;
    private boolean begun;

    private OutputFile(String name, Path path, FileChannel channel, boolean named) {
        this.name = name;
        this.channel = channel;
        regular = Files.isRegularFile(path);
        owned = regular && named;
        pipe = !regular && isPipe(path);
    }

    static OutputFile open(Path path) {
        if (path.equals(STANDARD_OUTPUT)) {
            return standardOutput();
        }
        boolean existed = Files.exists(path);
        try {
            FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.CREATE);
            OutputFile file = new OutputFile(path.toString(), path, channel, true);
            file.toRemove = existed ? null : path.toRealPath();
            return file;
        } catch (IOException e) {
            throw new BadInputException("cannot write " + path + ": " + FileErrors.cause(e), e);
        }
    }

    static OutputFile standardOutput() {
        return new OutputFile(
                "standard output", STANDARD_OUTPUT, new FileOutputStream(FileDescriptor.out).getChannel(), false);
    }

    /** For a failed write to standard output, which is no fault if that is a pipe. */
    public static void failUnlessReaderLeft() throws IOException {
        if (!isPipe(STANDARD_OUTPUT)) {
            throw new IOException("cannot write standard output; is the disk full?");
        }
    }

    public String name() {
        return name;
    }

    /** Whether it takes up disk space. */
    public boolean isRegular() {
        return regular;
    }

    public boolean canRewrite() {
        return owned;
    }

    /** For a file that another program has filled. */
    public void keep() {
        toRemove = null;
    }

    /** Returns false if this is a pipe whose reader has left. */
    public boolean write(ByteBuffer bytes) throws IOException {
        try {
            if (!begun) {
                begun = true;
                keep();
                truncate(0);
            }
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            return true;
        } catch (IOException e) {
            // The error's text depends on the language, but a pipe has only one way to fail.
            if (pipe) {
                return false;
            }
            throw new IOException("cannot write " + name + ": " + FileErrors.cause(e), e);
        }
    }

    /** As {@link #write}, for what is of no use in part, such as a frame or a report: a full disk leaves none of it. */
    public boolean writeWhole(ByteBuffer bytes) throws IOException {
        int start = bytes.position();
        Path created = toRemove;
        try {
            return write(bytes);
        } catch (IOException e) {
            if (owned) {
                truncate(size() - (bytes.position() - start));
                toRemove = created;
            }
            throw e;
        }
    }

    /** Replaces the first bytes of a file that {@link #canRewrite}. */
    public void rewriteStart(ByteBuffer bytes) throws IOException {
        channel.position(0);
        write(bytes);
    }

    public long size() throws IOException {
        return channel.size();
    }

    public void truncate(long size) throws IOException {
        if (owned && begun) {
            channel.truncate(size);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        if (toRemove != null) {
            Files.deleteIfExists(toRemove);
        }
    }

    /** Or a socket. */
    public static boolean isPipe(Path path) {
        try {
            int type = (Integer) Files.getAttribute(path, "unix:mode") & TYPE_MASK;
            return type == TYPE_FIFO || type == TYPE_SOCKET;
        } catch (IOException | UnsupportedOperationException e) {
            // A system that cannot say has no /dev/stdout, and its standard output is most likely a pipe.
            return path.equals(STANDARD_OUTPUT);
        }
    }
}
