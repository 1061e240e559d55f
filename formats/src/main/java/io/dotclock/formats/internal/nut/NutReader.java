package io.dotclock.formats.internal.nut;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.Flicks;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The packets that ffmpeg sends down a pipe. Since a pipe loses nothing, checksums are passed over. */
public final class NutReader {
    /** Its bytes are the next in the stream, and must be taken with {@link #read}. */
    public record Packet(boolean video, long flicks, int bytes) {}

    /** What the first byte of a frame stands for. */
    private record FrameCode(
            long flags, long stream, long sizeFactor, long size, long ptsStep, long reserved, long header) {}

    private static final class Track {
        final boolean video;
        final Ratio tickRateHz;
        final int ptsBits;
        long lastPts;

        Track(boolean video, Ratio tickRateHz, int ptsBits) {
            this.video = video;
            this.tickRateHz = tickRateHz;
            this.ptsBits = ptsBits;
        }
    }

    private final DataInputStream in;
    private final List<Ratio> tickRatesHz = new ArrayList<>();
    private final List<FrameCode> codes = new ArrayList<>();
    private final List<byte[]> elisions = new ArrayList<>(List.of(new byte[0]));
    private final List<Track> tracks = new ArrayList<>();
    private byte[] elided = new byte[0];
    private boolean begun;

    public NutReader(InputStream in) {
        this.in = new DataInputStream(in);
    }

    public boolean hasSound() {
        return tracks.stream().anyMatch(track -> !track.video);
    }

    /** Null at the end, also if that comes in the middle of something. */
    public @Nullable Packet next() throws IOException {
        try {
            if (!begun) {
                begun = true;
                in.skipNBytes(Nut.SIGNATURE.length());
            }
            int first = in.readUnsignedByte();
            for (; first == Nut.START; first = in.readUnsignedByte()) {
                readHeader();
            }
            return readFrameHeader(codes.get(first));
        } catch (EOFException e) {
            return null;
        } catch (IndexOutOfBoundsException | ArithmeticException | IllegalArgumentException e) {
            throw new IOException("what ffmpeg sends is not NUT", e);
        }
    }

    /** Fills an array of the packet's size. Returns false if the stream ends first. */
    public boolean read(byte[] into) throws IOException {
        System.arraycopy(elided, 0, into, 0, elided.length);
        return in.readNBytes(into, elided.length, into.length - elided.length) == into.length - elided.length;
    }

    private void readHeader() throws IOException {
        long startCode = Nut.START;
        for (int i = 1; i < Long.BYTES; i++) {
            startCode = startCode << 8 | in.readUnsignedByte();
        }
        int length = Math.toIntExact(number(in));
        in.skipNBytes(length > Nut.SHORT_BYTES ? Integer.BYTES : 0);
        DataInputStream body = new DataInputStream(new ByteArrayInputStream(in.readNBytes(length)));
        // The headers are repeated now and then.
        if (startCode == Nut.MAIN_HEADER && codes.isEmpty()) {
            readMainHeader(body);
        } else if (startCode == Nut.STREAM_HEADER && number(body) == tracks.size()) {
            boolean video = number(body) == Nut.VIDEO_CLASS;
            body.skipNBytes(number(body));
            tracks.add(new Track(video, tickRatesHz.get((int) number(body)), (int) number(body)));
        } else if (startCode == Nut.SYNC_POINT) {
            long time = number(body);
            Ratio tickRateHz = tickRatesHz.get((int) (time % tickRatesHz.size()));
            for (Track track : tracks) {

                track.lastPts = track.tickRateHz.equals(tickRateHz)
                        ? time / tickRatesHz.size()
                        : track.tickRateHz.dividedBy(tickRateHz).times(time / tickRatesHz.size(), RoundingMode.FLOOR);
            }
        }
    }

    private void readMainHeader(DataInputStream body) throws IOException {
        // The version, with a minor one from 4; the number of streams; and the distance between start codes.
        skipNumbers(body, number(body) > 3 ? 3 : 2);
        for (long left = number(body); left > 0; left--) {
            long seconds = number(body);
            tickRatesHz.add(new Ratio(number(body), seconds));
        }
        long ptsStep = 0;
        long sizeFactor = 1;
        long stream = 0;
        long header = 0;
        while (codes.size() < 256) {
            long flags = number(body);
            long fields = number(body);
            ptsStep = fields > 0 ? signed(number(body)) : ptsStep;
            sizeFactor = fields > 1 ? number(body) : sizeFactor;
            stream = fields > 2 ? number(body) : stream;
            long size = fields > 3 ? number(body) : 0;
            long reserved = fields > 4 ? number(body) : 0;
            long count = fields > 5 ? number(body) : sizeFactor - size;
            skipNumbers(body, fields > 6 ? 1 : 0);
            header = fields > 7 ? number(body) : header;
            skipNumbers(body, fields - 8);
            for (int i = 0; i < count && codes.size() < 256; i++) {
                FrameCode code = new FrameCode(flags, stream, sizeFactor, size + i, ptsStep, reserved, header);
                codes.addAll(Collections.nCopies(codes.size() == Nut.START ? 2 : 1, code));
            }
        }
        for (long left = body.available() > Integer.BYTES ? number(body) : 0; left > 0; left--) {
            elisions.add(body.readNBytes((int) number(body)));
        }
    }

    private Packet readFrameHeader(FrameCode code) throws IOException {
        long flags = code.flags ^ ((code.flags & Nut.CODED) != 0 ? number(in) : 0);
        Track track = tracks.get((int) ((flags & Nut.STREAM_ID) != 0 ? number(in) : code.stream));
        track.lastPts = (flags & Nut.CODED_PTS) != 0 ? fullPts(track, number(in)) : track.lastPts + code.ptsStep;
        int size = Math.toIntExact(code.size + ((flags & Nut.SIZE_MSB) != 0 ? code.sizeFactor * number(in) : 0));
        skipNumbers(in, (flags & Nut.MATCH_TIME) != 0 ? 1 : 0);
        long header = (flags & Nut.HEADER_INDEX) != 0 ? number(in) : code.header;
        skipNumbers(in, (flags & Nut.RESERVED) != 0 ? number(in) : code.reserved);
        in.skipNBytes((flags & Nut.CHECKSUM) != 0 ? Integer.BYTES : 0);
        elided = elisions.get(size > Nut.SHORT_BYTES ? 0 : (int) header);
        return new Packet(track.video, Flicks.of(track.lastPts, track.tickRateHz), size);
    }

    /** A small number is the low bits of the time that is nearest to the last. */
    private static long fullPts(Track track, long coded) {
        long mask = (1L << track.ptsBits) - 1;
        long lowest = track.lastPts - mask / 2;
        return coded > mask ? coded - mask - 1 : ((coded - lowest) & mask) + lowest;
    }

    /** Seven bits to a byte, the highest first. */
    private static long number(DataInputStream from) throws IOException {
        long value = 0;
        int next;
        do {
            next = from.readUnsignedByte();
            value = value << 7 | (next & 0x7F);
        } while (next >= 0x80);
        return value;
    }

    private static long signed(long number) {
        return number % 2 == 0 ? -number / 2 : (number + 1) / 2;
    }

    private static void skipNumbers(DataInputStream from, long count) throws IOException {
        for (long i = 0; i < count; i++) {
            number(from);
        }
    }
}
