package io.dotclock.formats.internal.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * An animated PNG. ImageIO knows only still ones, so each frame is wrapped as a file of its own.
 *
 * @param colours the palette and the transparency, which all frames share
 * @param frames for each, its {@code fcTL} and the chunks that follow
 */
record PngCels(String name, Chunk header, List<Chunk> colours, List<List<Chunk>> frames, int length) implements Cels {
    private static final byte[] SIGNATURE = "\u0089PNG\r\n\u001A\n".getBytes(ISO_8859_1);
    private static final int SEQUENCE_NUMBER_BYTES = 4;
    private static final int USUAL_DELAY_DENOMINATOR = 100;

    static Optional<Cels> of(byte[] file, String name) throws IOException {
        List<Chunk> chunks = Chunk.ofPng(file);
        List<Chunk> preamble =
                chunks.stream().takeWhile(chunk -> !chunk.is("IDAT")).toList();
        int claimed = Chunk.first(preamble, "acTL")
                .filter(control -> control.limit() >= 4)
                .map(control -> control.getInt(0))
                .orElse(0);
        List<List<Chunk>> frames = new ArrayList<>();
        for (Chunk chunk : chunks) {
            if (chunk.is("fcTL")) {
                frames.add(new ArrayList<>());
            }
            // Pixels that come before any fcTL are a stand-in for readers that cannot animate.
            if (!frames.isEmpty()) {
                frames.get(frames.size() - 1).add(chunk);
            }
        }
        boolean plain = frames.size() == 1
                && claimed == 1
                && Chunk.first(preamble, "fcTL").isPresent();
        if (claimed < 1 || frames.isEmpty() || plain) {
            return Optional.empty();
        }
        List<Chunk> colours = preamble.stream()
                .filter(chunk -> chunk.is("PLTE") || chunk.is("tRNS"))
                .toList();
        return Optional.of(new PngCels(name, chunks.get(0), colours, frames, Math.max(claimed, frames.size())));
    }

    @Override
    public int width() {
        return header.data().getInt(0);
    }

    @Override
    public int height() {
        return header.data().getInt(4);
    }

    @Override
    public Cel cel(int index) throws IOException {
        ByteBuffer control = frames.get(index).get(0).data().duplicate().position(SEQUENCE_NUMBER_BYTES);
        int width = control.getInt();
        int height = control.getInt();
        int left = control.getInt();
        int top = control.getInt();
        int delayNumerator = control.getChar();
        int delayDenominator = control.getChar();
        Disposal disposal =
                List.of(Disposal.KEEP, Disposal.CLEAR, Disposal.RESTORE).get(control.get());
        boolean blends = control.get() != 0;
        if (left < 0 || top < 0 || width > width() - left || height > height() - top) {
            throw new IOException("a frame lies outside the picture");
        }
        double seconds = delayNumerator == 0
                ? Cels.browserSeconds(0)
                : (double) delayNumerator / (delayDenominator == 0 ? USUAL_DELAY_DENOMINATOR : delayDenominator);
        return new Cel(
                Bitmaps.decodeFrame(PictureKind.PNG, still(frames.get(index), width, height), name),
                left,
                top,
                blends,
                disposal,
                seconds);
    }

    private byte[] still(List<Chunk> frame, int width, int height) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(SIGNATURE);
        write(
                png,
                "IHDR",
                ByteBuffer.wrap(header.bytesFrom(0))
                        .putInt(width)
                        .putInt(height)
                        .array());
        colours.forEach(chunk -> write(png, chunk.type(), chunk.bytesFrom(0)));
        for (Chunk chunk : frame) {
            if (chunk.is("IDAT") || chunk.is("fdAT")) {
                write(png, "IDAT", chunk.bytesFrom(chunk.is("fdAT") ? SEQUENCE_NUMBER_BYTES : 0));
            }
        }
        write(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static void write(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(ISO_8859_1))
                .put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + data.length);
        png.writeBytes(chunk.putInt((int) crc.getValue()).array());
    }
}
