package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.samples.FormatGuess;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files are taken for what they are: bare samples of any type, a {@code .tbc} with all its metadata, and an oscilloscope's export. */
class StoredKindsTest extends CommandTest {
    private short[] bars(String options) throws IOException {
        succeed("generate --pattern bars75 -o @b.s16 " + options);
        short[] samples = new short[bytes("b.s16").limit() / 2];
        bytes("b.s16").asShortBuffer().get(samples);
        return samples;
    }

    @ParameterizedTest
    @CsvSource({
        "s8, 0",
        "u8, 0",
        "s16, 0",
        "u16, 0",
        "s32, 0",
        "u32, 0",
        "f32, 0",
        "lds, 0",
        "s8, 400",
        "u8, 400",
        "s16, 400",
        "u16, 400",
        "s32, 400",
        "f32, 400",
        "lds, 400"
    })
    void theTypeOfBareSamplesIsFound(String type, int noiseCodes) throws IOException {
        short[] samples = bars("--rate 14M --fields 3");
        ByteBuffer bytes = ByteBuffer.allocate(4 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        Random random = new Random(1);
        long tens = 0;
        for (int i = 0; i < samples.length; i++) {
            int code = samples[i] + (int) (noiseCodes * random.nextGaussian());
            tens = tens << 10 | ((code + 32) / 64 + 512);
            switch (type) {
                case "s8" -> bytes.put((byte) Math.round(code / 256.0));
                case "u8" -> bytes.put((byte) Math.round(80 + code / 160.0));
                case "s16" -> bytes.putShort((short) code);
                case "u16" -> bytes.putShort((short) (16_384 + code * 1.3));
                case "s32" -> bytes.putInt(code * 65_537);
                case "u32" -> bytes.putInt((code + 20_000) << 16);
                case "f32" -> bytes.putFloat(code / 32_768f);
                default -> bytes.put(ByteBuffer.allocate(8).putLong(tens).array(), 3, i % 4 == 3 ? 5 : 0);
            }
        }
        Files.write(folder.resolve("a.raw"), Arrays.copyOf(bytes.array(), bytes.position()));
        assertThat(succeed("decode @a.raw -o @a.png")).contains("taken as " + type, "PAL, 14 MS/s");
        assertThat(barsError("a.png")).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"black", "white --rate 4M", "bars75 --standard ntsc", "zone-plate --rate 40M --impair noise=22"})
    void plainAndNoisyPicturesDoNotMisleadIt(String pattern) throws IOException {
        for (SampleFormat format : List.of(SampleFormat.U8, SampleFormat.S16, SampleFormat.F32)) {
            succeed("generate --fields 2 -o @a.raw --format " + format.name().toLowerCase(Locale.ROOT) + " --pattern "
                    + pattern);
            assertThat(FormatGuess.of(Arrays.copyOfRange(
                                    bytes("a.raw").array(), 40_000, 40_000 + FormatGuess.STRETCH_BYTES))
                            .map(SampleFormat::bytes))
                    .contains(format.bytes());
        }
    }

    @Test
    void thirtyTwoBitsCanBeWrittenAndNamed() throws IOException {
        short[] samples = bars("--fields 2 -o @b.s32 -o @b.u32");
        assertThat(bytes("b.s32").getInt(4 * 200_000)).isEqualTo(samples[200_000] << 16);
        assertThat(Integer.toUnsignedLong(bytes("b.u32").getInt(4 * 200_000)))
                .isEqualTo((samples[200_000] + 32_768L) << 16);
        assertRefused("generate --pattern black --fields 2 -o @a.lds", "only be read");
    }

    private JsonObject metadata(String name) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(name + ".tbc.json")))
                .getAsJsonObject();
    }

    @ParameterizedTest
    @CsvSource({"ntsc-j, 910, 263, 640", "pal, 1135, 313, 768"})
    void aTbcsMetadataIsObeyedAndKeptInACopy(String standard, int width, int height, int pictureWidth)
            throws IOException {
        succeed("generate --pattern white --fields 12 -o @a.tbc --standard " + standard);
        Files.delete(folder.resolve("a.tbc.db"));
        JsonObject json = metadata("a");
        JsonArray fields = json.getAsJsonArray("fields");
        byte[] samples = bytes("a.tbc").array();
        int fieldBytes = 2 * width * height;
        // The first frame is padding, the third has a dropout, and the fourth lacks its second field.
        Arrays.fill(samples, 0, 2 * fieldBytes, (byte) 0);
        IntStream.of(0, 1).forEach(i -> fields.get(i).getAsJsonObject().addProperty("pad", true));
        Arrays.fill(
                samples, 4 * fieldBytes + 2 * (79 * width + 500), 4 * fieldBytes + 2 * (79 * width + 700), (byte) 0x50);
        fields.get(4)
                .getAsJsonObject()
                .add("dropOuts", JsonParser.parseString("{startx: [500], endx: [700], fieldLine: [80]}"));
        fields.remove(7);
        System.arraycopy(samples, 8 * fieldBytes, samples, 7 * fieldBytes, 4 * fieldBytes);
        json.getAsJsonObject("videoParameters").addProperty("isWidescreen", true);
        Files.write(folder.resolve("a.tbc"), Arrays.copyOf(samples, 11 * fieldBytes));
        Files.writeString(folder.resolve("a.tbc.json"), json.toString());
        succeed("play @a.tbc -o @copy.tbc");
        assertThat(metadata("copy")
                        .getAsJsonArray("fields")
                        .get(4)
                        .getAsJsonObject()
                        .get("dropOuts"))
                .isEqualTo(fields.get(4).getAsJsonObject().get("dropOuts"));
        Files.delete(folder.resolve("copy.tbc.json"));
        for (String name : List.of("a", "copy")) {
            List<String> frames = new ArrayList<>();
            for (int frame : new int[] {0, 2, 3, 5}) {
                assertThat(succeed("decode @" + name + ".tbc --frame " + frame + " -o @a.png"))
                        .containsIgnoringCase(": " + standard + ",")
                        .contains("lacks 3 of its 12 fields", "lists 1 dropouts");
                BufferedImage picture = picture("a.png");
                assertThat(picture.getWidth()).isEqualTo(pictureWidth * 4 / 3);
                frames.add(IntStream.range(0, 2)
                        .mapToObj(field -> IntStream.range(10, 200)
                                .map(row -> (picture.getRGB(pictureWidth * 3 / 4, 2 * row + field) >> 8) & 0xFF)
                                .distinct()
                                .boxed()
                                .toList()
                                .toString())
                        .collect(Collectors.joining()));
            }
            assertThat(frames).containsExactly("[0][0]", "[255][255]", "[255][0]", "[255][255]");
        }
    }

    /** A row's time is in seconds, or after {@code %2$} in microseconds; then come its number, volts, millivolts and a trigger. */
    static Stream<String[]> exports() {
        return Stream.of(
                new String[] {
                    "X,CH1,CH2,Start,Increment,\r\nSequence,Volt,Volt,-2.0e-02,8.000000e-08\r\n",
                    "%3$d,%6$.2e,%4$.2e,\r\n"
                },
                new String[] {"CH1,Start,Increment,\nVolt,-6.0e-02,8.0e-08\n", "%4$.3e,\n"},
                new String[] {
                    "Record Length,Analog:500000\nSample Interval,CH1:0.00000008\nHorizontal Units,us,,,\nSource,CH1\nSecond,Volt\n",
                    " %1$.11f,%4$.5f\n"
                },
                new String[] {"", "Pt Fmt,Y,,  %1$.12f,   %4$.5f,\n"},
                new String[] {"x-axis,1,2\nsecond,Volt,Volt\n", "%1$+.6E,%4$+.4E,%6$+.1E\n"},
                new String[] {"\uFEFFZeit;Kanal A\r\n(us);(mV)\r\n\r\n", "%2$.5f;%5$.2f\r\n"});
    }

    private void export(String heading, String row, short[] samples, int from, int to) throws IOException {
        StringBuilder text = new StringBuilder(heading);
        for (int i = from; i < to; i++) {
            double volts = Math.round((samples[i] / 32_768.0 + 1.2) / 0.008) * 0.008;
            text.append(String.format(
                    row.contains(";") ? Locale.GERMANY : Locale.ROOT,
                    row,
                    8e-8 * i - 0.02,
                    0.08 * i,
                    i,
                    volts,
                    1000 * volts,
                    samples[i] < -5000 ? 0.0 : 3.3));
        }
        Files.writeString(folder.resolve("a.csv"), text);
    }

    @ParameterizedTest
    @MethodSource("exports")
    void anOscilloscopesExportIsDecoded(String heading, String row) throws IOException {
        short[] samples = bars("--standard ntsc --rate 12.5M --fields 2");
        export(heading, row, samples, 0, 230_000);
        assertThat(succeed("decode @a.csv -o @a.png"))
                .contains("NTSC, 12.5 MS/s")
                .doesNotContain("inferred");
        assertThat(barsError("a.png")).isLessThan(5);
    }

    @Test
    void anExportsFaultsAreNamed() throws IOException {
        short[] samples = bars("--fields 1");
        export("Time,CH1,CH2\n", "%1$.9f,%4$.3f,%6$.1f\n", samples, 0, 5000);
        assertRefused("decode @a.csv --scope-channel CH3 -o @a.png", "no channel 'CH3', only 'CH1', 'CH2'");
        Files.writeString(folder.resolve("a.csv"), "0.5,oops,1\n", StandardOpenOption.APPEND);
        assertRefused("decode @a.csv --scope-channel 1 -o @a.png", "line 5002: 'oops' is not a number");
        export("Time (ms),CH1\n", "%2$.2f,%4$.3f\n", samples, 0, 500);
        assertRefused("decode @a.csv -o @a.png", "choose a faster time base");
    }

    @ParameterizedTest
    @CsvSource({"ntsc, 100000, 285.7", "pal, 120300, 300", "pal, 1000, 300"})
    void aFewLinesAreEnoughToMeasure(String standard, int from, double syncMv) throws IOException {
        export(
                "Second,Volt\n",
                "%1$.9f,%4$.3f\n",
                bars("--rate 12.5M --fields 1 --standard " + standard),
                from,
                from + (from > 1000 ? 7500 : 20_000));
        Result result = run("analyze @a.csv --json");
        assertThat(result.err()).containsIgnoringCase(": " + standard).contains("less than a field");
        assertThat(result.out()).contains("\"interlaced\": null", "\"first_field\": null");
        JsonObject found =
                JsonParser.parseString(result.out()).getAsJsonObject().getAsJsonObject("measurements");
        ToDoubleFunction<String> value =
                name -> found.getAsJsonObject(name).get("value").getAsDouble();
        assertThat(value.applyAsDouble("sync_width")).isCloseTo(4.7, within(0.02));
        assertThat(value.applyAsDouble("sync_amplitude")).isCloseTo(syncMv, within(8.0));
        assertThat(value.applyAsDouble("burst_amplitude")).isCloseTo(syncMv, within(8.0));
        assertThat(value.applyAsDouble("line_frequency_error")).isCloseTo(0, within(15.0));
        assertThat(found.getAsJsonObject("sch_phase").get("reason").getAsString())
                .contains("shorter than a field");
        assertThat(run("decode @a.csv -o @a.png").err()).contains("no whole field");
    }
}
