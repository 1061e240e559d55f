package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.FileKind;
import io.dotclock.formats.internal.signal.SignalFile;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Signal;
import io.dotclock.signal.internal.Composited;
import io.dotclock.signal.internal.Resampled;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A recording that a command reads, and what the user is told about it. */
final class Input implements Closeable {
    final SignalFile file;

    private final Messages messages;

    private Input(SignalFile file, Messages messages) {
        this.file = file;
        this.messages = messages;
    }

    /**
     * @param needsVideo false if samples alone will do, provided that their rate is known
     * @param flagPrefix what comes before {@code rate} and {@code format} in the options that describe it
     */
    static Input open(Path path, SignalFile.Options options, boolean needsVideo, String flagPrefix, Messages messages)
            throws IOException {
        SignalFile file = SignalFile.open(path, options);
        Optional<DetectedFormat> reception = file.reception();
        Optional<String> formatHint = file.doubtfulFormat()
                .map(format ->
                        "its samples are taken as " + Choices.nameOf(format) + " (see " + flagPrefix + "format)");
        if (!file.isReadable() || (needsVideo && reception.isEmpty())) {
            file.close();
            if (FileKind.of(path).isPicture()) {
                throw new BadInputException(
                        path + " is a picture or a video, not a signal; 'dotclock generate --input' makes one of it");
            }
            throw new BadInputException(file.noVideo()
                    + formatHint.map(hint -> "; " + hint).orElse("")
                    + (needsVideo ? "" : "; to use it all the same, give its rate with " + flagPrefix + "rate"));
        }
        file.remarks().forEach(messages::say);
        formatHint.ifPresent(hint -> messages.say(file.name() + ": " + hint));
        reception.ifPresent(found -> messages.say(describe(file, found)));
        return new Input(file, messages);
    }

    /** The signal at a rate, with luma and chroma added unless they are to stay apart. */
    Signal signal(@Nullable Ratio rateHz, boolean keepApart) {
        Signal signal = file;
        if (signal.info().separateYc() && !keepApart) {
            messages.say("adding luma and chroma into a composite signal; --yc keeps them apart");
            signal = new Composited(signal);
        }
        return rateHz == null || rateHz.equals(signal.info().rateHz()) ? signal : new Resampled(signal, rateHz);
    }

    /** In samples at a rate. */
    OptionalLong length(Ratio rateHz) {
        return file.length().stream()
                .map(samples -> (long)
                        (samples * rateHz.toDouble() / file.info().rateHz().toDouble()))
                .findAny();
    }

    @Override
    public void close() throws IOException {
        file.laterRemarks().forEach(messages::say);
        file.close();
    }

    private static String describe(SignalFile file, DetectedFormat found) {
        return file.name() + ": "
                + (found.colour() ? found.standard() : found.lines().linesPerFrame() + " lines with no burst")
                + (file.info().separateYc() ? ", Y/C" : "")
                + (found.frame().interlaced() ? "" : ", progressive")
                + (found.lines().sign() < 0 ? ", inverted" : "")
                + ", " + Messages.rate(file.info().rateHz().toDouble());
    }
}
