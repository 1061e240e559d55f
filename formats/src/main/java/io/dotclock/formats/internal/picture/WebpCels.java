package io.dotclock.formats.internal.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/** An animated WebP. Its reader does not tell a frame's place or time, so each frame is wrapped as a file of its own. */
record WebpCels(String name, int width, int height, List<Chunk> frames, int length) implements Cels {
    private static final int FRAME_HEADER_BYTES = 16;
    private static final int STILL_HEADER_BYTES = 30;
    private static final int EXTENDED_HEADER_BYTES = 10;
    private static final int HAS_ALPHA = 0x10;
    private static final int CLEARS = 1;
    private static final int REPLACES = 2;

    static Optional<Cels> of(byte[] file, String name) throws IOException {
        List<Chunk> chunks = Chunk.ofWebp(file);
        List<Chunk> frames = chunks.stream().filter(chunk -> chunk.is("ANMF")).toList();
        // Nothing counts the frames, so a file that is shorter than it claims has lost at least one.
        boolean cut = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(4) > file.length - 8;
        return Chunk.first(chunks, "VP8X")
                .filter(unused -> !frames.isEmpty())
                .map(header -> new WebpCels(
                        name, 1 + uint24(header, 4), 1 + uint24(header, 7), frames, frames.size() + (cut ? 1 : 0)));
    }

    @Override
    public Cel cel(int index) throws IOException {
        Chunk frame = frames.get(index);
        ByteBuffer header = frame.data();
        SizeLimit.check(name, 1 + uint24(header, 6), 1 + uint24(header, 9), SizeLimit.MAX_ANIMATED_PIXELS);
        int flags = header.get(15);
        return new Cel(
                Bitmaps.decodeFrame(PictureKind.WEBP, still(frame), name),
                2 * uint24(header, 0),
                2 * uint24(header, 3),
                (flags & REPLACES) == 0,
                (flags & CLEARS) == 0 ? Disposal.KEEP : Disposal.CLEAR,
                Cels.browserSeconds(uint24(header, 12)));
    }

    private static byte[] still(Chunk frame) {
        byte[] pixels = frame.bytesFrom(FRAME_HEADER_BYTES);
        ByteBuffer file =
                ByteBuffer.allocate(STILL_HEADER_BYTES + pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        return file.put("RIFF".getBytes(ISO_8859_1))
                .putInt(file.capacity() - 8)
                .put("WEBPVP8X".getBytes(ISO_8859_1))
                .putInt(EXTENDED_HEADER_BYTES)
                .putInt(HAS_ALPHA)
                .put(frame.data().slice(6, 6))
                .put(pixels)
                .array();
    }

    private static int uint24(ByteBuffer bytes, int offset) {
        return bytes.getChar(offset) | (bytes.get(offset + 2) & 0xFF) << 16;
    }
}
