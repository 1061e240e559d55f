package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Tally;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.io.Closeable;
import java.util.function.BooleanSupplier;

/** The one target of a run that plays in real time. It is opened first, because it decides the signal's rate. */
public interface Device extends Closeable {
    /** The rate that the signal must have. */
    Ratio rateHz();

    /** Also tells the user what will come out. Most devices have no use for the sound, and one for RF takes I/Q samples. */
    LiveSink sink(SignalInfo info, SoundTrack sound, BooleanSupplier stopRequested);

    /** Where the samples go, given its sink. */
    default Sink inlet(LiveSink sink) {
        return sink;
    }

    Tally tally(SignalInfo info, long samples);
}
