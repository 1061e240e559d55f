package io.dotclock.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example in the manual, as it is printed there. */
class LibraryExampleTest {
    @Test
    void textAppearsAtItsMomentAndGoesWithTheReset(@TempDir Path folder)
            throws IOException, ReflectiveOperationException {
        Matcher example =
                Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("../docs/library.md")));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                """
                import io.dotclock.bus.*; import io.dotclock.chip.*; import io.dotclock.engine.*; import io.dotclock.signal.*;
                public class Example { public static short[] run() {
                """ + example.group(1) + "return java.util.Arrays.copyOf(samples, count); } }");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            short[] samples =
                    (short[]) loader.loadClass("Example").getMethod("run").invoke(null);
            assertThat(samples).hasSize(2 * 709_379);
            assertThat(IntStream.range(0, 4)
                            .mapToObj(field -> IntStream.range(354_690 * field, 354_690 * field + 337_000)
                                    .anyMatch(i -> samples[i] > 0.55 * 32_768)))
                    .containsExactly(false, true, true, false);
        }
    }
}
