package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Mixes the options of {@code generate} at random, with values at the ends of their ranges. Each mix must work or be
 * refused. It takes the options of {@link FuzzTest}, and a fifth of its rounds.
 */
class OptionMixTest extends CommandTest {
    private static final List<String> OPTIONS = List.of(
            "--standard pal|ntsc|ntsc-j|pal-m|pal-n|pal-60|ntsc-443",
            "--rate 32k|999999|1M|5999999|11999999.999999|12M|3fsc|2.501fsc|199999999.999999|999999999999999/9999991|13500000000001/999983",
            "--pattern card|zone-plate|smpte|bars100|pulse-bar",
            "--input @tall.y4m|@wide.y4m|@dot.y4m|@fast.y4m|@slow.y4m",
            "--cvin @bars.wav",
            "--chip lc7471|lc74711|lc7475|lc74730m",
            "--text A|{block}{blink}{clock}|WWWWWWWWWWWWWWWWWWWWWWWW|1\\n2\\n3\\n4\\n5\\n6\\n7\\n8\\n9\\n10",
            "--size 1|2|3|4",
            "--align centre|right",
            "--valign middle|bottom",
            "--blanking off|frame|total",
            "--dot-clock 5M|9999999.999999|10M|12M|2fsc",
            "--bus @all-ones.bus|@progressive.bus",
            "--levels pin",
            "--lvcha 1.5|3",
            "--clock 0001-01-01|9999-12-31T23:59:59|+999999999-12-31T23:59:59",
            "--impair vhs|aerial|jitter=200|echo=-100,echo-delay=-20us|noise=0,hum=1V|dg=100,dp=90|bandwidth=0.3,chroma-delay=1us",
            "--progressive",
            "--vits",
            "--yc",
            "--csyn @sync.u8",
            "-o @a.png|@a.tbc|@a.y4m|@a.sigmf-data|@a.f32");
    private static final List<String> MOVIE_OPTIONS = List.of(
            "--fit crop|stretch",
            "--start 0.000000001|1.999999999|8000h",
            "--luma-notch",
            "--flicker-filter",
            "--loop");

    static LongStream seeds() {
        return LongStream.range(0, FuzzTest.ROUNDS / 5).map(round -> FuzzTest.SEED * 1_000_000 + round);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(120)
    void everyMixWorksOrIsRefused(long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        String line = "generate -o @a.wav" + some(OPTIONS, random);
        line += line.contains("--input") ? some(MOVIE_OPTIONS, random) : "";
        line += withValue(random.nextBoolean() ? "--fields 1|3" : "--duration 1us|0.000000001|41ms", random);
        makeInputs(line);
        Result result = run(line + " --debug");
        assertThat(result.exitCode()).as("%s: %s", line, result.err()).isIn(0, 2);
    }

    private static String some(List<String> options, SplittableRandom random) {
        return options.stream()
                .filter(option -> random.nextInt(4) == 0)
                .map(option -> withValue(option, random))
                .collect(Collectors.joining());
    }

    private static String withValue(String option, SplittableRandom random) {
        String[] words = option.split("[ |]", -1);
        return " " + words[0] + (words.length == 1 ? "" : " " + words[1 + random.nextInt(words.length - 1)]);
    }

    private void makeInputs(String line) throws IOException {
        movie("tall", 1, 16_384, "F25:1 It A1:16");
        movie("wide", 16_384, 1, "F25:1 Ib A16:1");
        movie("dot", 1, 1, "F9999999999:9999999998 A16:1");
        movie("fast", 3, 3, "F1000:1 It");
        movie("slow", 9, 2, "F1:9999999999 A1:16");
        Files.writeString(folder.resolve("all-ones.bus"), "0" + " 41".repeat(188) + " FF FF 80 84\n");
        Files.writeString(folder.resolve("progressive.bus"), "0 41\nBC FFF FFF C80 184\nwait 1 field\nreset\n");
        if (line.contains("--cvin")) {
            succeed("generate --pattern bars75 --rate 13.5M --fields 3 -o @bars.wav");
        }
    }

    private void movie(String name, int width, int height, String tags) throws IOException {
        String frame = "FRAME\n" + "x".repeat(3 * width * height);
        Files.writeString(
                folder.resolve(name + ".y4m"),
                "YUV4MPEG2 W" + width + " H" + height + " C444 " + tags + "\n" + frame.repeat(3));
    }
}
