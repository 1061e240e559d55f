package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading and converting signal files, most of them written by other programs. */
class RecordingsTest extends CommandTest {
    @BeforeEach
    void makeBars() {
        succeed("generate --pattern bars75 --standard ntsc --fields 4 -o @a.wav @a.s16");
    }

    @ParameterizedTest
    @CsvSource({"b.s16, 1", "b.f32, 1", "b.u8, 3", "b.s8, 4", "b.u16, 1", "b.wav, 1", "b.sigmf-meta, 1", "b.tbc, 1"})
    void whatIsWrittenIsReadBackAsCompositeAndAsYc(String name, double codes) throws IOException {
        succeed("generate --pattern bars75 --standard pal-m --rate 20M --yc --fields 3 -o @" + name);
        assertThat(succeed("decode @" + name + " -o @yc.png")).contains("PAL-M, Y/C");
        assertThat(barsError("yc.png")).isLessThanOrEqualTo(codes);
        // This leaves a stale chroma file behind.
        succeed("play @a.wav -o @" + name);
        assertThat(succeed("decode @" + name + " -o @a.png")).contains("NTSC, 14.318 MS/s");
        assertThat(barsError("a.png")).isLessThanOrEqualTo(codes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-b 24 b.wav",
                "-b 8 -D b.wav",
                "-e float -b 32 b.wav",
                "-e float -b 64 b.wav vol -0.05 dcshift 0.3",
                "-c 2 b.wav",
                "b.wav rate 20M"
            })
    void soxsWavsAreRead(String options) throws IOException {
        Tools.run(folder, ("sox a.wav " + options.replace("20M", "20000000")).split(" ", -1));
        assertThat(succeed("decode @b.wav -o @a.png")).doesNotContain("inferred");
        assertThat(barsError("a.png")).isLessThanOrEqualTo(options.startsWith("-b 8") ? 4 : 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f32", "u8", "u16"})
    void theFormatThatIsFoundForBareSamplesIsNamed(String format) {
        succeed("generate --pattern bars75 --fields 4 --format " + format + " -o @capture @a." + format);
        assertThat(run("decode @capture -o @a.png").err()).contains("taken as " + format + " (see --format)");
        assertThat(barsError("a.png")).isLessThan(4);
        assertThat(run("generate --cvin @capture --text A -o @a.png").err()).contains("(see --cvin-format)");
        assertThat(succeed("decode @a." + format + " -o @a.png")).doesNotContain("--format");
    }

    @Test
    void aFlacsRateIsAThousandTimesItsHeaders() throws IOException {
        Tools.run(folder, "ffmpeg", "-f", "s16le", "-ar", "14318", "-i", "a.s16", "file:-odd: name.flac");
        succeed("play @-odd:~name.flac -o @b.wav");
        assertSameBytes("a.wav", "b.wav");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1000, -1, Integer.MAX_VALUE})
    void aWavWithAnUnknownChunkAndAWrongLengthLosesNothing(int statedBytes) throws IOException {
        ByteBuffer samples = bytes("a.s16");
        ByteBuffer wav = ByteBuffer.allocate(56 + samples.limit()).order(ByteOrder.LITTLE_ENDIAN);
        wav.put("RIFF....WAVEodd ".getBytes(US_ASCII))
                .putInt(3)
                .putInt(0)
                .put("fmt ".getBytes(US_ASCII))
                .putInt(16)
                .putInt(0x10001)
                .putInt(44_100)
                .putInt(88_200)
                .putInt(0x100002);
        Files.write(
                folder.resolve("b.wav"),
                wav.put("data".getBytes(US_ASCII))
                        .putInt(statedBytes)
                        .put(samples)
                        .array());
        assertThat(succeed("play @b.wav -o @b.s16"))
                .contains("a rate of 44100 does not fit its lines; inferred 14318182");
        assertSameBytes("a.s16", "b.s16");
    }

    @Test
    void playResamplesToTheSignalThatWouldHaveBeenGenerated() throws IOException {
        succeed("play @a.s16 --rate 4fsc --out-rate 27M -o @b.s16");
        succeed("play --rate 27M -o @header.s16 @a.wav");
        assertSameBytes("b.s16", "header.s16");
        succeed("generate --pattern bars75 --standard ntsc --rate 27M --fields 4 -o @c.s16");
        ShortBuffer resampled = bytes("b.s16").asShortBuffer();
        ShortBuffer direct = bytes("c.s16").asShortBuffer();
        assertThat(resampled.limit()).isEqualTo(direct.limit());
        assertThat(Math.sqrt(IntStream.range(0, direct.limit())
                        .mapToDouble(i -> Math.pow((resampled.get(i) - direct.get(i)) / 32.768, 2))
                        .average()
                        .orElseThrow()))
                .isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({"pal, 1135, 313, 256, 16384, 8", "ntsc, 910, 263, 1024, 15360, 4", "pal-m, 909, 263, 717, 15360, 8"})
    void aTbcHasLdDecodesShapeLevelsAndFieldPhases(
            String standard, int width, int height, int sync, int blanking, int phases) throws IOException {
        succeed("generate --pattern black --rate 20M --fields 9 -o @b.tbc --standard " + standard);
        CharBuffer codes = bytes("b.tbc").asCharBuffer();
        assertThat(codes.limit()).isEqualTo(9 * width * height);
        assertThat((int) codes.get(100 * width + 35)).isCloseTo(sync, within(6));
        assertThat((int) codes.get(101 * width - 11)).isCloseTo(blanking, within(30));
        String json = Files.readString(folder.resolve("b.tbc.json"));
        assertThat(json).as("ld-decode cannot parse an exponent").doesNotContainPattern("\\dE");
        assertThat(JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("fields").asList().stream()
                        .map(field ->
                                field.getAsJsonObject().get("fieldPhaseID").getAsInt()))
                .isEqualTo(
                        IntStream.range(0, 9).map(i -> i % phases + 1).boxed().toList());

        succeed("play @b.tbc -o @json.s16");
        Files.delete(folder.resolve("b.tbc.json"));
        succeed("play @b.tbc -o @db.s16");
        assertSameBytes("json.s16", "db.s16");
    }

    /** SMPTE 244M's burst, in 10-bit codes, falls on samples 81 to 84 of a row when 0H is at 1 + 33/90. */
    @Test
    void ntscRowsAreSampledOnTheIAndQAxes() throws IOException {
        succeed("play @a.wav -o @b.tbc");
        CharBuffer codes = bytes("b.tbc").asCharBuffer();
        assertThat(IntStream.range(81, 85).map(i -> (codes.get(29 * 910 + i) + 32) / 64))
                .containsExactly(179, 334, 301, 146);
    }

    @Test
    void aFramesNumberChoosesItAndALengthTakesTheLast() throws IOException {
        Files.writeString(folder.resolve("a.bus"), "0BE 3 4\nwait 4 fields\n0BE 2\nwait 2 fields\n0BE 5");
        succeed("generate --bus @a.bus --fields 6 -o @b.s16 @last.png");
        succeed("generate --bus @a.bus -o @quiet.png");
        succeed("decode @b.s16 --frame 2 -o @2.png");
        succeed("decode @b.s16 -o @0.png");
        assertThat(Stream.of("0.png", "2.png", "last.png", "quiet.png").map(this::strongestColour))
                .containsExactly("blue", "red", "red", "green");
        assertThat(run("decode @b.s16 --frame 3 -o @3.png").err()).contains("after 3 whole frames, before frame 3");
        assertThat(folder.resolve("3.png")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b.mp4|--standard pal|768,576,4:3,tv,bt470bg,bt470bg,tt,25/1,3",
                        "b.mkv|--standard ntsc|640,480,4:3,tv,smpte170m,smpte170m,tt,30000/1001,3",
                "b.mp4|--progressive|768,576,4:3,tv,bt470bg,bt470bg,progressive,15625/312,6",
                        "b.y4m|--standard ntsc|640,480,4:3,tv,unknown,unknown,tt,30000/1001,3"
            })
    void videoHasTheRightTagsAndColours(String name, String options, String expected) throws IOException {
        Tools.require("ffmpeg");
        succeed("generate --pattern bars75 --fields 6 -o @" + name + " " + options);
        assertThat(Tools.run(
                        folder,
                        "ffprobe",
                        "-v",
                        "error",
                        "-count_frames",
                        "-of",
                        "csv=p=0",
                        "-show_entries",
                        "stream=width,height,display_aspect_ratio,color_range,color_space,color_primaries,field_order,r_frame_rate,nb_read_frames",
                        name))
                .startsWith(expected);
        Tools.run(
                folder, "ffmpeg", "-i", name, "-frames:v", "1", "-sws_flags", "accurate_rnd+full_chroma_int", "a.png");
        assertThat(barsError("a.png")).isLessThan(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b.s16||it holds no samples",
                "b.u8|just some text|no whole field",
                "b.wav|RIFF|cut off before its samples",
                "b.wav|not a WAV file at all|is not a WAV file",
                "b.flac|fLa|is not a FLAC file",
                "b.tbc|x|needs b.tbc.json or b.tbc.db",
                "b.tbc.db|not a database|is not the metadata of a .tbc file",
                "b.tbc.json|{\"videoParameters\":{\"fieldWidth\":2000000000,\"fieldHeight\":1e99}}|claims fields of '2000000000 x 1e99'",
                "b.tbc.json|{\"fields\":[{|JSON is broken or cut off",
                "b.sigmf-meta|{\"global\":{\"core:datatype\":\"cf32_le\"}}|no such file",
                "b.sigmf-meta|{\"global\":{\"core:datatype\":\"ri8\",\"core:num_channels\":999999999}}|channels"
            })
    void whatIsNotVideoGetsAClearAnswerAndNoPicture(String name, String content, String cause) throws IOException {
        String signal = name.replaceFirst("\\.(json|db)$", "");
        Files.writeString(folder.resolve(signal), "");
        Files.writeString(folder.resolve(name), Objects.requireNonNullElse(content, ""));
        assertRefused("decode @" + signal + " -o @a.png", cause);
        assertThat(folder.resolve("a.png")).doesNotExist();
    }

    @Test
    void progressiveFieldsAreKeptInATbc() throws IOException {
        succeed("generate --pattern bars75 --standard ntsc --progressive --fields 6 -o @p.s16");
        Files.write(folder.resolve("p.s16"), Files.readAllBytes(folder.resolve("a.s16")), StandardOpenOption.APPEND);
        assertThat(succeed("play @p.s16 -o @p.tbc")).contains("stored in pairs");
        assertThat(folder.resolve("p.tbc")).hasSize(10 * 478_660);
        succeed("decode @p.tbc --frame 1 -o @a.png");
        assertThat(barsError("a.png")).isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({"tbc, is cut off", "s16, is left out"})
    void aShortChromaFileIsNamedAndCostsNoLuma(String suffix, String remark) throws IOException {
        succeed("generate --pattern bars75 --standard ntsc --yc --fields 4 -o @b." + suffix);
        Files.write(folder.resolve("b_chroma." + suffix), new byte[0]);
        assertThat(succeed("play @b." + suffix + " -o @c.u8")).contains("b_chroma." + suffix, remark);
        assertThat(folder.resolve("c.u8")).hasSize(955_500);
    }

    @Test
    void aFlacThatIsCutOffGivesWhatItHasAndSaysSo() throws IOException {
        Tools.run(folder, "ffmpeg", "-f", "s16le", "-ar", "14318", "-i", "a.s16", "a.flac");
        byte[] flac = Files.readAllBytes(folder.resolve("a.flac"));
        Files.write(folder.resolve("a.flac"), Arrays.copyOf(flac, flac.length * 3 / 4));
        assertThat(succeed("play @a.flac -o @b.s16")).contains("a.flac is damaged or cut off");
    }

    /** Ordinary volts, a chip's pin, and a faint signal; each after a long quiet start. */
    @ParameterizedTest
    @CsvSource({"0, 1", "1.8, 2", "0, 0.003"})
    void floatsOfAnyRangeKeepTheirVolts(float offset, float gain) throws IOException {
        ShortBuffer bars = bytes("a.s16").asShortBuffer();
        int quiet = 3_000_000;
        ByteBuffer volts = ByteBuffer.allocate(4 * (quiet + bars.limit())).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(-quiet, bars.limit())
                .forEach(i -> volts.putFloat(offset + gain * (i < 0 ? i % 3 : bars.get(i)) / 32_768));
        Files.write(folder.resolve("b.f32"), volts.array());
        assertThat(succeed("play @b.f32 -o @c.f32 @a.png")).doesNotContain("clipped");
        assertThat(barsError("a.png")).isLessThan(1);
        ByteBuffer copy = bytes("c.f32");
        assertThat(IntStream.range(0, quiet + bars.limit())
                        .mapToDouble(i -> Math.abs(copy.getFloat(4 * i) - volts.getFloat(4 * i)))
                        .max()
                        .orElseThrow())
                .isLessThan(gain * 2.1e-5);
    }

    @Test
    void superimposingSaysWhenTheInputIsOfAnotherStandard() {
        assertThat(succeed("generate --cvin @a.wav --text AV --chip lc7475 -o @b.png"))
                .contains("another standard than PAL, with 525 lines; showing the chip's own background")
                .hasLineCount(2);
        assertThat(strongestColour("b.png")).isEqualTo("blue");
        assertThat(run("generate --cvin @a.wav --text AV -o @a.wav").err()).contains("is also an input");
    }

    private String strongestColour(String name) {
        int rgb = picture(name).getRGB(300, 300);
        return List.of("blue", "green", "red")
                .get(IntStream.range(0, 3)
                        .boxed()
                        .max(Comparator.comparingInt(i -> rgb >> (8 * i) & 0xFF))
                        .orElseThrow());
    }
}
