package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pictures whose shape, scanning or light is not the usual, or changes on the way. CI runs this with several versions of ffmpeg. */
class ChangingPicturesTest extends CommandTest {

    private void join(String name, String... parts) throws IOException {
        for (String part : parts) {
            Files.write(
                    folder.resolve(name),
                    Files.readAllBytes(folder.resolve(part)),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }

    /** The white square's width over its height, in the last frame of so many fields. */
    private double squareness(String input, int fields) {
        succeed("generate --input @" + input + " --fields " + fields + " -o @out.png");
        BufferedImage out = picture("out.png");
        return (double) IntStream.range(0, 768)
                        .filter(x -> (out.getRGB(x, 288) & 0xFF) > 128)
                        .count()
                / (double) IntStream.range(0, 576)
                        .filter(y -> (out.getRGB(384, y) & 0xFF) > 128)
                        .count();
    }

    @ParameterizedTest
    @CsvSource({
        "720x576,180:256,mpeg2video",
        "1280x720,360:360,mpeg2video",
        "720x576,180:256,libx264",
        "1280x720,360:360,libx264"
    })
    void aSquareStaysSquareWhenTheShapeOrSizeChanges(String size, String box, String codec) throws IOException {
        String square = "-f lavfi -i color=d=0.4:s=%s,drawbox=(iw-w)/2:(ih-h)/2:%s:white:fill -aspect %s -c:v " + codec
                + " -q:v 2 ";
        ffmpeg(square.formatted("720x576", "240:256", "4:3") + "a.ts");
        ffmpeg(square.formatted(size, box, "16:9") + "-output_ts_offset 0.5 b.ts");
        join("both.ts", "a.ts", "b.ts");
        assertThat(new double[] {squareness("both.ts", 8), squareness("both.ts", 34), squareness("b.ts --aspect 4:3", 4)
                })
                .containsExactly(new double[] {1, 1, 0.75}, within(0.015));
    }

    /** Each field of these is brighter than the one before. */
    private void rising(int from, String order, String coding) throws IOException {
        ffmpeg("-f lavfi -i color=s=720x576:r=50:d=0.2,geq=lum=" + from + "+8*N:cb=128:cr=128,interlace=" + order
                + ":lowpass=0 " + coding);
    }

    private long stepsBack(String input) throws IOException {
        succeed("generate --input @" + input + Seen.QUICK + "-o @out.s16");
        int[] fields = Seen.of(folder.resolve("out.s16")).fields();
        assertThat(Arrays.stream(fields).distinct().count()).isGreaterThanOrEqualTo(9);
        return IntStream.range(1, fields.length)
                .filter(i -> fields[i] < fields[i - 1] - 1)
                .count();
    }

    @Test
    void timeNeverRunsBackWhenTheFieldOrderChangesOrIsGiven() throws IOException {
        rising(30, "tff", "-vf setfield=tff -flags +ildct -c:v libx264 a.ts");
        rising(130, "bff", "-flags +ildct -c:v libx264 -output_ts_offset 0.3 b.ts");
        rising(30, "bff", "-vf setfield=prog -c:v rawvideo unmarked.avi");
        join("both.ts", "a.ts", "b.ts");
        assertThat(List.of(
                        stepsBack("both.ts"),
                        stepsBack("unmarked.avi --field-order bff"),
                        stepsBack("a.ts --field-order bff")))
                .containsExactly(0L, 0L, 5L);
    }

    /** BT.2408 puts white at 58% of PQ and 75% of HLG, and an 18% grey card at 38% of either. */
    @ParameterizedTest
    @CsvSource({
        "smpte2084,0.58,246",
        "smpte2084,0.38,108",
        "smpte2084,1,255",
        "arib-std-b67,0.75,246",
        "arib-std-b67,0.38,108"
    })
    void hdrIsToneMapped(String transfer, double level, int grey) throws IOException {
        ffmpeg("-f lavfi -i color=s=64x48:d=0.1,format=yuv420p10le,geq=lum=" + Math.round(64 + 876 * level)
                + ":cb=512:cr=512,setparams=color_trc=" + transfer
                + ":color_primaries=bt2020:colorspace=bt2020nc -color_trc " + transfer
                + " -color_primaries bt2020 -colorspace bt2020nc -c:v ffv1 a.mkv");
        succeed("generate --input @a.mkv -o @out.png");
        assertThat(picture("out.png").getRGB(384, 288) >> 8 & 0xFF).isCloseTo(grey, within(3));
    }

    @Test
    void aConsolesRowsGoLineForLineInTheMiddle() throws IOException {
        draw("a.png", 256, 224, (x, y) -> y % 2 == 0 ? -1 : 0xFF404040);
        succeed("generate --standard ntsc --progressive --no-flicker-filter --input @a.png -o @out.png");
        BufferedImage out = picture("out.png");
        int[] lines = IntStream.range(0, 240)
                .map(line -> out.getRGB(320, 2 * line) >> 8 & 0xFF)
                .toArray();
        for (int line = 0; line < 240; line++) {
            assertThat(lines[line])
                    .as("line " + line)
                    .isCloseTo(line < 8 || line >= 232 ? 0 : line % 2 == 0 ? 255 : 64, within(2));
        }
    }

    /** Left, top, right and bottom of what is brighter than mid-grey. */
    private double[] lit(String options) {
        succeed("generate " + options + " -o @out.png");
        BufferedImage out = picture("out.png");
        int[] bright = IntStream.range(0, 768 * 576)
                .filter(i -> (out.getRGB(i % 768, i / 768) >> 8 & 0xFF) > 128)
                .toArray();
        IntSummaryStatistics across = Arrays.stream(bright).map(i -> i % 768).summaryStatistics();
        return new double[] {
            across.getMin() / 768.0,
            Math.floorDiv(bright[0], 768) / 576.0,
            (across.getMax() + 1) / 768.0,
            (Math.floorDiv(bright[bright.length - 1], 768) + 1) / 576.0
        };
    }

    @ParameterizedTest
    @CsvSource({
        "--input @white.png --underscan 10%,.05,.05,.95,.95",
        "--pattern window,.25,.25,.75,.75",
        "--pattern black --logo @white.png,.78,.1,.9,.22",
        "--background blue --logo @white.png --logo-corner bottom-left --logo-size 30%,.1,.6,.4,.9"
    })
    void thingsLieWhereTheyAreAskedFor(String options, double left, double top, double right, double bottom)
            throws IOException {
        draw("white.png", 40, 30, (x, y) -> -1);
        assertThat(lit(options)).containsExactly(new double[] {left, top, right, bottom}, within(0.004));
    }

    @Test
    void aLogoMixesByItsAlpha() throws IOException {
        draw("logo.png", 90, 30, (x, y) -> (x < 30 ? 0 : x < 60 ? 0x80 : 0xFF) << 24 | 0x00BF00);
        succeed("generate --pattern red --logo @logo.png --logo-corner top-left --logo-size 60% -o @out.png");
        int[] expected = {0xBF0000, 0x5F6000, 0x00BF00};
        for (int part = 0; part < 3; part++) {
            for (int shift = 0; shift < 24; shift += 8) {
                assertThat(picture("out.png").getRGB((int) (768 * (0.2 + 0.2 * part)), 130) >> shift & 0xFF)
                        .isCloseTo(expected[part] >> shift & 0xFF, within(3));
            }
        }
    }

    @Test
    void theScrollingPatternMovesOneLineInEveryField() throws IOException {
        succeed("generate --pattern scroll --progressive --rate 13.5M --fields 4 -o @out.s16");
        ShortBuffer samples = bytes("out.s16").asShortBuffer();
        // A level line is one that is bright all along.
        int[] firstLevel = IntStream.range(0, 4)
                .map(field -> IntStream.range(100, 200)
                        .filter(line -> IntStream.range(200, 800)
                                .allMatch(i -> samples.get((312 * field + line) * 864 + i) > 10_000))
                        .findFirst()
                        .orElseThrow())
                .toArray();
        assertThat(firstLevel)
                .containsExactly(IntStream.range(0, 4)
                        .map(field -> firstLevel[0] + field)
                        .toArray());
    }
}
