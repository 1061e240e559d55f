package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real libosmo-fl2k over a stand-in for libusb, which consumes transfers at the true rate and records them. */
class Fl2kIT extends ShellTest {
    private static final int BUFFER = 1_310_720;
    /** Where eight samples of each DAC lie in 24 bytes on the wire. */
    private static final int[][] PLACES = {
        {6, 1, 12, 15, 10, 21, 16, 19}, {5, 0, 3, 14, 9, 20, 23, 18}, {4, 7, 2, 13, 8, 11, 22, 17}
    };

    @BeforeEach
    void compileTheStandIn() throws IOException {
        Tools.require(Files.exists(Path.of("/usr/include/libusb-1.0/libusb.h")), "libusb's header");
        Tools.require(bash("PATH=$PATH:/sbin ldconfig -p || true").contains("libosmo-fl2k"), "libosmo-fl2k");
        Tools.run(
                folder,
                "gcc",
                "-shared",
                "-fPIC",
                "-Wall",
                "-Werror",
                "-o",
                "usb.so",
                Path.of("src/test/c/fake-libusb.c").toAbsolutePath().toString());
    }

    private String withAdapter(long rateHz, String script) throws IOException {
        return bash("export LD_PRELOAD=$PWD/usb.so FAKE_RECORD=wire FAKE_RATE=" + rateHz + "\n" + script);
    }

    /** A busy machine may stall the stand-in. The command must then say so, and gets two more tries. */
    private String withoutGap(long rateHz, String script) throws IOException {
        String said = withAdapter(rateHz, script);
        for (int retry = 0; retry < 2 && said.contains("underrun 1"); retry++) {
            said = withAdapter(rateHz, script);
        }
        return said;
    }

    /** One DAC's codes, after the four empty transfers with which the library starts. */
    private byte[] dac(int dac) throws IOException {
        ByteBuffer wire = bytes("wire");
        byte[] codes = new byte[wire.limit() / 3 - 4 * BUFFER];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = wire.get(12 * BUFFER + i / 8 * 24 + PLACES[dac][i % 8]);
        }
        return codes;
    }

    private static Scope scope(byte[] codes, double rateHz) {
        return new Scope(
                IntStream.range(0, codes.length)
                        .mapToDouble(i -> codes[i] & 0xFF)
                        .toArray(),
                rateHz);
    }

    @Test
    void palAt4fscIsMadeForTheRateThatTheAdapterReallyTakes() throws IOException {
        assertThat(withoutGap(17_735_845, "./dotclock generate --pattern bars75 --duration 0.5s -o fl2k -o beside.u8"))
                .contains(
                        "FL2000 at 17735845 samples a second; composite on VGA pin 1 (red, ground on pin 6): sync 0.01 V, blanking 0.18 V, white 0.56 V");
        byte[] red = dac(0);
        byte[] beside = Files.readAllBytes(folder.resolve("beside.u8"));
        assertThat(Arrays.mismatch(red, beside)).as("every sample, in order").isEqualTo(beside.length);
        // 0.1 Hz would be 17° by this line.
        assertThat(Figures.of(Standard.PAL).burst(scope(red, 17_735_845), 7601).degrees())
                .isCloseTo(135, within(1.0));
        Files.write(folder.resolve("red.u8"), red);
        succeed("decode @red.u8 --frame 5 -o @a.png");
        assertThat(barsError("a.png")).isLessThan(3);
    }

    /** The DAC's samples, taken as I/Q with no Q, hold the channel and its mirror image. */
    @Test
    void rfIsMadeWhereAnImageFallsOnTheChannel() throws IOException {
        assertThat(withoutGap(
                        50_000_000,
                        "./dotclock generate --pattern bars75 --rf m --rf-channel 3 --duration 0.12s -o fl2k"))
                .contains("system M at 61.25 MHz", "at 50 MS/s: made at 11.25 MHz, upright", "never to an aerial");
        byte[] red = dac(0);
        byte[] iq = new byte[2 * 6_000_000];
        for (int i = 0; i < iq.length; i += 2) {
            iq[i] = (byte) (red[i / 2] - 128);
        }
        Files.write(folder.resolve("red.cs8"), iq);
        assertThat(succeed("decode @red.cs8 --rate 50M -o @a.png"))
                .containsPattern("system M, .* 11.25 MHz (above the middle\\R|below the middle, mirrored)");
        assertThat(barsError("a.png")).isLessThan(5);
    }

    @Test
    void sVideoAtFullGainFollowsAFastCrystal() throws IOException {
        assertThat(
                        withoutGap(
                                13_500_000,
                                "./dotclock generate --pattern bars75 --yc --rate 13.5M --fields 10 -o fl2k --channel green --gain full --ppm 100"))
                .contains("luma on VGA pin 2", "white 0.70 V", "chroma on VGA pin 3")
                .doesNotContain("clipped");
        Scope luma = scope(dac(1), 13_501_350);
        assertThat(List.of(luma.mean(128_001 + 6400, 128_004 + 6400), luma.mean(128_012 + 6400, 128_016 + 6400)))
                .containsExactly(1.0, 255.0);
        assertThat(Figures.of(Standard.PAL)
                        .burst(scope(dac(2), 13_501_350), 2101)
                        .degrees())
                .isCloseTo(135, within(1.0));
        assertThat(scope(dac(0), 1).max(0, 1e12)).isZero();
    }

    @Test
    void aRecordingIsResampledToTheAdapterAndClippingIsCounted() throws IOException {
        succeed("generate --pattern bars75 --fields 8 -o @a.wav");
        assertThat(withoutGap(17_735_845, "./dotclock play a.wav -o fl2k --offset 60"))
                .containsPattern("\\d+ samples lay outside the DAC's range");
        assertThat(Figures.of(Standard.PAL)
                        .burst(scope(dac(0), 17_735_845), 2101)
                        .degrees())
                .isCloseTo(135, within(1.0));
    }

    /**
     * With its display's server stopped, the window can finish no picture. The signal must go on for longer than the adapter's
     * queue and the sound's lead last, which the file beside them shows, and the tone must still be heard after that.
     */
    @Test
    void aStuckWindowHoldsUpNeitherTheAdapterNorTheSound() throws IOException {
        List.of("Xvfb", "xdotool").forEach(Tools::require);
        Tools.require(Files.exists(Path.of("/usr/share/alsa/alsa.conf")), "ALSA");
        Files.writeString(
                folder.resolve(".asoundrc"),
                "pcm.!default { type file; slave.pcm \"null\"; file \"" + folder + "/card.raw\"; format \"raw\" }");
        withAdapter(20_000_000, """
                LD_PRELOAD= Xvfb -displayfd 1 -noreset -nolisten tcp -screen 0 320x240x24 >display 2>/dev/null & server=$!
                trap 'kill -9 $run; kill -CONT $server; kill $server' EXIT
                until [ -s display ]; do sleep 0.02; done
                export DISPLAY=:$(cat display) HOME=$PWD XDG_RUNTIME_DIR=$PWD
                ./dotclock generate --rate 20M --sound tone --sound-out 0 --crt flat --size 160x120 \\
                    --duration 30s -o view -o fl2k -o beside.u8 & run=$!
                until xdotool search --onlyvisible --name 'Dotclock - PAL' >/dev/null; do sleep 0.05; done
                kill -STOP $server
                stuck=$(stat -c %s beside.u8 2>/dev/null || echo 0); echo $stuck >stuck
                until [ $(stat -c %s beside.u8) -gt $((stuck + 22000000)) ]; do sleep 0.05; done
                until tail -c 4800 card.raw | tr -d '\\0' >heard; [ -s heard ]; do sleep 0.02; done
                """);
        int stuckAtSample =
                Integer.parseInt(Files.readString(folder.resolve("stuck")).strip());
        byte[] red = dac(0);
        assertThat(inSync(red, red.length))
                .isGreaterThan(inSync(Files.readAllBytes(folder.resolve("beside.u8")), stuckAtSample + 2_000_000));
        assertThat(folder.resolve("heard")).isNotEmptyFile();
    }

    /** How many of the first samples are sync, which an adapter that has run dry does not get. */
    private static long inSync(byte[] codes, int samples) {
        return IntStream.range(0, samples).filter(i -> (codes[i] & 0xFF) < 20).count();
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_OPTS=-Ddotclock.fl2k=/no/such.so, cannot load /no/such.so",
        "FAKE_FAULT=absent, no FL2000 adapter is plugged in",
        "FAKE_FAULT=denied, 60-dotclock-fl2k.rules",
        "FAKE_FAULT=usbfs, usbfs_memory_mb",
        "FAKE_FAULT=busy, close any other program",
        "FAKE_FAULT=driver, libusb error -12",
        "FAKE_FAULT=hang, has stopped taking samples",
        "FAKE_LINK=500000, USB 3 port"
    })
    void eachFaultHasItsOwnRemedy(String fault, String remedy) throws IOException {
        assertThat(withAdapter(20_000_000, fault + " ./dotclock generate --rate 20M -o fl2k; echo $?"))
                .containsPattern("dotclock: .*" + remedy)
                .endsWith("1\n");
    }

    /** A transfer lasts 0.0655 s, and just after each the library is busy filling the next. */
    @ParameterizedTest
    @ValueSource(strings = {"open", "rate", "start", "0.0005", "0.066", "0.1975", "0.23"})
    void unpluggingIsExit1AtAnyMoment(String moment) throws IOException {
        assertThat(withAdapter(
                        20_000_000, "FAKE_UNPLUG=" + moment + " ./dotclock generate --rate 20M -o fl2k; echo $?"))
                .contains("dotclock: the FL2000 adapter was unplugged")
                .endsWith("\n1\n");
    }

    @Test
    void anEarlyLibraryOnALateKernelIsTriedAndThenBlamed() throws IOException {
        String run = "JAVA_OPTS=-Dos.version=6.1.0-18-amd64 ./dotclock ";
        String stream = run + "generate --rate 20M --fields 2 -o fl2k; echo $?";
        String listed = withAdapter(20_000_000, run + "devices");
        String blocked = withAdapter(20_000_000, "FAKE_FAULT=endpoints " + stream);
        // Only 0.2 chooses the setting that has the endpoint.
        if (blocked.endsWith("\n0\n")) {
            assertThat(listed + blocked).doesNotContain("0.1.1");
            return;
        }
        assertThat(listed).containsPattern("fl2k: .*0.1.1 .*Linux 5.5 .*build 0.2.0 or later");
        assertThat(blocked)
                .containsPattern("takes no samples.*build 0.2.0 or later")
                .endsWith("\n1\n");
        assertThat(withAdapter(20_000_000, stream))
                .contains("trying all the same")
                .endsWith("\n0\n");
    }

    /** USB 2 carries about 35 MB/s. The time that the report takes is checked in {@code LinkWatchTest}. */
    @Test
    void aSlowLinkIsNamedAndTheRunFails() throws IOException {
        assertThat(withAdapter(17_735_845, "FAKE_LINK=35e6 ./dotclock generate --duration 1.5s -o fl2k; echo $?"))
                .containsPattern("dotclock: the USB link .* carries only 3\\d.\\d MB/s of the 53.2 MB/s")
                .endsWith("USB link was too slow\n1\n");
    }

    @Test
    void aStallIsCountedOnceAndTheSignalRecovers() throws IOException {
        assertThat(withAdapter(13_500_000, """
                ./dotclock generate --pattern bars75 --rate 13.5M -o fl2k &
                transfers() { until [ -s wire ] && [ "$(wc -c <wire)" -gt $(($1 * 3932160)) ]; do sleep 0.05; done; }
                transfers 6; kill -STOP $!; sleep 1; kill -CONT $!
                transfers 26; kill -TERM $!; wait $!; echo $?
                """))
                .containsOnlyOnce("dotclock: underrun 1")
                .doesNotContain("USB link")
                .endsWith("143\n");
        byte[] red = dac(0);
        Files.write(folder.resolve("late.u8"), Arrays.copyOfRange(red, red.length - 3 * BUFFER, red.length));
        succeed("decode @late.u8 -o @a.png");
        assertThat(barsError("a.png")).isLessThan(3);
    }

    @Test
    void aSecondTargetThatStopsReadingIsEndedAloudAndTheAdapterPlaysOn() throws IOException {
        assertThat(withAdapter(20_000_000, """
                mkfifo pipe; { until [ -s log ] && grep -q 'keep up' log; do sleep 0.1; done; cat >/dev/null; } <pipe &
                ./dotclock generate --rate 20M --duration 2.5s -o fl2k -o pipe 2>log; echo $?; cat log
                """)).startsWith("1\n").contains("cannot keep up with the device");
        assertThat(Files.size(folder.resolve("wire")) / 3).isGreaterThan(50_000_000L + 4 * BUFFER);
    }

    @Test
    void devicesListsTheAdapterOrItsAbsence() throws IOException {
        assertThat(withAdapter(1, "./dotclock devices; FAKE_FAULT=absent ./dotclock devices"))
                .contains("-o fl2k --device 0: ", "fl2k: none found");
    }

    @Test
    void theSpareDacsCarryTheSoundInStepWithThePicture() throws IOException {
        ffmpeg(Clapper.inputs("25", 0.8) + "-af pan=stereo|c0=c0|c1=0.5*c0 -c:a flac a.mkv");
        assertThat(withoutGap(10_000_000, "./dotclock generate --input a.mkv --rate 10M -o fl2k --sound-out fl2k"))
                .contains("sound on VGA pin 2", "for the left and VGA pin 3");
        Scope video = scope(dac(0), 1e7);
        Scope left = scope(dac(1), 1e7);
        // White is 0.7 V above blanking and the grey before it 0.08 V, at 200 codes to the volt.
        assertThat(video.mean(490_652, 490_672) - video.mean(470_684, 470_704)).isCloseTo(125, within(2.0));
        assertThat(left.crossing(150, 0, 700_000)).isCloseTo(480_000, within(100.0));
        assertThat(List.of(left, scope(dac(2), 1e7)).stream()
                        .mapToDouble(side -> side.wave(1000, 500_000, 600_000).peakToPeakMv())
                        .toArray())
                .containsExactly(new double[] {128, 64}, within(0.5));
    }

    @Test
    void withNoSoundCardItSaysSoOnceAndPlaysOn() throws IOException {

        Files.writeString(folder.resolve("alsa.conf"), "");
        assertThat(
                        withAdapter(
                                10_000_000,
                                "ALSA_CONFIG_PATH=$PWD/alsa.conf ./dotclock generate --sound tone --fields 4 --rate 10M -o fl2k"))
                .containsOnlyOnce("no sound card");
    }
}
