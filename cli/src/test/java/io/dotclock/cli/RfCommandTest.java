package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** What the RF tests share: hacktv as a transmitter, and a clip for it of 75% bars with 1 kHz on the left and 400 Hz on the right. */
abstract class RfCommandTest extends CommandTest {
    void makeBarsClip() throws IOException {
        int[] colours = {0xFFFFFF, 0xBFBF00, 0x00BFBF, 0x00BF00, 0xBF00BF, 0xBF0000, 0x0000BF, 0};
        draw("bars.png", 384, 288, (x, y) -> 0xFF000000 | colours[x / 48]);
        ffmpeg(
                "-loop 1 -i bars.png -f lavfi -i aevalsrc=0.25*sin(2*PI*1000*t)|0.25*sin(2*PI*400*t):s=48000 -t 1.5 -c:v ffv1 -pix_fmt bgr0 -c:a pcm_s16le bars.mkv");
    }

    Tuned hacktv(String options, double rateHz, double seconds) throws IOException {
        Tools.require("hacktv");
        makeBarsClip();
        Tools.run(
                folder,
                "sh",
                "-c",
                "timeout 60 hacktv --filter -m " + options + " -s " + (long) rateHz
                        + " -o file:- ffmpeg:bars.mkv | head -c " + 4 * (long) (rateHz * seconds) + " >hacktv.cs16");
        return Tuned.read(bytes("hacktv.cs16"), rateHz);
    }

    void write(String name, byte[] bytes) throws IOException {
        Files.write(folder.resolve(name), bytes);
    }

    /** Each tone has a level on its own side, and is at least 40 dB weaker on the other. */
    void assertStereo(String name, double decibels, double withinDb) throws IOException {
        Heard heard = Heard.of(folder.resolve(name));
        double from = heard.seconds() - 0.12;
        double level = Math.pow(10, decibels / 20);
        assertThat(List.of(heard.leftTone(1000, from, from + 0.1), heard.rightTone(400, from, from + 0.1)))
                .allSatisfy(each -> assertThat(20 * Math.log10(each)).isCloseTo(decibels, within(withinDb)));
        assertThat(List.of(heard.leftTone(400, from, from + 0.1), heard.rightTone(1000, from, from + 0.1)))
                .allMatch(each -> each < level / 100);
    }
}
