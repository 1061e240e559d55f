package io.dotclock.formats.internal.y4m;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.MovieFile;
import io.dotclock.picture.MovieFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The frames of a YUV4MPEG2 stream. A thread reads a few ahead, so that whatever makes them works while they are encoded. */
public final class Y4mMovie implements MovieFile {
    private static final int READ_AHEAD_BYTES = 6 << 20;
    private static final int MAX_BUFFERS = 8;
    private static final int ALPHA = 3;
    private static final byte[] END = new byte[0];

    private final InputStream in;
    private final String name;
    private final Y4mHeader header;
    private final int[] planeStarts;

    /** The present frame. What the reader fills lies in another core's cache, from which one long copy is much faster than one a row. */
    private final byte[] present;

    private final BlockingQueue<byte[]> free = new ArrayBlockingQueue<>(MAX_BUFFERS);
    private final BlockingQueue<byte[]> ready = new ArrayBlockingQueue<>(MAX_BUFFERS + 1);
    private final Thread reader;
    private long frames;
    private boolean ended;
    private volatile @Nullable String damage;

    /** The header has been read. The stream is this movie's to close. */
    public Y4mMovie(InputStream in, String name, Y4mHeader header, long framesToSkip) {
        this.in = in;
        this.name = name;
        this.header = header;
        planeStarts = IntStream.rangeClosed(0, header.planes())
                .map(header::planeStart)
                .toArray();
        int frameBytes = planeStarts[header.planes()];
        present = new byte[frameBytes];
        for (int i = 0; i < Math.max(1, Math.min(MAX_BUFFERS, READ_AHEAD_BYTES / frameBytes)); i++) {
            free.add(new byte[frameBytes]);
        }
        reader = new Thread(() -> readAll(framesToSkip), "frames");
        reader.setDaemon(true);
        reader.start();
    }

    @Override
    public MovieFormat format() {
        return header.format();
    }

    @Override
    public boolean advanceTo(long frame) {
        while (frames <= frame && !ended) {
            byte[] next = take(ready);
            ended = next.length == 0;
            if (!ended) {
                System.arraycopy(next, 0, present, 0, next.length);
                free.add(next);
                frames++;
            }
        }
        return frames > frame;
    }

    @Override
    public void row(int plane, int row, int[] into) {
        int width = header.format().widthOf(plane);
        if (plane >= header.planes()) {
            Arrays.fill(into, 0, width, 128 << 8);
            return;
        }
        byte[] bytes = present;
        int start = planeStarts[plane] + row * width * header.sampleBytes();
        if (header.bits() == 8) {
            for (int x = 0; x < width; x++) {
                into[x] = (bytes[start + x] & 0xFF) << 8;
            }
            if (header.planes() > ALPHA) {
                fadeToBlack(plane, row, into);
            }
            return;
        }
        int shift = 16 - header.bits();
        for (int x = 0; x < width; x++) {
            into[x] = (((bytes[start + 2 * x] & 0xFF) | bytes[start + 2 * x + 1] << 8) << shift) & 0xFFFF;
        }
    }

    @Override
    public long framesRead() {
        return frames;
    }

    @Override
    public List<String> remarks() {
        return ended && damage != null ? List.of(damage) : List.of();
    }

    /** Closing standard input would wait for a read that may never end. */
    @Override
    public void close() {
        reader.interrupt();
    }

    /** Alpha comes only with 4:4:4 in 8 bits, and runs from 0 to 255 as ffmpeg writes it. */
    private void fadeToBlack(int plane, int row, int[] levels) {
        int width = header.format().width();
        int start = planeStarts[ALPHA] + row * width;
        int black = (plane > 0 ? 128 : header.format().colours().fullRange() ? 0 : 16) << 8;
        for (int x = 0; x < width; x++) {
            levels[x] = black + (levels[x] - black) * (present[start + x] & 0xFF) / 255;
        }
    }

    private void readAll(long framesToSkip) {
        try (in) {
            byte[] buffer = free.take();
            for (long frame = 0; readFrame(buffer, frame); frame++) {
                if (frame >= framesToSkip) {
                    ready.add(buffer);
                    buffer = free.take();
                }
            }
        } catch (IOException e) {
            damage = "cannot read all of " + name + ": " + FileErrors.cause(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            ready.add(END);
        }
    }

    private boolean readFrame(byte[] buffer, long frame) throws IOException {
        String line = Y4mHeader.readLine(in);
        if (line == null) {
            return false;
        }
        boolean whole = line.startsWith("FRAME") && in.readNBytes(buffer, 0, buffer.length) == buffer.length;
        if (!whole) {
            damage = name + " is damaged or cut short after " + frame + " whole frames";
        }
        return whole;
    }

    private static byte[] take(BlockingQueue<byte[]> queue) {
        try {
            return queue.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return END;
        }
    }
}
