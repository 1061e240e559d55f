package io.dotclock.formats;

import io.dotclock.formats.internal.Destinations;
import io.dotclock.formats.internal.signal.SignalOutput;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Writes a signal's picture channels to a file of the kind that its suffix names: {@code .wav}, {@code .sigmf-data},
 * {@code .tbc}, or bare samples. The file keeps any old content until there is something to write.
 */
public final class SignalWriter {
    private final Path path;
    private SampleFormat format = SampleFormat.S16;
    private Notices notices = Notices.NONE;

    private SignalWriter(Path path) {
        this.path = path;
    }

    /** {@code -} is standard output. */
    public static SignalWriter to(Path path) {
        return new SignalWriter(path);
    }

    /** For bare samples whose name does not tell theirs. By default {@code S16}. */
    public SignalWriter sampleFormat(SampleFormat format) {
        this.format = format;
        return this;
    }

    /** Takes what the user should know about the result. */
    public SignalWriter notices(Consumer<Notice> notices) {
        this.notices = notices::accept;
        return this;
    }

    /**
     * Reads the signal to its end, and returns the samples in each channel. After a failure the file is shorter, but valid.
     *
     * @throws io.dotclock.signal.BadInputException if the file cannot hold this signal, or is the recording that is being read
     */
    public long write(Signal signal) throws IOException {
        SignalInfo info = signal.info();
        try (Destinations destinations =
                new Destinations(signal instanceof Recording recording ? recording.files() : List.of())) {
            SignalOutput file = SignalOutput.open(
                    path, info, info.channels().subList(0, info.videoChannels()), format, destinations, notices);
            return Pump.run(
                    signal,
                    file.lineSinks().isEmpty() ? file.sinks() : List.of(Receiver.of(signal, file.lineSinks())),
                    samples -> true);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
