package io.dotclock.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name\tmin\tmax\tnote\nhum\t1\t2.5\tthe long cable",
                "name\tmin\tmax\tour notes, if any\nhum\t1\t2,5\told; noisy, and 19\" wide",
                "note\tname\tmin\tmax\nrack #2, see //server\thum\t1\t2.5 # checked",
                "name,note,min,max\nhum,\"a, b; \"\"c\"\" # d\",1,\"2,5\"",
                "name;note;min;max\nhum;\"two\r\nlines; here\";1;2,5",
                "name,min,max,note\nhum,1,2.5,typed by hand, with commas; and more",
                "name min max note\nhum 1 2.5 75 ohm link, studio 2",
                "name note min max\nhum \"studio link\" 1 2.5",
                "name  note         min  max\nhum   studio link  1    2.5",
                "name\tmin\tmax\nhum 1\t\t2.5",
                "Limits of studio 2\n\nname,min,max\nhum,1,2.5",
                "hum 1 2.5 studio link 2; checked",
                "hum\t1\t2.5\t\t\tstudio link",
                "hum,1,2.5,\"studio; link\""
            })
    void aNoteMayHoldAnyText(String text) throws IOException {
        assertThat(read(text).get("hum")).containsExactly(1, 1, 2.5, 2.5);
    }

    @Test
    void anEmptyCellStaysEmptyBesideANote() throws IOException {
        double none = Double.NEGATIVE_INFINITY;
        assertThat(read("name\tmin\tmax\tnote\nhum\t\t3\t20 m").get("hum")).containsExactly(none, none, 3, 3);
        assertThat(read("hum\t\t3\tlong cable").get("hum")).containsExactly(none, none, 3, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "hum 1 2 V|'v' is not a number",
                "hum 1 mV 2 mV|'mv' is not a number",
                "name,min,max~hum,1,#DIV/0!|'#div/0!' is not a number",
                "hum\t1\t#N/A|'#n/a' is not a number",
                "hum 1 4 pass 2 3|give a name",
                "name min max note~hum 1 4 2 3|line 2: give a name",
                "name,min,max,note~hum,0,5,1,5,cable|line 2: give a name",
                "name,min,max,note~hum,1,2,\"open~k_2t,0,3|never closed",
                "hmu 1 2~k_2t 0 3|line 1: 'hmu' is not a measurement",
                "hum 2 1~name min max~k_2t 0 3|line 1: the least comes before"
            })
    void whatMayBeALimitIsNeverDroppedAsANote(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private Map<String, double[]> read(String text) throws IOException {
        return LimitsFile.read(Files.writeString(folder.resolve("limits"), text), Set.of("hum", "k_2t"));
    }
}
