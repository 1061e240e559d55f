package io.dotclock.cli.options;

import io.dotclock.formats.TapeSettings;
import io.dotclock.playout.Playout;
import io.dotclock.signal.Tape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that plays the picture from a tape. */
public final class TapeOptions {
    @Option(
            names = "--tape",
            paramLabel = "SETTINGS",
            description =
                    "Play the picture and sound from a tape, under sharp text: vhs, vhs-lp, vhs-ep, svhs, betamax or video8. After commas add worn, copy, mistracked, pause, search, or a part such as noise=35dB.")
    private List<String> settings = new ArrayList<>();

    public boolean given() {
        return !settings.isEmpty();
    }

    /** A seed among the settings goes before the run's. */
    public void applyTo(Playout.Builder playout, @Nullable Long seed) {
        if (given()) {
            Tape plain = Tape.of(Tape.Format.VHS);
            playout.tape(TapeSettings.apply(
                    String.join(",", settings),
                    seed == null ? plain : plain.with(Tape.Part.SEED, (double) (seed % (1L << 53)))));
        }
    }
}
