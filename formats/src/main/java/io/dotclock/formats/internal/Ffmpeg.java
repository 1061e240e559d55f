package io.dotclock.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.signal.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The system's ffmpeg as a child process. Its messages go to a file, so that it can never block on them. */
public final class Ffmpeg implements Closeable {
    /** How ffmpeg ends after Ctrl-C, which a terminal sends to it as well: in good order, or before it has started. */
    private static final Set<Integer> INTERRUPTED = Set.of(255, 130);

    private final Process process;
    private final Path log;

    /** {@code purpose} completes "ffmpeg is needed to". */
    public Ffmpeg(String purpose, List<String> arguments) throws IOException {
        this(List.of("ffmpeg", "-nostdin"), purpose, arguments);
    }

    private Ffmpeg(List<String> program, String purpose, List<String> arguments) throws IOException {
        log = Files.createTempFile("dotclock", ".log");
        List<String> command = Stream.of(program, List.of("-v", "error"), arguments)
                .flatMap(List::stream)
                .toList();
        try {
            process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        } catch (IOException e) {
            Files.delete(log);
            throw new BadInputException(
                    "ffmpeg is needed to " + purpose + ", but " + program.get(0) + " is not on the PATH; install it",
                    e);
        }
    }

    /** Runs ffprobe, which comes with it. */
    public static Ffmpeg probe(String purpose, List<String> arguments) throws IOException {
        return new Ffmpeg(List.of("ffprobe"), purpose, arguments);
    }

    /** Keeps a name with a colon or a leading dash from being taken for a protocol or an option. */
    public static String fileArgument(Path path) {
        return "file:" + path.toAbsolutePath();
    }

    public InputStream output() {
        return process.getInputStream();
    }

    public OutputStream input() {
        return process.getOutputStream();
    }

    /** Waits for the end. Returns the cause if ffmpeg failed. */
    public Optional<String> failure() throws IOException {
        int exitCode = process.onExit().join().exitValue();
        return exitCode == 0 || INTERRUPTED.contains(exitCode)
                ? Optional.empty()
                : Optional.of(complaint().orElse("exit code " + exitCode));
    }

    /** The first error that ffmpeg has reported, even if it carried on. */
    public Optional<String> complaint() throws IOException {
        try (InputStream messages = Files.newInputStream(log)) {
            return new String(messages.readNBytes(1000), UTF_8)
                    .lines()
                    .findFirst()
                    .map(line -> line.replaceFirst("^\\[.*?] ", ""));
        }
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        Files.deleteIfExists(log);
    }
}
