package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs Jazzer on each parser, guided by the coverage of our own code. Only the profile {@code fuzz} has Jazzer and runs this. Each
 * parser's corpus, log and failing input stay in {@code target/fuzz}, and the next hunt goes on from there.
 */
public final class Hunt {
    private static final int SECONDS = Integer.getInteger("fuzz.seconds", 60);

    static Stream<Parser> parsers() {
        return Parsers.all().stream().filter(parser -> parser.name().matches(System.getProperty("fuzz.only", ".*")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("parsers")
    void noInputBreaks(Parser parser, @TempDir Path scratch) throws IOException, InterruptedException {
        Path kept = Path.of("target", "fuzz", parser.name()).toAbsolutePath();
        Path corpus = Files.createDirectories(kept.resolve("corpus"));
        Files.write(corpus.resolve("good"), parser.prepare(scratch));
        Path log = kept.resolve("log.txt");
        Process jazzer = new ProcessBuilder(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-Djava.awt.headless=true",
                        "-Dfuzz.parser=" + parser.name(),
                        "-Dfuzz.folder=" + scratch,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Target.class.getName(),
                        "--instrumentation_includes=io.dotclock.**",
                        // Loops over samples would take all the time, and hold no parser.
                        "--instrumentation_excludes=io.dotclock.dsp.**:io.dotclock.engine.**:io.dotclock.signal.internal.lock.**:io.dotclock.transmission.**:io.dotclock.testing.**",
                        "-max_total_time=" + SECONDS,
                        "-seed=" + FuzzTest.SEED,
                        "-timeout=30",
                        "-use_value_profile=1",
                        "-rss_limit_mb=3000",
                        corpus.toString()))
                .directory(kept.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(jazzer.waitFor()).as("Jazzer's exit code; see %s", log).isZero();
        } finally {
            jazzer.destroyForcibly();
        }
    }

    /** What Jazzer calls, in a process of its own. */
    public static final class Target {
        private static final Parser PARSER = Parsers.named(System.getProperty("fuzz.parser"));
        private static final Path FOLDER = Path.of(System.getProperty("fuzz.folder"));

        private Target() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            PARSER.assertReadOrRefused(FOLDER, input);
        }
    }
}
