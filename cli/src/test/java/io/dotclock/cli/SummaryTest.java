package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every run says what it wrote. */
class SummaryTest extends CommandTest {
    @Test
    void eachTargetGetsALine() {
        assertThat(succeedAloud(
                                "generate --pattern bars75 --rate 13.5M --fields 4 --csyn @sync.wav -o @a.wav @a.png @a.y4m @a.tbc")
                        .replace(folder + "/", "")
                        .lines())
                .containsExactly(
                        "dotclock: wrote a.wav: PAL, 13500000 samples a second, s16, 0.080 s",
                        "dotclock: wrote a.png: decoded PAL, 768x576, one frame",
                        "dotclock: wrote a.y4m: decoded PAL, 768x576, 25 frames a second, 2 frames in 0.080 s",
                        "dotclock: wrote a.tbc: PAL, 17734375 samples a second, u16, 0.080 s",
                        "dotclock: wrote sync.wav: PAL CSYN, 13500000 samples a second, s16, 0.080 s");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--standard ntsc-j --format u8", "--standard pal-m --rate 20M --format f32 --yc", "--format u16"
            })
    void theOptionsGivenReadABareFileBack(String how) throws IOException {
        String line = succeedAloud("generate --pattern bars75 --fields 4 " + how + " -o @bare");
        String options = line.substring(line.indexOf("read it back with ") + 18).strip();
        String said = succeedAloud("play @bare " + options + " -o @back @back.png");
        assertThat(said).doesNotContain("inferred").contains("read it back with " + options);
        assertSameBytes("back", "bare");
        assertThat(barsError("back.png")).isLessThan(5);
    }
}
