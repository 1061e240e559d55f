package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damages a good file of each kind in many ways. Every result must be read or refused in one line, soon. For more of them, give
 * {@code -Dfuzz.rounds} and {@code -Dfuzz.seed}, with {@code -Djunit.jupiter.execution.timeout.mode=disabled}.
 */
@Timeout(value = 100, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    static final int ROUNDS = Integer.getInteger("fuzz.rounds", 60);
    static final long SEED = Long.getLong("fuzz.seed", 1);

    private static final List<String> NASTY = List.of(
            "-1",
            "0",
            "99999999999999999999",
            "2147483647",
            "4294967296",
            "1e999",
            "1e-999",
            "NaN",
            "",
            " ",
            "\n",
            "\0",
            "\"",
            "[[[[",
            "{",
            "#",
            ",,",
            "$end",
            "é",
            "-0.0",
            "65536");

    private final Random random = new Random(SEED);

    @TempDir
    Path folder;

    /** Text also gets very long runs of one character, on which a reader that is not linear would seem to hang. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("io.dotclock.cli.Parsers#all")
    void damageIsReadOrRefused(Parser parser) throws IOException {
        byte[] good = parser.prepare(folder);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bad = good;
            for (int edits = 1 + random.nextInt(3); edits > 0 && bad.length > 0; edits--) {
                bad = damage(bad);
            }
            parser.assertReadOrRefused(folder, bad);
        }
        String text = new String(good, ISO_8859_1);
        int secondLine = text.indexOf('\n') + 1;
        for (int at : parser.isText() ? new int[] {0, secondLine, secondLine + 3, text.length() - 4} : new int[0]) {
            for (String filler : List.of(" ", ",", "0", "a")) {
                parser.assertReadOrRefused(
                        folder,
                        (text.substring(0, at) + filler.repeat(300_000) + text.substring(at)).getBytes(ISO_8859_1));
            }
        }
    }

    /** At these places a pattern could try every way to divide the run, which would take many minutes. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            subtitles.srt | 00:           | 0         | ~
            subtitles.srt | 0:0           | -->       | '\\205~'
            pages.tti     | 'CT,8'        | ' '       | ~
            pages.tti     | 'PN,100\\n'   | \\r       | ~
            101.txt       | https:        | /         | ~
            101.txt       | https://a/    | '#0:a:'   | ' ~'
            list.m3u      | a             | /         | ~
            limits.txt    | 'hum\\t'      | 'a '      | '\\205~'
            """)
    void aLongRunIsReadOrRefused(String name, String before, String filler, String after) throws IOException {
        String text = before + filler.repeat(900_000 / filler.length()) + after;
        Parsers.named(name).assertReadOrRefused(folder, text.translateEscapes().getBytes(UTF_8));
    }

    /** Mostly near the start, where the headers are. */
    private byte[] damage(byte[] bytes) {
        String text = new String(bytes, ISO_8859_1);
        int at = random.nextInt(random.nextInt(4) > 0 ? Math.min(text.length(), 160) : text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(12));
        String nasty = NASTY.get(random.nextInt(NASTY.size()));
        String rest = switch (random.nextInt(7)) {
            case 0 -> "";
            case 1 -> text.substring(end);
            case 2 -> text.substring(at, end).repeat(2 + random.nextInt(40)) + text.substring(end);
            case 3 -> (char) random.nextInt(256) + text.substring(at + 1);
            case 4 ->
                (random.nextBoolean() ? "\0" : "ÿ").repeat(Math.min(4, end - at))
                        + text.substring(at + Math.min(4, end - at));
            case 5 -> nasty + text.substring(at);
            default -> text.substring(at).replaceFirst("[0-9.]+", Matcher.quoteReplacement(nasty));
        };
        return (text.substring(0, at) + rest).getBytes(ISO_8859_1);
    }
}
