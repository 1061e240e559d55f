package io.dotclock.playout.internal.player;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.Recording;
import io.dotclock.formats.internal.signal.RecordingReader;
import io.dotclock.outputs.internal.picture.StillChoice;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Signal;
import io.dotclock.signal.internal.Composited;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Resampled;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/** A signal that was made elsewhere, brought to the form that a run needs. */
public final class Replay implements Programme {
    private final Signal original;
    private final Signal video;

    private Replay(Signal original, Signal video) {
        this.original = original;
        this.video = video;
    }

    /** Luma and chroma are added unless they are to stay apart. {@code samples} is the original, or what reads it. */
    public static Replay of(Signal original, Signal samples, Ratio rateHz, boolean keepApart, Notices notices) {
        Signal signal = samples;
        if (signal.info().separateYc() && !keepApart) {
            notices.say(
                    Notice.Kind.ALTERED,
                    "adding luma and chroma into a composite signal; " + Setting.SEPARATE_YC.mention()
                            + " keeps them apart");
            signal = new Composited(signal);
        }
        return new Replay(original, rateHz.equals(signal.info().rateHz()) ? signal : new Resampled(signal, rateHz));
    }

    @Override
    public Signal video() {
        return video;
    }

    @Override
    public OptionalLong length() {
        double resampling =
                video.info().rateHz().toDouble() / original.info().rateHz().toDouble();
        return original instanceof Recording recording
                ? recording.length().stream()
                        .map(samples -> (long) (samples * resampling))
                        .findAny()
                : OptionalLong.empty();
    }

    @Override
    public boolean ends() {
        return !(original instanceof RecordingReader recording && recording.loops());
    }

    @Override
    public List<Path> files() {
        return original instanceof Recording recording ? recording.files() : List.of();
    }

    @Override
    public StillChoice still() {
        return StillChoice.number(0);
    }
}
