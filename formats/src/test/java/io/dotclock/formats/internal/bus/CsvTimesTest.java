package io.dotclock.formats.internal.bus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTimesTest {
    @TempDir
    Path folder;

    /** The second and third rows pass midnight and a change to summer time. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Time [s]|2025-06-01T10:00:00.123456789+00:00|2025-06-01T10:00:00.123456790+00:00|1",
                "Time [s]|2025-12-31T23:59:59.999999Z|2026-01-01T00:00:00.000001Z|2000",
                "Time [s]|2025-03-30T01:59:59.5+01:00|2025-03-30T03:00:00+0200|500000000",
                "Timestamp|2025-06-01 10:00:00|2025-06-01 10:00:01,000000250000|1000000250",
                "Times|0 ns|1.204 560 780 s|1204560780",
                "Times|0 ns|3,250 100 ms|3250100",
                "Time|-2us|1.5µs|3500",
                "Zeit|0 s|1.200,5 μs|1200500",
                "Time [ms]|0|7000 ps|7",
                "Time [ps]|0|7000|7",
                "Time (μs)|0|7|7000",
                "time_ns|0|1,234,567.0|1234567",
                "Timestamp (milliseconds)|0|2|2000000",
                "t/us|0|2|2000"
            })
    void aTimeMayBeADateOrHaveAUnit(String label, String first, String second, long nanos) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), rows(label, first, second));
        assertThat(Played.log(file)).isEqualTo(nanos + ":[");
    }

    @Test
    void theMicroSignMayBeInLatin1() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), rows("Time [µs]", "-1", "2 µs"), ISO_8859_1);
        assertThat(Played.log(file)).isEqualTo("3000:[");
    }

    private static String rows(String label, String first, String second) {
        return label + ";CS;CLK;MOSI\n" + first + ";1;1;1\n" + second + ";0;1;1\n";
    }
}
