package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corners of the picture formats. The files are put together here from their specifications, or made by ffmpeg. */
class PictureKindsTest extends CommandTest {

    private OpenedClip open(String name) throws IOException {
        return new OpenedClip(folder.resolve(name));
    }

    /** From 0 to 255. */
    private static int[] luma(OpenedClip movie, int row) {
        int[] levels = new int[movie.format().width()];
        movie.row(0, row, levels);
        return Arrays.stream(levels).map(level -> (level + 128) / 256).toArray();
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    /** Each chunk is its type and its data in hexadecimal; what follows a {@code z} is deflated. */
    private void png(String... chunks) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(hex("89504E470D0A1A0A"));
        for (String chunk : chunks) {
            String[] parts = chunk.substring(4).split("z", -1);
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            body.write(chunk.substring(0, 4).getBytes(ISO_8859_1));
            body.write(hex(parts[0]));
            if (parts.length > 1) {
                try (DeflaterOutputStream deflater = new DeflaterOutputStream(body)) {
                    deflater.write(hex(parts[1]));
                }
            }
            CRC32 crc = new CRC32();
            crc.update(body.toByteArray());
            file.write(ByteBuffer.allocate(body.size() + 8)
                    .putInt(body.size() - 4)
                    .put(body.toByteArray())
                    .putInt((int) crc.getValue())
                    .array());
        }
        Files.write(folder.resolve("a.png"), file.toByteArray());
    }

    @ParameterizedTest
    @CsvSource({"1,4,0,4,1", "4,1,0,0.25,1", "2000,1000,1,0.5,0", "7,7,0,1,0"})
    void physCountsPixelsToAUnit(int across, int down, int unit, double aspect, int remarks) throws IOException {
        png(
                "IHDR 00000001 00000001 08 00 000000",
                "pHYs %08X %08X %02X".formatted(across, down, unit),
                "IDAT z 00 80",
                "IEND");
        try (OpenedClip movie = open("a.png")) {
            assertThat(movie.format().pixelAspect()).isEqualTo(aspect);
            assertThat(movie.remarks()).hasSize(remarks);
        }
    }

    /** The first pixel has the transparent colour, and the second has not. */
    @ParameterizedTest
    @CsvSource({
        "02 00,0003,D0,85",
        "04 00,000F,F8,136",
        "04 00,0008,8F,255",
        "08 00,00FF,FF80,128",
        "10 00,FFFF,FFFF FFFE,255",
        "08 02,00FF00FF00FF,FFFFFF 808080,128"
    })
    void theColourInTrnsIsBlack(String depthAndType, String key, String pixels, int other) throws IOException {
        png("IHDR 00000002 00000001" + depthAndType + "000000", "tRNS" + key, "IDAT z 00" + pixels, "IEND");
        try (OpenedClip movie = open("a.png")) {
            assertThat(luma(movie, 0)).containsExactly(0, other);
        }
    }

    /** A hidden stand-in, 1/4 s of grey, 1/2 s with half-transparent white on the right pixel, then a black left one. */
    @ParameterizedTest
    @CsvSource({"00 01,178,178", "01 01,178,0", "02 01,178,100", "00 00,128,128"})
    void anAnimatedPngBlendsAndDisposes(String disposeAndBlend, int during, int after) throws IOException {
        png(
                "IHDR 00000002 00000001 08 04 000000",
                "acTL 00000003 00000000",
                "IDAT z 00 FFFF FFFF",
                "fcTL 00000000 00000002 00000001 00000000 00000000 0001 0004 00 00",
                "fdAT 00000001 z 00 64FF 64FF",
                "fcTL 00000002 00000001 00000001 00000001 00000000 0032 0000" + disposeAndBlend,
                "fdAT 00000003 z 00 FF80",
                "fcTL 00000004 00000001 00000001 00000000 00000000 0001 0004 00 00",
                "fdAT 00000005 z 00 00FF",
                "IEND");
        try (OpenedClip movie = open("a.png")) {
            long second = movie.format().frameRateHz().numerator();
            movie.advanceTo(second / 4 - 1);
            assertThat(luma(movie, 0)).containsExactly(100, 100);
            movie.advanceTo(second / 4);
            assertThat(luma(movie, 0)).containsExactly(100, during);
            assertThat(movie.advanceTo(second - 1)).isTrue();
            assertThat(luma(movie, 0)).containsExactly(0, after);
            assertThat(movie.advanceTo(second)).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"a.png,-f apng", "a.webp,-c:v libwebp_anim -lossless 1", "a.webp,-c:v libwebp_anim"})
    void anAnimationPlaysAndSaysIfItIsCutShort(String name, String coding) throws IOException {
        ffmpeg("-f lavfi -i color=s=32x32:r=10:d=1,format=gbrp,geq=r=25*N:g=25*N:b=25*N,format=bgra " + coding + " "
                + name);
        try (OpenedClip movie = open(name)) {
            long second = movie.format().frameRateHz().numerator();
            assertThat(movie.advanceTo(second * 95 / 100)).isTrue();
            assertThat(luma(movie, 16)[16]).isCloseTo(225, within(3));
            assertThat(movie.advanceTo(second)).isFalse();
            assertThat(movie.remarks()).isEmpty();
        }
        Files.write(
                folder.resolve(name),
                Arrays.copyOf(bytes(name).array(), bytes(name).limit() / 2));
        assertThat(succeed("generate --input @" + name + " --rate 12M -o @out.s16"))
                .contains("damaged or cut short");
    }

    /** Two pixels of 16 bits side by side, at 4000 and C000, each twice as high as it is wide. */
    @ParameterizedTest
    @CsvSource({"1,2,64,0.5", "2,2,191,0.5", "6,1,64,2", "8,1,191,2"})
    void aDeepTiffIsTurnedUpright(int orientation, int width, int first, double aspect) throws IOException {
        int[][] tags = {
            {256, 3, 2},
            {257, 3, 1},
            {258, 3, 16},
            {259, 3, 1},
            {262, 3, 1},
            {273, 4, 8},
            {274, 3, orientation},
            {278, 3, 1},
            {279, 4, 4},
            {282, 5, 12},
            {283, 5, 20}
        };
        ByteBuffer tiff = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        tiff.put(hex("49492A00 1C000000 0040 00C0 C8000000 01000000 64000000 01000000"))
                .putShort((short) tags.length);
        for (int[] tag : tags) {
            tiff.putShort((short) tag[0]).putShort((short) tag[1]).putInt(1).putInt(tag[2]);
        }
        Files.write(folder.resolve("a.tif"), tiff.array());
        try (OpenedClip movie = open("a.tif")) {
            assertThat(luma(movie, 0)).hasSize(width).startsWith(first);
            assertThat(movie.format().pixelAspect()).isEqualTo(aspect);
        }
    }

    @Test
    void alphaInY4mFadesToVideoBlack() throws IOException {
        Files.writeString(folder.resolve("a.y4m"), "YUV4MPEG2 W3 H1 C444alpha\nFRAME\n", ISO_8859_1);
        Files.write(folder.resolve("a.y4m"), hex("EBEBEB 808080 808080 0080FF"), APPEND);
        try (OpenedClip movie = open("a.y4m")) {
            assertThat(luma(movie, 0)).containsExactly(16, 126, 235);
        }
    }

    @Test
    void exifTurnsAWebp() throws IOException {
        ffmpeg("-f lavfi -i color=white:s=8x8,format=bgra,pad=16:8 -frames:v 1 -c:v libwebp -lossless 1 plain.webp");
        byte[] plain = bytes("plain.webp").array();
        ByteBuffer webp = ByteBuffer.allocate(plain.length + 18 + 34).order(ByteOrder.LITTLE_ENDIAN);
        webp.put(plain, 0, 4)
                .putInt(webp.capacity() - 8)
                .put("WEBPVP8X".getBytes(ISO_8859_1))
                .put(hex("0A000000 08000000 0F0000 070000"))
                .put(plain, 12, plain.length - 12)
                .put("EXIF".getBytes(ISO_8859_1))
                .put(hex("1A000000 4D4D002A 00000008 0001 0112 0003 00000001 00080000 00000000"));
        Files.write(folder.resolve("a.webp"), webp.array());
        try (OpenedClip movie = open("a.webp")) {
            assertThat(luma(movie, 0)).hasSize(8).containsOnly(0);
            assertThat(luma(movie, 15)).containsOnly(255);
        }
    }

    @ParameterizedTest
    @CsvSource({"bmp,bgra", "png,rgba"})
    void anIconGivesItsLargestImage(String codec, String pixels) throws IOException {
        ffmpeg(
                "-f lavfi -i color=black:s=16x16:d=0.04 -f lavfi -i color=white@0.5:s=48x48:d=0.04,format=rgba -map 0 -map 1 -map 0 -c:v "
                        + codec + " -pix_fmt " + pixels + " a.ico");
        try (OpenedClip movie = open("a.ico")) {
            assertThat(movie.format().frameRateHz()).isNull();
            assertThat(luma(movie, 20)).hasSize(48).containsOnly(127);
        }
    }

    @Test
    void aPhotographWithAPreviewIsNoMjpeg() throws IOException {
        ffmpeg("-f lavfi -i color=white:s=64x48 -frames:v 1 a.jpg -frames:v 1 -s 32x24 b.jpg");
        Files.write(folder.resolve("a.jpg"), bytes("b.jpg").array(), APPEND);
        try (OpenedClip movie = open("a.jpg")) {
            assertThat(movie.format().frameRateHz()).isNull();
        }
    }

    @Test
    void tooManyChunksAreRefusedButPaddingIsNot() throws IOException {
        draw("a.png", 4, 3, (x, y) -> 0xFFFFFFFF);
        byte[] png = bytes("a.png").array();
        Files.write(folder.resolve("a.png"), new byte[3_000_000], APPEND);
        succeed("generate --input @a.png --rate 1M --fields 1 -o @a.s16");

        ByteBuffer many = ByteBuffer.allocate(png.length + 12 * 200_000).put(png, 0, png.length - 12);
        while (many.hasRemaining()) {
            many.putInt(0).put(new byte[] {'I', 'D', 'A', 'T'}).putInt(0x35AF061E);
        }
        Files.write(folder.resolve("b.png"), many.array());
        assertRefused("generate --input @b.png --rate 1M --fields 1 -o @b.s16", "limit of 200000 chunks");
    }

    @Test
    void ourOwnPngHasSquarePixels() throws IOException {
        succeed("generate --pattern bars75 -o @a.png");
        try (OpenedClip movie = open("a.png")) {
            assertThat(movie.format().pixelAspect()
                            * movie.format().width()
                            / movie.format().height())
                    .isEqualTo(4 / 3.0);
        }
    }
}
