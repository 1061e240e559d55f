package io.dotclock.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.signal.BadInputException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The system's ffmpeg as a child process. A thread reads its messages, so that it can never block on them. */
public final class Ffmpeg implements Closeable {
    /** ffmpeg's exit code when it has caught a signal. One that it does not catch gives 128 and the signal's number. */
    private static final int CAUGHT_SIGNAL = 255;

    private static final int SIGNAL_BASE = 128;
    private static final int SIGNALS = 32;

    /** Its exit codes for too many frames that would not decode, and for invalid data. */
    private static final Set<Integer> BAD_DATA = Set.of(69, 183);

    private static final int MAX_COMPLAINTS = 100;
    private static final Pattern ERROR = Pattern.compile("\\[(error|fatal|panic)] ");

    /** Its last messages come after its end, and a shim's other children may never let go of the pipe. */
    private static final long LOG_GRACE_MS = 1000;

    private static final long POLL_MS = 20;
    private static final long MAX_FINISH_MS = 25_000;

    private final Process process;
    private final Thread logReader;
    private final List<String> complaints = new CopyOnWriteArrayList<>();
    private final String task;
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

    /** Takes all that ffmpeg says, each line with its level in brackets. */
    public interface Log {
        void line(String line);

        /** Whether an error in this line says nothing of the work. */
        boolean excuses(String line);

        void ended();
    }

    /** {@code purpose} completes "ffmpeg is needed to". */
    public Ffmpeg(String purpose, List<String> arguments) throws IOException {
        this(purpose, arguments, null);
    }

    public Ffmpeg(String purpose, List<String> arguments, @Nullable Log log) throws IOException {
        this(List.of("ffmpeg", "-nostdin", "-nostats"), purpose, arguments, log);
    }

    private Ffmpeg(List<String> program, String purpose, List<String> arguments, @Nullable Log log) throws IOException {
        task = purpose.replaceFirst(" \\([^(]* nothing\\)$", "");
        ProcessBuilder builder = new ProcessBuilder(Stream.of(
                        program,
                        List.of("-hide_banner", "-v", "repeat+level+" + (log == null ? "error" : "info")),
                        arguments)
                .flatMap(List::stream)
                .toList());
        builder.environment().put("AV_LOG_FORCE_NOCOLOR", "1");
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new BadInputException(
                    "ffmpeg is needed to " + purpose + ", but " + program.get(0) + " is not on the PATH; install it",
                    e);
        }
        logReader = Threads.start("ffmpeg log", () -> readLog(log));
    }

    /** Runs ffprobe, which comes with it. */
    public static Ffmpeg probe(String purpose, List<String> arguments) throws IOException {
        return new Ffmpeg(List.of("ffprobe"), purpose, arguments, null);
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

    /**
     * What the PATH calls ffmpeg may be a package manager's shim, whose children cannot be found once it has died. Call
     * this when ffmpeg is seen to be at work.
     */
    public void noteDescendants() {
        process.descendants().forEach(descendants::add);
    }

    /**
     * Waits for the end. Returns the cause if ffmpeg failed. Ctrl-C, which a terminal sends to it as well, is no failure.
     *
     * @throws UncheckedIOException if it crashed or something else stopped it, which says nothing about the file
     */
    public Optional<String> failure() {
        int exitCode = exitCode();
        if (exitCode == 0) {
            return Optional.empty();
        }
        boolean signalled = exitCode > SIGNAL_BASE && exitCode < SIGNAL_BASE + SIGNALS;
        if (!signalled && exitCode != CAUGHT_SIGNAL) {
            return Optional.of(complaint().orElse("exit code " + exitCode));
        }
        if (Shutdown.isUnderWay()) {
            awaitDescendants();
            return Optional.empty();
        }
        throw new UncheckedIOException(new IOException("ffmpeg was stopped by "
                + (signalled ? "signal " + (exitCode - SIGNAL_BASE) : "a signal") + ", and could not " + task
                + " to the end"
                + complaint().map(text -> "; it says: " + text).orElse("")));
    }

    /** Whether Ctrl-C ended it, once {@link #failure} has found nothing. */
    public boolean wasInterrupted() {
        return exitCode() != 0;
    }

    /** Waits for the end. Tells a failure that came of a damaged input from one of ffmpeg's own. */
    public boolean blamesItsInput() {
        return BAD_DATA.contains(exitCode());
    }

    /** The first error that ffmpeg has reported, even if it carried on. */
    public Optional<String> complaint() {
        return complaints().stream().findFirst();
    }

    /** The errors that it has reported, or the first hundred. */
    public List<String> complaints() {
        if (!process.isAlive()) {
            Threads.join(logReader, LOG_GRACE_MS);
        }
        return List.copyOf(complaints);
    }

    @Override
    public void close() {
        if (process.isAlive()) {
            noteDescendants();
        }
        // By its handle, since Process would first wait to close a pipe that a descendant keeps busy.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    /** Whether a line of the log only describes a file. Its name and its tags are there, and may read like any error. */
    public static boolean isAccount(String line) {
        return line.startsWith("[info] ");
    }

    /** A line of the log without the brackets before it. */
    public static String messageOf(String line) {
        return line.replaceFirst("^(?:\\[.*?] )++", "");
    }

    private void readLog(@Nullable Log log) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                // Without a log all is an error, a loader's or a shim's too.
                if (complaints.size() < MAX_COMPLAINTS
                        && (log == null
                                || (!isAccount(line) && ERROR.matcher(line).find() && !log.excuses(line)))) {
                    complaints.add(messageOf(line));
                }
                if (log != null) {
                    log.line(line);
                }
            }
        } catch (IOException closed) {
            // It has been stopped, and has no more to say.
        } finally {
            if (log != null) {
                log.ended();
            }
        }
    }

    private int exitCode() {
        return process.onExit().join().exitValue();
    }

    /** Ctrl-C ends a shim at once, while the ffmpeg behind it still completes its file. One that has ended has no command. */
    private void awaitDescendants() {
        for (long ms = 0;
                ms < MAX_FINISH_MS
                        && descendants.stream()
                                .anyMatch(child -> child.info().command().isPresent());
                ms += POLL_MS) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MS));
        }
    }
}
