package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Tally;
import io.dotclock.signal.Channel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What one target of a run gets. Its figures grow as the run goes on, and are final once that has ended. */
public final class Output {
    /** The form in which it gets the signal. Later versions may add more. */
    public enum Kind {
        /** Samples with nothing that tells their rate. */
        BARE_SAMPLES,
        /** Samples with a header or metadata. */
        SIGNAL_FILE,
        STILL,
        VIDEO,
        DEVICE,
        WINDOW,
        /** The sound alone, in a file. */
        SOUND_FILE,
        /** The sound alone, through a sound card. */
        SPEAKER,
        /** What the vertical interval carries. Its count is of packets, subtitles, pairs of bytes or subpages. */
        DATA
    }

    private final Kind kind;
    private final Supplier<Tally> tally;

    private final boolean hasSound;

    Output(Kind kind, Supplier<Tally> tally) {
        this(kind, tally, kind == Kind.SOUND_FILE || kind == Kind.SPEAKER);
    }

    Output(Kind kind, Supplier<Tally> tally, boolean hasSound) {
        this.hasSound = hasSound;
        this.kind = kind;
        this.tally = tally;
    }

    public Kind kind() {
        return kind;
    }

    /** For people: a path, {@code standard output}, or the name of a device. */
    public String name() {
        return tally.get().name();
    }

    /** Samples a second, or frames a second for pictures. */
    public Ratio rateHz() {
        return tally.get().rateHz();
    }

    /** The samples of each channel, or the frames, that it has taken. */
    public long count() {
        return tally.get().count();
    }

    public double seconds() {
        return (double) count() / rateHz().toDouble();
    }

    /** Empty for pictures. */
    public Optional<SampleFormat> sampleFormat() {
        return Optional.ofNullable(tally.get().format());
    }

    /** Those of the signal that it holds as samples; none for RF. */
    public List<Channel> channels() {
        return tally.get().channels();
    }

    /** In pixels; 0 for samples, and until the first picture. */
    public int width() {
        return tally.get().width();
    }

    public int height() {
        return tally.get().height();
    }

    public boolean hasSound() {
        return hasSound;
    }

    /** Whether it would fill the disk if the run had no end. */
    public boolean growsOnDisk() {
        return tally.get().grows();
    }
}
