package io.dotclock.formats.internal.bus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptFileTest {
    private static final String CLEAN =
            "00BC 0018 0283 # café\nwait 1.5ms\n0000 00AB\nwait 2 fields\nwait 100 lines\nreset\n";
    private static final String PLAYED = "0:[ BC 18 283 ] 1500000:[ 0 AB ] 47900000:reset";

    @TempDir
    Path folder;

    private String play(byte[] content) throws IOException {
        return Played.log(Files.write(folder.resolve("a.bus"), content));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void anyEncodingAndLineEndingGivesTheSameTraffic(String encoding) throws IOException {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String ending : List.of("\n", "\r\n", "\r", "\r\n\r\n")) {
                assertThat(play((mark + CLEAN.replace("\n", ending)).getBytes(Charset.forName(encoding))))
                        .isEqualTo(PLAYED);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0xbc, 0X18, 0x0283,\nWAIT 1,5 MS\n0h;abH\nWait 1 frame\nwait\t100\tline\nRESET",
                "\"00BC\";\"0018\";\"0283\"\n;;\n\"wait\";\"1,5\";\"ms\"\n0;ab;\nwait;2;fields\nwait,100,lines\nreset;;",
                "  $BC\u00A018 283 // set up\nwait 1500µs\n\n\n0 AB\nwait 0.04s\nwait 6400000 ns\nreset\n\u001A"
            })
    void otherSpellingsGiveTheSameTraffic(String text) throws IOException {
        assertThat(play(text.getBytes(UTF_8))).isEqualTo(PLAYED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00BC 00G1|'00G1' is not a hex word",
                "1FFFF|does not fit the 16 bits",
                "wait|needs an amount and a unit",
                "wait 5|needs an amount",
                "wait -1s|needs an amount",
                "wait 3 days|'days' is not a unit",
                "wait 1.5 fields|counted whole",
                "wait 1,500ms|decimals or thousands",
                "wait 999999999999 s|more than a year",
                "reset 1|'reset' is not a hex word"
            })
    void anythingElseIsRefusedWithFileLineAndCause(String line, String cause) {
        assertThatThrownBy(() -> play(("# first\r\n\r\n" + line).getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a.bus, line 3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aMistakeLateInTheFileIsFoundBeforeAnythingIsPlayed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.bus"), CLEAN + "wait 1min\noops\n");
        assertThatThrownBy(() -> BusSources.open(file, 16, CaptureOptions.NONE)).hasMessageContaining("line 8");
    }

    @Test
    void aBinaryFileIsNamedAsSuch() {
        assertThatThrownBy(() -> play(new byte[] {'R', 'I', 'F', 'F', 0, 0, 1}))
                .hasMessageContaining("not a text file");
    }
}
