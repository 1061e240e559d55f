package io.dotclock.formats.internal.teletext;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.Threads;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import io.dotclock.vbi.internal.teletext.Hamming;
import io.dotclock.vbi.internal.teletext.PacketSource;
import io.dotclock.vbi.internal.teletext.Packets;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Passes on the packets of a .t42 file, again and again, or those of a pipe as they come. A thread of its own reads them. */
public final class T42Feed implements PacketSource, Closeable {
    /** A field's worth, so that a pipe's clock is not read far ahead. */
    private static final int CHUNK_PACKETS = 16;

    private static final int CHUNKS = 32;
    private static final int PACKETS_CHECKED = 160;
    private static final long POLL_MS = 20;

    private final Path path;
    private final BooleanSupplier mayWait;
    private final Notices notices;
    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(CHUNKS);
    private byte[] chunk = new byte[0];
    private int position;
    private volatile boolean ended;

    /** Unless it {@code mayWait}, a line for which no packet has come stays empty. */
    public T42Feed(Path path, BooleanSupplier mayWait, Notices notices) {
        this.path = path;
        this.mayWait = mayWait;
        this.notices = notices;
        if (!isPipe(path)) {
            checkFile();
        }
        Threads.start("teletext packets", this::readAll);
    }

    public static boolean isNamedBy(String input) {
        return !PageFiles.isAddress(input)
                && (FileNames.suffix(Path.of(input)).equals(".t42") || isPipe(Path.of(input)));
    }

    @Override
    public boolean next(byte[] into, long line) {
        while (position == chunk.length) {
            boolean waits = !ended && mayWait.getAsBoolean();
            byte[] next = poll(waits ? POLL_MS : 0);
            if (next != null) {
                chunk = next;
                position = 0;
            } else if (!waits) {
                return false;
            }
        }
        System.arraycopy(chunk, position, into, 0, Packets.BYTES);
        position += Packets.BYTES;
        return !isEmptyLine(into);
    }

    @Override
    public void close() {
        ended = true;
        chunks.clear();
    }

    private static boolean isPipe(Path path) {
        return FileKind.isStandardStream(path) || OutputFile.isPipe(path);
    }

    private static boolean isEmptyLine(byte[] packet) {
        return (packet[0] | packet[1] | packet[2] | packet[Packets.BYTES - 1]) == 0;
    }

    private void checkFile() {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] start = in.readNBytes(PACKETS_CHECKED * Packets.BYTES);
            if (start.length < Packets.BYTES || !looksRight(start)) {
                throw new BadInputException(path + " does not hold teletext packets of 42 bytes");
            }
            if (Files.size(path) % Packets.BYTES != 0) {
                notices.say(Notice.Kind.DAMAGED, path + " ends in the middle of a packet");
            }
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        }
    }

    /** One byte in sixteen is a code of Hamming 8/4 by chance. */
    private static boolean looksRight(byte[] bytes) {
        return 2
                        * IntStream.range(0, bytes.length / Packets.BYTES)
                                .mapToObj(i -> Arrays.copyOfRange(bytes, i * Packets.BYTES, (i + 1) * Packets.BYTES))
                                .filter(packet -> isEmptyLine(packet)
                                        || (Hamming.encodeNibble(Hamming.decodeNibble(packet[0])) == packet[0]
                                                && Hamming.encodeNibble(Hamming.decodeNibble(packet[1])) == packet[1]))
                                .count()
                >= bytes.length / Packets.BYTES;
    }

    private void readAll() {
        String cause = Inputs.nameOf(path) + " has ended";
        try {
            for (boolean again = true; again; ) {
                again = readOnce() && !isPipe(path);
            }
        } catch (IOException e) {
            cause = "cannot read " + Inputs.nameOf(path) + ": " + FileErrors.cause(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!ended) {
            notices.say(Notice.Kind.SOURCE, cause + "; there is no more teletext");
        }
        ended = true;
    }

    /** Returns whether it had any packet, and more are wanted. */
    private boolean readOnce() throws IOException, InterruptedException {
        boolean any = false;
        try (InputStream in = new BufferedInputStream(Inputs.open(path))) {
            for (byte[] bytes = in.readNBytes(CHUNK_PACKETS * Packets.BYTES);
                    bytes.length >= Packets.BYTES && !ended;
                    bytes = in.readNBytes(bytes.length)) {
                if (!any && isPipe(path) && !looksRight(bytes)) {
                    throw new IOException("it does not hold teletext packets of 42 bytes");
                }
                chunks.put(Arrays.copyOf(bytes, bytes.length - bytes.length % Packets.BYTES));
                any = true;
            }
        }
        return any && !ended;
    }

    private byte @Nullable [] poll(long ms) {
        try {
            return chunks.poll(ms, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            ended = true;
            return null;
        }
    }
}
