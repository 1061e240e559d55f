package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures and video as other programs write them. */
class InputTest extends CommandTest {
    private static final int[] BARS = {0xFFFFFF, 0xBFBF00, 0x00BFBF, 0x00BF00, 0xBF00BF, 0xBF0000, 0x0000BF, 0x000000};

    private double seconds(String name) throws IOException {
        return Files.size(folder.resolve(name)) / 2.0 / 17_734_475;
    }

    private int greyAt(double across, double down) {
        return picture("out.png").getRGB((int) (768 * across), (int) (576 * down)) >> 8 & 0xFF;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.png|-pix_fmt rgb24|2",
                "a.png|-pix_fmt rgb48be|2",
                "a.png|-vf split[a][b];[a]palettegen[p];[b][p]paletteuse|3",
                "a.bmp|-s 333x250|2",
                "a.jpg|-q:v 1|4",
                "a.gif|-vf split[a][b];[a]palettegen[p];[b][p]paletteuse|3",
                "a.tiff|-pix_fmt rgb24|3",
                "a.y4m|-pix_fmt yuv420p -s 321x241|4",
                "a.y4m|-pix_fmt yuvj422p|3",
                "a.y4m|-pix_fmt yuv444p10le -strict -1|3",
                "a.y4m|-pix_fmt yuv411p|4",
                "a.mkv|-c:v png -s 1440x1080|4",
                "a.mp4|-vf scale=out_color_matrix=bt709,format=yuv420p -colorspace bt709|4",
                "a.mp4|-vf scale=1440:1080:out_color_matrix=bt709,format=yuv420p|4",
                "a.mp4|-vf scale=2560:1920:out_color_matrix=bt601,format=yuv420p -colorspace bt470bg|4",
                "a.mp4|-pix_fmt yuvj420p|4"
            })
    void barsComeThroughEveryCoding(String name, String coding, double codes) throws IOException {
        draw("bars.png", 640, 480, (x, y) -> 0xFF000000 | BARS[x / 80]);
        ffmpeg("-i bars.png " + coding + " " + name);
        assertThat(succeed("generate --input @" + name + " -o @out.png")).isEmpty();
        assertThat(barsError("out.png")).isLessThan(codes);
    }

    @ParameterizedTest
    @CsvSource({
        "gray,FF808080,png",
        "gray16be,FF808080,png",
        "ya8,80FFFFFF,png",
        "rgba,80FFFFFF,png",
        "rgba64be,80FFFFFF,png",
        "rgba,80FFFFFF,tiff"
    })
    void greyKeepsItsCodeAndTransparencyIsBlack(String pixels, String argb, String suffix) throws IOException {
        draw("grey.png", 4, 3, (x, y) -> Integer.parseUnsignedInt(argb, 16));
        ffmpeg("-i grey.png -pix_fmt " + pixels + " a." + suffix);
        succeed("generate --input @a." + suffix + " -o @out.png");
        assertThat(greyAt(0.5, 0.5)).isCloseTo(128, within(1));
    }

    /** The stored picture is 4:3 with its top left corner lit; the table is from the EXIF standard. */
    @ParameterizedTest
    @CsvSource({"1,.1,.1", "2,.9,.1", "3,.9,.9", "4,.1,.9", "5,.3,.1", "6,.7,.1", "7,.7,.9", "8,.3,.9"})
    void exifTurnsAPhotographUpright(int orientation, double across, double down) throws IOException {
        draw("corner.png", 160, 120, (x, y) -> x < 40 && y < 40 ? -1 : 0xFF404040);
        ffmpeg("-i corner.png plain.jpg");
        byte[] jpeg = bytes("plain.jpg").array();
        Files.write(
                folder.resolve("a.jpg"),
                ByteBuffer.allocate(jpeg.length + 36)
                        .put(jpeg, 0, 20)
                        .put(HexFormat.of()
                                .parseHex("FFE100224578696600004D4D002A000000080001011200030000000100" + "0"
                                        + orientation + "000000000000"))
                        .put(jpeg, 20, jpeg.length - 20)
                        .array());
        succeed("generate --input @a.jpg -o @out.png");
        assertThat(greyAt(across, down)).isGreaterThan(240);
        assertThat(greyAt(0.05, 0.5)).isCloseTo(orientation < 5 ? 64 : 0, within(4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.png|null|pal|letterbox|1",
                "a.png|null|ntsc|crop|1",
                "a.png|null|pal|stretch|0.75",
                "a.jpg|scale=361:360|pal|letterbox|1",
                "a.y4m|scale=720:576,format=yuv420p|ntsc|letterbox|1",
                "a.mp4|crop=490:360,scale=720:576,format=yuv420p|pal|letterbox|1",
                "a.png|transpose|pal|letterbox|1"
            })
    void aCircleStaysRound(String name, String filter, String standard, String fit, double aspect) throws IOException {
        draw("disc.png", 640, 360, (x, y) -> Math.hypot(x - 319.5, y - 179.5) < 150 ? -1 : 0xFF000000);
        ffmpeg("-i disc.png -vf setsar=1," + filter + " " + name);
        succeed("generate --input @" + name + " --standard " + standard + " --fit " + fit + " -o @out.png");
        BufferedImage out = picture("out.png");
        double across = IntStream.range(0, out.getWidth())
                .map(x -> out.getRGB(x, out.getHeight() / 2) >> 8 & 0xFF)
                .sum();
        double down = IntStream.range(0, out.getHeight())
                .map(y -> out.getRGB(out.getWidth() / 2, y) >> 8 & 0xFF)
                .sum();
        assertThat(across / down).isCloseTo(aspect, within(0.006));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.mp4|-vf fps=24000/1001",
                "a.y4m|-pix_fmt yuv420p",
                "a.gif|-vf fps=10",
                "a.ts|-vf fps=30",
                "a.ts|-c:v libx264",
                "a.mp4|-vf select=lt(n\\,10)+gt(n\\,70)+not(mod(n\\,7)) -vsync vfr -bf 0",
                "a.mkv|-vf select=lt(n\\,10)+gt(n\\,70) -vsync vfr"
            })
    void aVideoEndsTheSignalAndStartSkipsIntoIt(String name, String coding) throws IOException {
        ffmpeg("-f lavfi -i testsrc=s=64x48:r=50:d=1.6 " + coding + " " + name);
        assertThat(succeed("generate --input @" + name + " -o @out.s16")).isEmpty();
        assertThat(seconds("out.s16")).isCloseTo(1.6, within(0.042));
        succeed("generate --input @" + name + " --start 0:00.1 -o @out.s16");
        assertThat(seconds("out.s16")).isCloseTo(1.5, within(0.042));
        assertRefused("generate --input @" + name + " --start 1min -o @out.s16", "ends before --start");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tff", "bff"})
    void interlacedVideoNeverStepsBack(String order) throws IOException {
        ffmpeg("-f lavfi -i color=s=64x48:r=50:d=0.4,geq=16+10*N:128:128,interlace=" + order
                + ":lowpass=0 -flags +ildct -top " + (order.equals("tff") ? 1 : 0) + " -crf 1 a.mp4");
        succeed("generate --input @a.mp4 --standard ntsc -o @out.s16");
        ByteBuffer samples = bytes("out.s16");
        int[] levels = IntStream.range(0, 23)
                .map(field -> (samples.getShort(2 * (910 * (525 * field / 2 + 100) + 500)) - 1755 + 494) / 989)
                .toArray();
        assertThat(levels).isSorted().contains(IntStream.range(0, 19).toArray());
    }

    @Test
    void aLoopStartsAgainAndNeedsALength() throws IOException {
        ffmpeg("-f lavfi -i testsrc=s=64x48:r=25:d=0.16 a.mp4");
        succeed("generate --input @a.mp4 --loop --fields 16 -o @out.s16");
        byte[] both = bytes("out.s16").array();
        assertThat(Arrays.mismatch(both, 0, both.length / 2, both, both.length / 2, both.length))
                .isEqualTo(-1);
        assertRefused("generate --input @a.mp4 --loop -o @out.s16", "needs an end");
    }

    @ParameterizedTest
    @CsvSource({"a.y4m,-pix_fmt yuv420p", "a.mkv,-g 5", "a.mp4,-movflags faststart"})
    void aTruncatedVideoGivesWhatItHas(String name, String coding) throws IOException {
        ffmpeg("-f lavfi -i testsrc=s=160x120:r=25:d=1,noise=alls=30:allf=t " + coding + " " + name);
        Files.write(
                folder.resolve(name),
                Arrays.copyOf(bytes(name).array(), bytes(name).limit() * 2 / 3));
        assertThat(succeed("generate --input @" + name + " -o @out.s16"))
                .contains("damaged or cut short")
                .hasLineCount(1);
        assertThat(seconds("out.s16")).isBetween(0.3, 0.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-y.mp4", "concat:a|b.mp4", "100%d.tiff", "picture.mp4.txt"})
    void aNameIsOnlyAName(String name) throws IOException {
        String made = name.endsWith("tiff") ? "made.tiff" : "made.mp4";
        ffmpeg("-f lavfi -i color=white:s=64x48 -frames:v 1 " + made);
        Files.move(folder.resolve(made), folder.resolve(name));
        succeed("generate --input @" + name + " -o @out.png");
        assertThat(greyAt(0.5, 0.5)).isGreaterThan(250);
    }

    @Test
    void aTitleThatReadsLikeAnErrorIsOnlyATitle() throws IOException {
        Tools.run(
                folder,
                "ffmpeg",
                "-v",
                "error",
                "-f",
                "lavfi",
                "-i",
                "color=s=64x48:d=0.2",
                "-metadata",
                "title=[error] Connection reset",
                "a.mkv");
        assertThat(succeed("generate --input @a.mkv --rate 1M -o @a.s16")).doesNotContain("Connection");
        assertThat(folder.resolve("a.s16")).hasSize(400_000);
    }

    @Test
    void mistakesAreNamedAndAHugePictureIsNotDecoded() throws IOException {
        Tools.require("ffprobe");
        draw("a.png", 4, 3, (x, y) -> -1);
        Files.write(
                folder.resolve("huge.png"),
                bytes("a.png")
                        .order(ByteOrder.BIG_ENDIAN)
                        .putInt(16, 20_000)
                        .putInt(20, 10_001)
                        .array());
        Files.write(folder.resolve("cut.png"), Arrays.copyOf(bytes("a.png").array(), 45));
        Files.writeString(folder.resolve("words.mp4"), "not a video");
        Files.writeString(folder.resolve("huge.y4m"), "YUV4MPEG2 W20000 H20000 F25:1\n");
        assertRefused("generate --input @huge.png -o @out.png", "the limit is 200 million");
        assertRefused("generate --input @huge.y4m -o @out.png", "20000 x 20000");
        assertRefused("generate --input @cut.png -o @out.png", "damaged");
        assertRefused("generate --input @words.mp4 -o @out.png", "not a picture or a video");
        assertRefused("generate --input @none.png -o @out.png", "no such file");
        assertRefused("generate --input @a.png -o @a.png", "also an input");
        assertRefused("generate --input @a.png --pattern card -o @out.png", "only one of");
        assertRefused("generate --loop -o @out.png", "for --input");
    }

    @ParameterizedTest
    @CsvSource({"lc7471", "lc74711", "lc7475", "lc74730m"})
    void everyChipSuperimposesOnAPicture(String chip) throws IOException {
        draw("bars.png", 640, 480, (x, y) -> 0xFF000000 | BARS[x / 80]);
        succeed("generate --input @bars.png --chip " + chip + " -o @plain.png");
        succeed("generate --input @bars.png --chip " + chip + " --text REC -o @out.png");
        assertThat(barsError("out.png")).isLessThan(2);
        assertThat(bytes("out.png")).isNotEqualTo(bytes("plain.png"));
    }
}
