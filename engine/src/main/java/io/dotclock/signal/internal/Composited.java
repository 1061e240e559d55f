package io.dotclock.signal.internal;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import java.util.List;

/** A Y/C signal with its two channels added. */
public final class Composited implements Signal {
    private final Signal source;
    private final short[][] pair = {new short[0], new short[0]};

    public Composited(Signal source) {
        this.source = source;
    }

    @Override
    public SignalInfo info() {
        SignalInfo from = source.info();
        return new SignalInfo(
                from.standard(),
                from.rateHz(),
                List.of(Channel.COMPOSITE),
                from.scales().subList(0, 1));
    }

    @Override
    public int read(short[][] channels, int count) {
        pair[0] = channels[0];
        pair[1] = pair[1].length < count ? new short[count] : pair[1];
        int got = source.read(pair, count);
        for (int i = 0; i < got; i++) {
            pair[0][i] = Fixed.saturate(pair[0][i] + pair[1][i]);
        }
        return got;
    }
}
