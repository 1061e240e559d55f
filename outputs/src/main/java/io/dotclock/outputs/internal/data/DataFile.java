package io.dotclock.outputs.internal.data;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.Tally;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.Rates;
import io.dotclock.vbi.internal.Waveform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** A file of things that have been read from a signal. It is not touched until there is one. */
public final class DataFile {
    private final OutputFile file;
    private final Ratio signalRateHz;
    private volatile long count;
    private boolean open = true;

    public DataFile(OutputFile file, Ratio signalRateHz) {
        this.file = file;
        this.signalRateHz = signalRateHz;
    }

    public Tally tally() {
        return Tally.ofFrames(file.name(), Ratio.of(1), count, 0, 0, file.isRegular());
    }

    boolean isOpen() {
        return open;
    }

    long count() {
        return count;
    }

    /** One more thing. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    void add(byte[] bytes) {
        append(bytes);
        count++;
    }

    void append(byte[] bytes) {
        try {
            open = open && file.writeWhole(ByteBuffer.wrap(bytes));
        } catch (IOException e) {
            open = false;
            throw new UncheckedIOException(e);
        }
    }

    /** {@code what} completes "the signal has". {@code waveform} is the service that would have carried it. */
    void requireAny(String what, Waveform waveform) {
        if (count == 0 && open) {
            throw new BadInputException("nothing to write to " + file.name() + ": the signal has " + what
                    + (signalRateHz.toDouble() < waveform.minRateHz
                            ? "; " + waveform.service + " needs a rate of " + Rates.inWords(waveform.minRateHz)
                            : ""));
        }
    }
}
