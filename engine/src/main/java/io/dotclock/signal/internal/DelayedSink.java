package io.dotclock.signal.internal;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import java.io.IOException;

/** Gives a sink its samples later, so that a sound card has the time to keep up with it. */
public final class DelayedSink implements Sink {
    private final Sink sink;
    private final int delaySamples;
    private final SampleQueue waiting;
    private final short[][] block;
    private boolean wanted = true;

    public DelayedSink(Sink sink, SignalInfo info, double seconds) {
        this.sink = sink;
        delaySamples = (int) (seconds * info.rateHz().toDouble());
        block = new short[info.channels().size()][Pump.blockSize(info)];
        waiting = new SampleQueue(info, delaySamples + block[0].length);
    }

    @Override
    public void start() throws IOException {
        sink.start();
    }

    @Override
    public boolean write(short[][] channels, int count) throws IOException {
        waiting.add(channels, count);
        return passOn(delaySamples);
    }

    @Override
    public void finish() throws IOException {
        try {
            passOn(0);
        } finally {
            sink.finish();
        }
    }

    private boolean passOn(int kept) throws IOException {
        while (wanted && waiting.size() > kept) {
            // A sink that has failed gets no more.
            wanted = false;
            wanted = sink.write(block, waiting.take(block, Math.min(block[0].length, waiting.size() - kept)));
        }
        return wanted;
    }
}
