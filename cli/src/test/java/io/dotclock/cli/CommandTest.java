package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.testing.Bars;
import io.dotclock.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this JVM, in a folder of their own. */
abstract class CommandTest {
    record Result(int exitCode, String out, String err) {}

    static final String SUMMARY = "(?m)^dotclock: wrote .*\\R";

    @TempDir
    Path folder;

    /** The line is split at spaces, {@code ~} stands for a space in a word, and {@code @} for the folder. */
    Result run(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(line.split(" ", -1))
                .map(word -> word.replace('~', ' ').replace("@", folder + "/"))
                .toArray(String[]::new);
        return new Result(
                Main.run(new PrintWriter(out), new PrintWriter(err, true), args), out.toString(), err.toString());
    }

    /** Returns the messages, apart from those that say what was written. */
    String succeed(String line) {
        return succeedAloud(line).replaceAll(SUMMARY, "");
    }

    /** Returns all the messages. */
    String succeedAloud(String line) {
        Result result = run(line);
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result.err();
    }

    void assertRefused(String line, String cause) {
        Result result = run(line);
        assertThat(result.err()).startsWith("dotclock: ").contains(cause).hasLineCount(1);
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
    }

    ByteBuffer bytes(String name) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name))).order(ByteOrder.LITTLE_ENDIAN);
    }

    BufferedImage picture(String name) {
        try {
            return ImageIO.read(folder.resolve(name).toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double barsError(String name) {
        BufferedImage picture = picture(name);
        return Bars.worstError(picture.getWidth(), picture.getHeight(), picture::getRGB);
    }

    void assertSameBytes(String name, String other) throws IOException {
        assertThat(Files.mismatch(folder.resolve(name), folder.resolve(other)))
                .as("%s against %s", name, other)
                .isEqualTo(-1);
    }

    /** The arguments are split at spaces. */
    void ffmpeg(String arguments) throws IOException {
        Tools.run(folder, ("ffmpeg -nostdin -v error -y " + arguments).split(" +", -1));
    }

    void draw(String name, int width, int height, IntBinaryOperator argb) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(
                0,
                0,
                width,
                height,
                IntStream.range(0, width * height)
                        .map(i -> argb.applyAsInt(i % width, i / width))
                        .toArray(),
                0,
                width);
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }
}
