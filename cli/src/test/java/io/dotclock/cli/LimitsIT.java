package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past every limit comes a refusal in one line, also in a small heap. */
class LimitsIT extends ShellTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                ":~trace <(yes 0) --chip lc7475~too long",
                "seq -f '$var wire 1 a%.0f b $end' 1500000 >a.vcd~trace a.vcd --chip lc7475~too",
                "head -c 90000000 /dev/zero | tr '\\0' 1 >a.csv~trace a.csv --chip lc7475~longer than",
                "yes COMMENT | head -n 3000000 | sed '1s/.*/STARTFONT 2.1/' >a.bdf~generate --font a.bdf -o a.png~too long",
                ": >a.tbc; { printf '{\"a\":'; head -c 9000000 /dev/zero | tr '\\0' '['; } >a.tbc.json~decode a.tbc -o a.png~not valid metadata",
                ": >a.tbc; { printf '{\"'; head -c 150000000 /dev/zero | tr '\\0' a; } >a.tbc.json~decode a.tbc -o a.png~a text of more than",
                "echo 'YUV4MPEG2 W16000 H16000' >a.y4m~generate --input a.y4m -o a.png~limit is 36 million",
                "echo 'YUV4MPEG2 W7680 H4320 C444p16' >a.y4m~generate --input a.y4m -o a.png~more than 54 MB",
                "printf 'BM0000\\0\\0\\0\\0' >a.bmp; truncate -s 900M a.bmp~generate --input a.bmp -o a.png~larger than 80 MB"
            })
    void anOversizedFileIsRefused(String making, String command, String cause) throws IOException {
        assertThat(bash(making + "\nJAVA_OPTS=-Xmx256m ./dotclock " + command + "; echo $?"))
                .contains(cause)
                .hasLineCount(2)
                .endsWith("\n2\n");
    }

    @Test
    void aZipThatUnpacksToMoreThanItClaimsIsRefused() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.sr")))) {
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write("samplerate=1 MHz\nprobe1=cs\nprobe2=sck\nprobe3=mosi\nunitsize=1\n".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            for (int i = 0; i < 100; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        byte[] zip = Files.readAllBytes(folder.resolve("a.sr"));
        ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(new String(zip, ISO_8859_1).lastIndexOf("PK\1\2") + 24, 1000);
        Files.write(folder.resolve("a.sr"), zip);
        assertThat(bash("JAVA_OPTS=-Xmx256m ./dotclock trace a.sr --chip lc7475; echo $?"))
                .contains("more than it claims")
                .endsWith("\n2\n");
    }

    @Test
    void longSignalsAndVideosStreamThroughASmallHeap() throws IOException {
        assertThat(bash("""
                export JAVA_OPTS=-Xmx64m
                { echo YUV4MPEG2 W320 H240 F25:1 Cmono; for i in $(seq 250); do echo FRAME; head -c 76800 /dev/zero; done; } |
                    ./dotclock generate --input - --vits -o - | ./dotclock analyze - --rate 17734475 --check
                """)).contains("10.00 s", "0 fail");
    }

    @ParameterizedTest
    @CsvSource({"W7680 H4320 C420,49766400", "W4240 H4240 C444,53932800", "W16384 H2190 Cmono,35880960"})
    void theLargestFramesFitInASmallHeap(String header, int bytes) throws IOException {
        assertThat(bash("{ echo YUV4MPEG2 %s; for i in 1 2; do echo FRAME; head -c %d /dev/zero; done; } |"
                                .formatted(header, bytes)
                        + " JAVA_OPTS=-Xmx256m ./dotclock generate --input - --fit stretch -o a.png; echo $?"))
                .isEqualTo("0\n");
    }

    @Test
    void aLongScriptStreamsThroughASmallHeap() throws IOException {
        assertThat(bash("""
{ yes '0 41 42 43 44 45 46 47' | head -n 2100000; echo BC 14 A 80 4; } >a.bus
JAVA_OPTS=-Xmx32m ./dotclock generate --bus a.bus --fields 2 -o a.s16; echo $?
""")).isEqualTo("0\n");
    }

    @Test
    void withoutFfmpegOnlyOtherVideoIsRefused() throws IOException {
        assertThat(bash("""
                ./dotclock generate --pattern card -o a.png; echo words >a.mp4
                jar=$(dirname "$(readlink dotclock)")/cli/target/dotclock.jar; java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java")
                PATH=/nowhere "$java" -jar "$jar" generate --input a.png -o b.png && PATH=/nowhere "$java" -jar "$jar" generate --input a.mp4 -o c.png; echo $?
                """))
                .contains("ffmpeg is needed to read a.mp4")
                .hasLineCount(2)
                .endsWith("\n2\n");
    }
}
