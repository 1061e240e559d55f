package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.testing.Scope;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Real Java Sound lines with no card behind them. */
class AudioIT extends ShellTest {
    /** ALSA's file device records every byte, as fast as it comes. */
    private String withFileCard(String script) throws IOException {
        Tools.require(Files.exists(Path.of("/usr/share/alsa/alsa.conf")), "ALSA");
        Files.writeString(
                folder.resolve(".asoundrc"),
                "pcm.!default { type file; slave.pcm \"null\"; file \"" + folder + "/card.raw\"; format \"raw\" }");
        return bash("export HOME=$PWD XDG_RUNTIME_DIR=$PWD\n" + script);
    }

    private short[] left() throws IOException {
        ShortBuffer frames = bytes("card.raw").asShortBuffer();
        short[] left = new short[frames.limit() / 2];
        IntStream.range(0, left.length).forEach(i -> left[i] = frames.get(2 * i));
        return left;
    }

    @Test
    void realTimeAudioIsMonochromeAtTheCardsRateWithLinesBetweenSamples() throws IOException {
        assertThat(
                        withFileCard(
                                "./dotclock devices; ./dotclock generate --pattern black --duration 0.2s -o audio --invert --gain 2"))
                .contains("-o audio --device 0: ", "192 kS/s: a line has only 12 samples");
        short[] left = left();
        assertThat(left.length).isGreaterThanOrEqualTo(38_400);
        Scope scope = new Scope(
                IntStream.range(0, left.length)
                        .mapToDouble(i -> left[i] / 32.768)
                        .toArray(),
                192_000);
        // The line rate's own tone in a train of 4.7 µs pulses of +600 mV, whose middles lie 2.35 µs after 0H.
        Scope.Wave tone = scope.wave(15_625, 6400, 6400 + 125 * 64);
        assertThat(tone.peakToPeakMv()).isCloseTo(4 * 600 / Math.PI * Math.sin(Math.PI * 4.7 / 64), within(1.0));
        assertThat(tone.degrees()).isCloseTo(90 - 360 * 2.35 / 64, within(0.1));
    }

    @Test
    void aRecordingOfSlowAudioDecodesInColour() throws IOException {
        assertThat(withFileCard(
                        "./dotclock generate --pattern bars75 --fields 3 -o audio:slow --audio-rate 96k --invert"))
                .contains("184.7 times slower");
        Tools.run(
                folder,
                "sox",
                "-r",
                "96000",
                "-c",
                "2",
                "-e",
                "signed",
                "-b",
                "16",
                "card.raw",
                "tape.wav",
                "vol",
                "0.5",
                "highpass",
                "-1",
                "0.5");
        assertThat(succeed("decode @tape.wav -o @a.png")).contains("PAL, inverted");
        assertThat(barsError("a.png")).isLessThan(3);
    }

    @Test
    void aPacedCardIsFedAndAStallIsReported() throws IOException {
        Tools.require("pulseaudio");
        Files.writeString(
                folder.resolve(".asoundrc"), "pcm.!default { type pulse; server \"unix:" + folder + "/socket\" }");
        assertThat(bash("""
                export HOME=$PWD XDG_RUNTIME_DIR=$PWD PULSE_SERVER=unix:$PWD/socket
                pulseaudio -n --exit-idle-time=-1 -L "module-native-protocol-unix auth-anonymous=1 socket=$PWD/socket" \\
                    -L 'module-null-sink rate=192000 norewinds=1' >/dev/null 2>&1 & server=$!
                trap 'kill $server' EXIT
                until [ -S socket ]; do sleep 0.05; done
                ./dotclock generate --duration 4s -o audio -o beside.s16 &
                until [ -s beside.s16 ] && [ "$(wc -c <beside.s16)" -gt 500000 ]; do sleep 0.05; done
                kill -STOP $!; sleep 1; kill -CONT $!; wait $!; echo $?
                """)).contains("dotclock: underrun 1").endsWith("0\n");
        assertThat(folder.resolve("beside.s16")).hasSize(2 * 4 * 192_000);
    }

    @Test
    void aSpeakerPlaysTheSound() throws IOException {
        withFileCard("./dotclock generate --sound tone --duration 1s --rate 1M -o out.s16 --sound-out 0");
        short[] left = left();
        Scope heard = new Scope(
                IntStream.range(0, left.length)
                        .mapToDouble(i -> left[i] / 32_768.0)
                        .toArray(),
                48_000);
        double startUs = heard.crossing(0.1, 0, heard.lengthUs());
        assertThat(heard.wave(1000, startUs, startUs + 10_000).peakToPeakMv()).isCloseTo(2 * 0.1259, within(0.002));
    }
}
