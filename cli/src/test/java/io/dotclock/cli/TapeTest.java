package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.formats.Recording;
import io.dotclock.formats.TapeSettings;
import io.dotclock.playout.Osd;
import io.dotclock.playout.Playout;
import io.dotclock.playout.Source;
import io.dotclock.playout.Target;
import io.dotclock.signal.Tape;
import io.dotclock.testing.Scope;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tape, measured in its signal by the tests' own arithmetic. Lines are PAL's, and last 64 µs. */
class TapeTest extends CommandTest {
    private static final String STEADY = ",wobble=0,jitter=0,skew=0,dropouts=0";
    private static final String CLEAN = STEADY + ",noise=70,chroma-noise=90,phase-noise=0";

    private Scope scope(String options, int channel) throws IOException {
        succeed("generate --fields 2 -o @a.wav " + options);
        try (Recording signal = Recording.builder(folder.resolve("a.wav")).open()) {
            return Scope.of(signal.info(), channel, Scope.readAll(signal)[channel]);
        }
    }

    private Scope grey(String settings) throws IOException {
        draw("grey.png", 8, 6, (x, y) -> 0xFF808080);
        return scope("--input @grey.png --yc --tape " + settings, 0);
    }

    private static double deviation(DoubleStream values) {
        double[] all = values.toArray();
        double mean = Arrays.stream(all).average().orElseThrow();
        return Math.sqrt(Arrays.stream(all)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    }

    private static DoubleStream pictureMv(Scope scope, int fromLine, int toLine) {
        return IntStream.range(fromLine, toLine)
                .boxed()
                .flatMapToDouble(line -> scope.between(64 * line - 48, 64 * line - 8));
    }

    private static double lateUs(Scope scope, int line) {
        return scope.crossing(-150, 64 * line - 65, 64 * line - 58) - 64 * (line - 1);
    }

    @ParameterizedTest
    @CsvSource({"vhs, 41", "vhs-ep, 36.5", "'svhs,noise=50dB', 50", "'betamax,noise=35', 35", "'vhs,generations=2', 38"
    })
    void greyIsAsNoisyAsItIsSet(String settings, double decibels) throws IOException {
        assertThat(20 * Math.log10(700 / deviation(pictureMv(grey(settings + STEADY), 40, 280))))
                .isCloseTo(decibels, within(1.2));
    }

    @ParameterizedTest
    @CsvSource({"vhs, 0.8, 1.3, 0, 0.05", "svhs, 0.8, 1.3, 0.4, 1.2"})
    void vhsPasses2MhzAndSvhs4Too(String format, double least2, double most2, double least4, double most4)
            throws IOException {
        for (int mhz : new int[] {1, 4}) {
            // A picture's width is 52 µs.
            draw(
                    "waves.png",
                    1560,
                    6,
                    (x, y) -> 0xFF000000 + 0x010101 * (int) (128 + 20 * Math.sin(2 * Math.PI * mhz * x / 30)));
            String input = "--input @waves.png --fit stretch --yc";
            double gain = scope(input + " --tape " + format + CLEAN, 0)
                            .wave(1e6 * mhz, 6420, 6440)
                            .peakToPeakMv()
                    / scope(input, 0).wave(1e6 * mhz, 6420, 6440).peakToPeakMv();
            assertThat(gain).isBetween(mhz == 1 ? least2 : least4, mhz == 1 ? most2 : most4);
        }
    }

    @Test
    void clippingSlowsOnlyALargeStep() throws IOException {
        ToDoubleFunction<Scope> reachedMv = scope -> scope.mean(6436.9, 6437.1);
        for (int grey : new int[] {40, 255}) {
            draw("step.png", 768, 576, (x, y) -> 0xFF000000 + (x < 384 ? 0 : 0x010101 * grey));
            String tape = "--input @step.png --yc --tape vhs" + CLEAN + ",white-clip=";
            assertThat(reachedMv.applyAsDouble(scope(tape + 250, 0)) - reachedMv.applyAsDouble(scope(tape + 120, 0)))
                    .isBetween(grey == 40 ? -1.0 : 150, grey == 40 ? 1.0 : 500);
        }
    }

    @Test
    void theHeadsChangeOverSixAndAHalfLinesBeforeFieldSync() throws IOException {
        Scope scope = grey("vhs" + CLEAN + ",skew=2us");
        // Field sync starts in the middle of line 313.
        assertThat(IntStream.range(280, 310).filter(line -> lateUs(scope, line + 1) - lateUs(scope, line) > 1.3))
                .singleElement()
                .isIn(306, 307);
    }

    @Test
    void linesJitterAndTheSubcarrierDoesNot() throws IOException {
        String tape = "--pattern red --yc --rate 40M --tape vhs" + CLEAN + ",jitter=50ns";
        Scope luma = scope(tape, 0);
        Scope chroma = scope(tape, 1);
        assertThat(deviation(IntStream.range(40, 280).mapToDouble(line -> lateUs(luma, line))))
                .isCloseTo(0.05, within(0.007));
        // 50 ns would be 80°.
        assertThat(deviation(IntStream.range(20, 140)
                        .mapToDouble(pair -> chroma.wave(4_433_618.75, 128 * pair + 30, 128 * pair + 40)
                                .degrees())))
                .isLessThan(0.5);
    }

    @Test
    void textIsAsSharpAsWithoutATapeAndMovesWithItsSync() throws IOException {
        String text = "--pattern black --rate 40M --text H";
        Scope plain = scope(text, 0);
        int line = IntStream.range(343, 400)
                        .filter(any -> plain.max(64 * any - 54, 64 * any - 2) > 400)
                        .findFirst()
                        .orElseThrow()
                + 2;
        Scope taped = scope(text + " --tape vhs" + CLEAN + ",skew=3us,bandwidth=1", 0);
        assertThat(lateUs(taped, line)).isGreaterThan(0.5);
        double fromUs = 64 * line - 52;
        ToDoubleFunction<Scope> riseUs =
                scope -> scope.crossing(400, fromUs, fromUs + 50) - scope.crossing(100, fromUs, fromUs + 50);
        ToDoubleFunction<Scope> afterSyncUs = scope -> scope.crossing(250, fromUs, fromUs + 50) - lateUs(scope, line);
        assertThat(riseUs.applyAsDouble(taped)).isCloseTo(riseUs.applyAsDouble(plain), within(0.01));
        assertThat(afterSyncUs.applyAsDouble(taped)).isCloseTo(afterSyncUs.applyAsDouble(plain), within(0.08));
    }

    @Test
    void dropoutsShowUnlessTheyAreCompensated() throws IOException {
        String dropouts = "vhs" + CLEAN + ",noise=45,dropouts=1000,compensation=";
        assertThat(pictureMv(grey(dropouts + 0), 30, 300)
                        .filter(mv -> Math.abs(mv - 351) > 150)
                        .count())
                .isGreaterThan(100);
        assertThat(pictureMv(grey(dropouts + 100), 30, 300)
                        .filter(mv -> Math.abs(mv - 351) > 150)
                        .count())
                .isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource({"play, 0", "mistracked, 1", "pause, 1", "search, 4"})
    void aHeadThatLeavesItsTrackMakesBarsOfNoise(String mode, int bars) throws IOException {
        Scope scope = grey("vhs," + mode + STEADY);
        IntPredicate noisy = line -> deviation(pictureMv(scope, line, line + 4)) > 40;
        assertThat(IntStream.range(7, 74).filter(i -> noisy.test(4 * i) && !noisy.test(4 * i - 4)))
                .hasSizeBetween(bars - bars / 4, bars);
    }

    @Test
    void aSeedDecidesEverySample() throws IOException {
        String run = "generate --pattern bars75 --fields 2 --tape vhs,worn";
        succeed(run + " --seed 7 -o @a.s16");
        succeed(run + ",seed=7 -o @b.s16 -o @b.png");
        succeed(run + " --seed 8 -o @c.s16");
        assertSameBytes("a.s16", "b.s16");
        assertThat(bytes("c.s16")).isNotEqualTo(bytes("a.s16"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vhs",
                "vhs-lp --standard ntsc",
                "vhs-ep,worn,copy --standard ntsc",
                "svhs --yc",
                "betamax,pause",
                "video8,search --standard ntsc",
                "vhs,mistracked --standard secam",
                "vhs --standard pal-m --progressive"
            })
    void theReceiverLocksToIt(String settings) throws IOException {
        succeed("generate --pattern red --fields 8 -o @a.wav --tape " + settings);
        assertThat(succeedAloud("decode @a.wav -o @a.png -o @a.y4m")).doesNotContain("lost", "without colour");
        BufferedImage picture = picture("a.png");
        assertThat(IntStream.range(0, picture.getHeight())
                        .map(y -> picture.getRGB(300, y))
                        .filter(rgb -> (rgb >> 16 & 0xFF) > 140 && (rgb >> 8 & 0xFF) < 50)
                        .count())
                .isGreaterThan(picture.getHeight() * 2L / 3);
    }

    @Test
    void barsAreLikeThoseOfARealTape() throws IOException {
        Path capture = ForeignSignalsTest.capture("ntsc_svideo");
        succeed("generate --standard ntsc --pattern smpte --yc --fields 4 -o @a.tbc --tape vhs" + STEADY);
        TapedBars real = new TapedBars(capture.getParent(), "ntsc_svideo");
        TapedBars ours = new TapedBars(folder, "a");

        assertThat(ours.lumaNoiseDb(0, 7)).isBetween(real.lumaNoiseDb(1, 7), real.lumaNoiseDb(0, 1));
        assertThat(ours.chromaNoiseDb()).isCloseTo(real.chromaNoiseDb(), within(6.0));
        assertThat(ours.lumaRiseNs()).isCloseTo(real.lumaRiseNs(), withinPercentage(20));
        assertThat(ours.chromaRiseNs()).isCloseTo(real.chromaRiseNs(), withinPercentage(25));
        assertThat(ours.chromaDelayNs()).isCloseTo(real.chromaDelayNs(), within(60.0));
    }

    private Heard heard(String left, String settings) throws IOException {
        ffmpeg("-f lavfi -i aevalsrc=" + left + "|0:s=48000:d=2 in.wav");
        succeed("generate --pattern black --duration 2s --sound @in.wav -o @a.s16 --sound-out @out.wav --tape "
                + settings + " --rate 12M");
        return Heard.of(folder.resolve("out.wav"));
    }

    @Test
    void soundIsMonoAndNarrowAndHisses() throws IOException {
        Heard heard = heard("lt(t\\,1)*(sin(2000*PI*t)+sin(18000*PI*t))/4", "vhs-ep,flutter=0,hiss=-50");
        assertThat(heard.rightTone(1000, 0.2, 0.8)).isCloseTo(0.125, within(0.003));
        assertThat(heard.leftTone(9000, 0.2, 0.8)).isLessThan(0.002);
        assertThat(20 * Math.log10(Math.sqrt(2) * deviation(Arrays.stream(heard.left(), 55_000, 95_000))))
                .isCloseTo(-50, within(1.0));
    }

    @Test
    void soundFluttersAsMuchAsItIsSet() throws IOException {
        Scope scope = new Scope(
                heard("sin(6000*PI*t)/2", "vhs,flutter=0.5%,hiss=-100").left(), 48_000);
        DoubleStream speeds = IntStream.range(100, 990)
                .mapToDouble(i -> Scope.degreesApart(
                                scope.wave(3000, 2000 * i + 2000, 2000 * i + 4000)
                                        .degrees(),
                                scope.wave(3000, 2000 * i, 2000 * i + 2000).degrees())
                        / (6 * 360));
        assertThat(deviation(speeds)).isCloseTo(0.005, within(0.0005));
    }

    @Test
    void aSearchGoesFiveTimesAsFastAndAPauseStandsStillBothInSilence() throws IOException {
        ffmpeg("-f lavfi -i color=s=64x48:r=25:d=2 -f lavfi -i sine=d=2 -c:v ffv1 -c:a pcm_s16le in.mkv");
        assertThat(succeed("generate --input @in.mkv --tape vhs,search -o @a.s16 --sound-out @a.wav"))
                .isEmpty();
        assertThat(Heard.of(folder.resolve("a.wav")).seconds()).isCloseTo(0.4, within(0.05));
        assertThat(Heard.of(folder.resolve("a.wav")).peak(0, 0.3)).isZero();
        assertRefused("generate --input @in.mkv --tape pause -o @a.s16", "--duration");
    }

    @Test
    void itChangesWhileItPlays() throws Exception {
        draw("grey.png", 8, 6, (x, y) -> 0xFF808080);
        try (Playout playout = Playout.builder(Source.media(folder.resolve("grey.png")))
                .tape(TapeSettings.apply(CLEAN.substring(1), Tape.of(Tape.Format.VHS)))
                .osd(Osd.of(Chip.builder(ChipModel.LC7475)))
                .target(Target.file(folder.resolve("a.wav")))
                .realTime(true)
                .open()) {
            CompletableFuture<Void> commands = CompletableFuture.runAsync(() -> {
                try {
                    playout.control().execute("wait 4 fields");
                    playout.control().execute("tape noise=30dB");
                    assertThatThrownBy(() -> playout.control().execute("tape noise=60,hum"))
                            .hasMessageContaining("no setting 'hum'");
                    playout.control().execute("wait 8 fields");
                } finally {
                    playout.stop();
                }
            });
            playout.run();
            commands.join();
        }
        try (Recording signal = Recording.builder(folder.resolve("a.wav")).open()) {
            Scope scope = Scope.of(signal);
            int lastFrame = 625 * ((int) (scope.lengthUs() / 40_000) - 1);
            assertThat(deviation(pictureMv(scope, 40, 280))).isLessThan(1);
            assertThat(deviation(pictureMv(scope, lastFrame + 40, lastFrame + 280)))
                    .isCloseTo(22, within(4.0));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vsh|vhs",
                "noise=5|from 20 to 70 dB",
                "noise=40MHz|from 20 to 70 dB",
                "generations=1.5|a whole number",
                "tracking|write tracking=AMOUNT"
            })
    void aWrongSettingIsNamed(String settings, String cause) {
        assertRefused("generate --pattern red --fields 2 -o @a.s16 --tape " + settings, cause);
    }

    @Test
    void aRecordingCannotBePausedOrSearched() {
        succeed("generate --pattern bars75 --fields 4 -o @in.wav");
        Result result = run("generate --cvin @in.wav --tape search -o @out.wav");
        assertThat(result.err()).contains("cannot pause or search");
        assertThat(result.exitCode()).isEqualTo(2);
    }
}
