package io.dotclock.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Other programs, for the tests that check against them. */
public final class Tools {
    private Tools() {}

    /** Skips the test if something is missing, or fails it where {@code DOTCLOCK_NO_SKIPS} says that nothing may be. */
    public static void require(boolean present, String what) {
        if (System.getenv("DOTCLOCK_NO_SKIPS") != null) {
            assertThat(present).as(what + " must be there").isTrue();
        }
        assumeTrue(present, what + " is missing");
    }

    public static void require(String program) {
        require(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
                "the program " + program);
    }

    /** Runs a program, which must succeed, and returns its standard output. */
    public static String run(Path folder, String... command) throws IOException {
        if (!command[0].contains("/")) {
            require(command[0]);
        }
        Path errors = Files.createTempFile(folder, "errors", ".txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("%s: %s", List.of(command), Files.readString(errors))
                .isZero();
        Files.delete(errors);
        return output;
    }
}
