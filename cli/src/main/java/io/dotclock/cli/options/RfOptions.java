package io.dotclock.cli.options;

import io.dotclock.playout.Playout;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Rf;
import io.dotclock.signal.Stereo;
import io.dotclock.signal.TvSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put the signal on a channel. */
public final class RfOptions {
    @Option(
            names = "--rf",
            paramLabel = "SYSTEM",
            description =
                    "Make RF for an aerial socket: b, g, d, k, i, l, m or n. It goes to hackrf, soapy, fl2k, .cs8, .cu8, .cs16, .cf32, .sigmf-data and -.")
    public @Nullable TvSystem system;

    @Option(names = "--rf-channel", paramLabel = "NAME", description = "Such as 36, E4, US3, JP1, R6, F5 or AU0.")
    private @Nullable String channel;

    @Option(
            names = "--frequency",
            paramLabel = "HZ",
            description = "That of the vision carrier, such as 591.25M, in place of a channel.")
    private @Nullable String frequency;

    @Option(names = "--stereo", paramLabel = "KIND", description = "nicam, a2 or off (default).")
    private Stereo stereo = Stereo.OFF;

    public boolean given() {
        return system != null;
    }

    public void applyTo(Playout.Builder playout, Given given) {
        if (system == null) {
            given.refuse("for --rf; add that", "--rf-channel", "--frequency", "--stereo");
            return;
        }
        if (channel != null && frequency != null) {
            throw new BadInputException("give only one of --rf-channel and --frequency");
        }
        Rf rf = Rf.of(system).withStereo(stereo);
        playout.rf(
                channel != null
                        ? rf.withChannel(channel)
                        : frequency != null
                                ? rf.withVisionHz(Quantities.frequencyHz("--frequency", frequency, null)
                                        .toDouble())
                                : rf);
    }
}
