package io.dotclock.formats.internal.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A part of a PNG or a WebP file. {@code data} is a view of the file, in the format's byte order. */
record Chunk(String type, ByteBuffer data) {
    private static final int PNG_SIGNATURE_BYTES = 8;
    private static final int RIFF_HEADER_BYTES = 12;
    private static final int TYPE_AND_LENGTH_BYTES = 8;

    /** No picture needs more, and a list of them must fit in memory. */
    private static final int MAX_CHUNKS = 200_000;

    /** Those that are whole. */
    static List<Chunk> ofPng(byte[] file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        List<Chunk> chunks = new ArrayList<>();
        int at = PNG_SIGNATURE_BYTES;
        while (isWhole(bytes, at, 0)
                && (chunks.isEmpty() || !chunks.get(chunks.size() - 1).is("IEND"))) {
            int length = bytes.getInt(at);
            add(
                    chunks,
                    new Chunk(
                            new String(file, at + 4, 4, ISO_8859_1), bytes.slice(at + TYPE_AND_LENGTH_BYTES, length)));
            at += TYPE_AND_LENGTH_BYTES + length + Integer.BYTES;
        }
        return chunks;
    }

    /** Those that are whole. */
    static List<Chunk> ofWebp(byte[] file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        List<Chunk> chunks = new ArrayList<>();
        int at = RIFF_HEADER_BYTES;
        while (isWhole(bytes, at, 4)) {
            int length = bytes.getInt(at + 4);
            add(
                    chunks,
                    new Chunk(
                            new String(file, at, 4, ISO_8859_1),
                            bytes.slice(at + TYPE_AND_LENGTH_BYTES, length).order(bytes.order())));
            at += TYPE_AND_LENGTH_BYTES + length + length % 2;
        }
        return chunks;
    }

    private static void add(List<Chunk> chunks, Chunk chunk) throws IOException {
        if (chunks.size() == MAX_CHUNKS) {
            throw new IOException("it has more than the limit of " + MAX_CHUNKS + " chunks");
        }
        chunks.add(chunk);
    }

    static Optional<ByteBuffer> first(List<Chunk> chunks, String type) {
        return chunks.stream().filter(chunk -> chunk.is(type)).findFirst().map(Chunk::data);
    }

    boolean is(String other) {
        return type.equals(other);
    }

    /** A copy of the data from {@code offset} on. */
    byte[] bytesFrom(int offset) {
        byte[] bytes = new byte[data.limit() - offset];
        data.get(offset, bytes);
        return bytes;
    }

    private static boolean isWhole(ByteBuffer bytes, int at, int lengthOffset) {
        int room = bytes.limit() - at - TYPE_AND_LENGTH_BYTES;
        return room >= 0 && Integer.toUnsignedLong(bytes.getInt(at + lengthOffset)) <= room;
    }
}
