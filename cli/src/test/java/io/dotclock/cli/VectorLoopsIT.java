package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vector loops, through the launcher. */
class VectorLoopsIT extends ShellTest {
    /** The widths are those of AVX-512, AVX2 and Neon. A processor with less uses its own. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "64 | --input wide.y4m --rate 17735845 --standard secam --text Aa | Bytes Cubic Straight Carry Store Slopes Symmetrical Ints Narrow Shorts Fade",
                "32 | --input odd.y4m --rate 13.5M --standard ntsc --tape vhs --text Aa | Bytes Cubic Straight Carry Store Slopes Floats Fade",
                "16 | --input wide.y4m --logo odd.png --rate 17735845 --rf i | Bytes Cubic Straight Carry Store Ints Narrow Step WaveStep",
                "64 | --input odd.png --rate 19876543 --yc | Mix MixOnWaves Store Step WaveStep",
                "32 | --pattern smpte --vits --rate 40M --text Aa | Mix MixOnWaves Step WaveStep Fade"
            })
    void theyGiveTheSameBits(int vectorBytes, String options, String loops) throws IOException {
        writeNoise("wide.y4m", 1282, 100);
        writeNoise("odd.y4m", 334, 100);
        draw("odd.png", 501, 77, (x, y) -> (x * 7919 + y) * 0x9E3779B1 | 0xFF000000);
        String said = bash("""
                JAVA_OPTS=-Ddotclock.vectors=off ./dotclock generate OPTIONS --fields 1 -o plain.sigmf-data &
                JAVA_OPTS='-XX:MaxVectorSize=BYTES -Ddotclock.vectors=at-once' ./dotclock generate OPTIONS --fields 1 -o vector.sigmf-data
                wait
                """.replace("OPTIONS", options).replace("BYTES", Integer.toString(vectorBytes)));
        assertThat(loops.split(" ", -1))
                .allSatisfy(loop -> assertThat(said).contains("vector loop " + loop + ": in use"));
        assertSameBytes("plain.sigmf-data", "vector.sigmf-data");
    }

    @Test
    void aLongRunTakesThemUpByItselfAndWithoutAWarning() throws IOException {
        assertThat(bash("""
                JAVA_OPTS=-Ddotclock.vectors=verbose ./dotclock generate --rate 17735845 -o /dev/null 2>said &
                until grep -q 'vector loop Step' said; do sleep 0.1; done
                kill $!; wait; cat said
                """)).contains("vector loop Step: in use").doesNotContainIgnoringCase("incubator");
    }

    private void writeNoise(String name, int width, int height) throws IOException {
        byte[] frame = new byte[width * height * 3 / 2];
        new Random(width).nextBytes(frame);
        Files.writeString(
                folder.resolve(name),
                "YUV4MPEG2 W" + width + " H" + height + " F25:1 A" + 4 * height + ":" + 3 * width + "\nFRAME\n");
        Files.write(folder.resolve(name), frame, StandardOpenOption.APPEND);
    }
}
