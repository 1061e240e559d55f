package io.dotclock.formats.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.formats.internal.Threads;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes a pipe on to ffmpeg. It keeps the start, so that a second ffmpeg can take the place of the first. */
final class PipedInput implements Closeable {
    /** Well beyond what ffmpeg reads to find the streams. */
    private static final int MAX_KEPT_BYTES = 16 << 20;

    private static final int MAX_LEADING_BYTES = 1 << 16;

    private final InputStream in;
    private final List<byte[]> kept = new ArrayList<>();
    private long bytes;
    private @Nullable Thread feeder;
    private volatile @Nullable IOException failure;

    PipedInput(InputStream in) {
        this.in = in;
    }

    /** Whether it is an MP4 file with its index after its frames, which ffmpeg cannot play from a pipe. Nothing is used up. */
    static boolean hasIndexLast(InputStream in) throws IOException {
        in.mark(MAX_LEADING_BYTES);
        try {
            for (long at = 0; ; ) {
                byte[] box = in.readNBytes(8);
                String type = box.length < 8 ? "" : new String(box, 4, 4, ISO_8859_1);
                long size = box.length < 8 ? 0 : ByteBuffer.wrap(box).getInt();
                at += size;
                if (!type.matches("ftyp|free|skip|wide|uuid") || size < 8 || at > MAX_LEADING_BYTES - 8) {
                    return type.equals("mdat");
                }
                in.readNBytes((int) size - 8);
            }
        } finally {
            in.reset();
        }
    }

    /** Sends it all from the start. The last to be fed must have been stopped. */
    void feed(OutputStream out) throws IOException {
        synchronized (kept) {
            if (bytes > MAX_KEPT_BYTES) {
                throw new FfmpegFailure("ffmpeg must start again, but a pipe cannot; give the video as a file", false);
            }
        }
        Thread before = feeder;
        feeder = Threads.start("pipe", () -> copy(before, out));
    }

    /** Throws if the pipe failed, which to ffmpeg looked like its end. */
    @Override
    public void close() throws IOException {
        IOException failed = failure;
        if (failed != null) {
            throw failed;
        }
    }

    private void copy(@Nullable Thread before, OutputStream out) {
        try (out) {
            int sent = sendKept(0, out);
            // That one may still be waiting for a piece, which it will keep.
            if (before != null) {
                Threads.join(before, 0);
                sendKept(sent, out);
            }
            byte[] piece = new byte[1 << 16];
            for (int count = read(piece); count >= 0; count = read(piece)) {
                out.write(piece, 0, count);
                out.flush();
            }
        } catch (IOException ended) {
            // ffmpeg has gone, and will say why.
        }
    }

    private int sendKept(int from, OutputStream out) throws IOException {
        List<byte[]> pieces;
        synchronized (kept) {
            pieces = List.copyOf(kept);
        }
        for (int i = from; i < pieces.size(); i++) {
            out.write(pieces.get(i));
        }
        out.flush();
        return pieces.size();
    }

    private int read(byte[] piece) {
        try {
            int count = in.read(piece);
            synchronized (kept) {
                bytes += Math.max(0, count);
                if (bytes > MAX_KEPT_BYTES) {
                    kept.clear();
                } else if (count > 0) {
                    kept.add(Arrays.copyOf(piece, count));
                }
            }
            return count;
        } catch (IOException e) {
            failure = e;
            return -1;
        }
    }
}
