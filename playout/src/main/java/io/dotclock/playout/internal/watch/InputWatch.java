package io.dotclock.playout.internal.watch;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.InputState;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Locale;

/** Tells the user when the recording under the text loses its sync and finds it again. */
public final class InputWatch implements InputState.Listener {
    private static final int MAX_NOTICES = 20;

    private final Notices notices;
    private final Standard standard;
    private final double samplesPerSecond;
    private final boolean fallsBack;
    private int said;

    public InputWatch(Notices notices, Standard standard, Ratio rateHz, boolean fallsBack) {
        this.notices = notices;
        this.standard = standard;
        this.fallsBack = fallsBack;
        samplesPerSecond = rateHz.toDouble();
    }

    @Override
    public void changed(InputState state, long sample) {
        if (state == InputState.LOCKED && sample == 0) {
            return;
        }
        String news = switch (state) {
            case LOCKED -> "has sync";
            case NO_SYNC -> sample == 0 ? "has no sync yet" : "has lost sync";
            case OTHER_STANDARD ->
                "is of another standard than " + standard + ", with "
                        + (StandardParameters.of(standard).lines() == 625 ? 525 : 625) + " lines";
        };
        String result = state == InputState.LOCKED
                ? ""
                : fallsBack ? "; showing the chip's own background" : "; no text can be laid over it";
        if (++said <= MAX_NOTICES) {
            notices.say(
                    Notice.Kind.SYNC,
                    String.format(
                            Locale.ROOT,
                            "at %.3f s the input %s%s%s",
                            sample / samplesPerSecond,
                            news,
                            result,
                            said == MAX_NOTICES ? " (further changes are not listed)" : ""));
        }
    }
}
