package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code analyze --watch}, on a signal whose level is turned down half way. */
class WatchTest extends CommandTest {
    /** At 8 MS/s: a whole number of frames, and more than a stretch. */
    private static final int BYTES = 2 * 1_920_000;

    private byte[] whole;
    private byte[] weak;

    @BeforeEach
    void generate() throws IOException {
        succeed("generate --pattern black --fields 12 --rate 8M -o @a.wav");
        whole = bytes("a.wav").array();
        ByteBuffer samples = ByteBuffer.wrap(whole, whole.length - BYTES, BYTES).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer less = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        while (samples.hasRemaining()) {
            less.putShort((short) (samples.getShort() * 2 / 3));
        }
        weak = less.array();
    }

    @Test
    void aPipeEndsWithTheTableOfItsNewestStretch() {
        InputStream was = System.in;
        System.setIn(new SequenceInputStream(
                new ByteArrayInputStream(whole),
                new ByteArrayInputStream(
                        ByteBuffer.allocate(2 * BYTES).put(weak).put(weak).array())));
        try {
            Result result = run("analyze - --watch --json --check --duration 0.6s");
            assertThat(result.exitCode()).as(result.err()).isEqualTo(3);
            JsonObject last = JsonParser.parseString(result.out().lines().reduce("", (earlier, later) -> later))
                    .getAsJsonObject();
            assertThat(last.get("causes").toString()).contains("double-termination");
            assertThat(last.getAsJsonObject("measurements")
                            .getAsJsonObject("sync_amplitude")
                            .get("value")
                            .getAsDouble())
                    .isCloseTo(200, within(1.0));
        } finally {
            System.setIn(was);
        }
    }

    /** The file grows when the first table comes, and by an odd number of bytes. */
    @Test
    void aFileIsMeasuredAgainWhenItHasGrown() {
        StringWriter out = new StringWriter() {
            private boolean grown;

            @Override
            public void flush() {
                if (!grown && toString().contains("sync_amplitude")) {
                    grown = true;
                    try {
                        Files.write(folder.resolve("a.wav"), Arrays.copyOf(weak, BYTES - 1), StandardOpenOption.APPEND);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            }
        };
        StringWriter err = new StringWriter();
        String[] arguments = {"analyze", folder.resolve("a.wav").toString(), "--watch", "--duration", "0.2s"};
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err, true), arguments))
                .as("%s", err)
                .isZero();
        assertThat(out.toString().replaceAll(" +", " "))
                .containsSubsequence(
                        "No cause",
                        "sync_amplitude 300.0 mV pass",
                        "terminated twice",
                        "sync_amplitude 200.0 mV FAIL",
                        "What is wrong");
    }
}
