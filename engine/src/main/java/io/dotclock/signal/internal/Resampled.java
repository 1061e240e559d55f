package io.dotclock.signal.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Resampler;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import java.util.Arrays;

/** A signal at another sample rate. */
public final class Resampled implements Signal {
    private final Signal source;
    private final SignalInfo info;
    private final Resampler[] resamplers;
    private final short[][] block;
    private boolean sourceEnded;
    private boolean finished;

    public Resampled(Signal source, Ratio rateHz) {
        this.source = source;
        SignalInfo from = source.info();
        info = new SignalInfo(from.standard(), rateHz, from.channels(), from.scales());
        resamplers = new Resampler[info.channels().size()];
        Arrays.setAll(resamplers, channel -> new Resampler(from.rateHz().dividedBy(rateHz)));
        block = new short[resamplers.length][Resampler.BLOCK / 8];
    }

    @Override
    public SignalInfo info() {
        return info;
    }

    /** Makes {@code sample} the next one read. Returns the sample to which the source must be moved. */
    public long seek(long sample) {
        sourceEnded = false;
        finished = false;
        long sourceSample = 0;
        for (Resampler resampler : resamplers) {
            sourceSample = resampler.seek(sample);
        }
        return sourceSample;
    }

    @Override
    public int read(short[][] channels, int count) {
        int done = 0;
        while (true) {
            int got = 0;
            for (int channel = 0; channel < resamplers.length; channel++) {
                got = resamplers[channel].read(channels[channel], done, count - done);
            }
            done += got;
            if (done == count || finished) {
                return done;
            }
            refill();
        }
    }

    private void refill() {
        finished = sourceEnded;
        int got = sourceEnded ? 0 : source.read(block, block[0].length);
        sourceEnded = got < block[0].length;
        for (int channel = 0; channel < resamplers.length; channel++) {
            if (finished) {
                resamplers[channel].finish();
            } else if (got > 0) {
                resamplers[channel].write(block[channel], got);
            }
        }
    }
}
