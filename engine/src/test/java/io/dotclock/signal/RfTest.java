package io.dotclock.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RfTest {
    @ParameterizedTest
    @CsvSource({
        "I, 36, 591.25",
        "G, 21, 471.25",
        "G, 69, 855.25",
        "B, e4, 62.25",
        "B, 12, 224.25",
        "M, 3, 61.25",
        "M, US6, 83.25",
        "M, 13, 211.25",
        "M, 14, 471.25",
        "M, JP1, 91.25",
        "M, J 12, 217.25",
        "D, 2, 59.25",
        "K, R5, 93.25",
        "L, 10, 216",
        "L, 36, 591.25",
        "B, AU0, 46.25",
        "B, AU5A, 138.25",
        "B, AU11, 216.25"
    })
    void channelsHaveTheirVisionCarriers(TvSystem system, String name, double mhz) {
        assertThat(Rf.of(system).withChannel(name).visionHz()).hasValue(1e6 * mhz);
    }

    @ParameterizedTest
    @CsvSource({
        "G, 13, that plan has 2 to 12 and 21 to 69",
        "L, 3, that plan has 5 to 10 and 21 to 69",
        "G, X3, is not a channel",
        "G, 591.25, is not a channel"
    })
    void otherNamesAreRefused(TvSystem system, String name, String cause) {
        assertThatThrownBy(() -> Rf.of(system).withChannel(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
