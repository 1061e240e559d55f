package io.dotclock.playout.internal.player;

import io.dotclock.engine.TestPattern;
import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.Synthesiser;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import java.util.Arrays;

/** What takes the place of a recording that has stalled. */
public final class StandIn {
    private StandIn() {}

    /** Colour bars, so that a television keeps its sync. */
    public static Signal bars(SignalInfo info) {
        GeneratorConfig config = new GeneratorConfig(info.standard());
        config.rateHz = info.rateHz();
        config.separateYc = info.separateYc();
        config.pattern = TestPattern.BARS75;
        return new Synthesiser(config);
    }

    /** No signal, so that a chip changes to its own sync. */
    public static Signal nothing(SignalInfo info) {
        return new Signal() {
            @Override
            public SignalInfo info() {
                return info;
            }

            @Override
            public int read(short[][] channels, int count) {
                for (short[] channel : channels) {
                    Arrays.fill(channel, 0, count, (short) 0);
                }
                return count;
            }
        };
    }
}
