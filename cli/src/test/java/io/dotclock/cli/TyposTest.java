package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TyposTest extends CommandTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "paly|did you mean play?",
                "genrate|did you mean generate?",
                "anaylze|did you mean analyze?",
                "generate --rtae 4fsc|did you mean --rate?",
                "generate --feilds=1|did you mean --fields?",
                "generate --stand pal|did you mean --standard",
                "generate --pattern crad|did you mean card?",
                "generate --standard ntcs|did you mean ntsc?",
                "generate holiday.mp4 -o @a.wav|goes after --input",
                "generate -o soapysdr:driver=lime|give -o soapy,",
                "generate -o fl2k:1|--device",
                "generate --fields 1 -o @a.SRT|would get bare samples",
                "generate -x|see 'dotclock generate --help'",
                "generate --zzzzzz|see 'dotclock generate --help'"
            })
    void theNearestNameIsOfferedIfOneIsNear(String line, String remedy) {
        assertRefused(line, remedy);
    }

    @Test
    void dataThatNoTargetKeepsIsNamed() throws IOException {
        Files.writeString(folder.resolve("a.srt"), "1\n00:00:00,000 --> 00:00:01,000\nHello\n");
        assertThat(succeed("generate --pattern black --subtitles @a.srt -o @a.png"))
                .contains("--open-subtitles");
        assertThat(succeed("generate --pattern black --subtitles @a.srt --open-subtitles -o @a.png"))
                .isEmpty();
    }

    @Test
    void rfThatIsReadAsCompositeGetsAHint() {
        succeed("generate --pattern bars75 --rf i --fields 6 -o @a.bin");
        assertThat(run("decode @a.bin -o @a.png").err()).contains("if it is RF");
    }
}
