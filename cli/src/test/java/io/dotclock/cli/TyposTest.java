package io.dotclock.cli;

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
                "generate -x|see 'dotclock generate --help'",
                "generate --zzzzzz|see 'dotclock generate --help'"
            })
    void theNearestNameIsOfferedIfOneIsNear(String line, String remedy) {
        assertRefused(line, remedy);
    }
}
