package io.dotclock.transmission.internal.rf;

import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Rf;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.rf.SystemParameters;
import io.dotclock.signal.internal.sound.SoundTrack;
import io.dotclock.transmission.internal.impair.SignalLayout;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Takes a composite signal, and gives a sink its channel as I/Q samples at the same rate, with the vision carrier at 0 Hz.
 * Sample n of that belongs to sample n of the video. It works a few milliseconds behind, so that the sound which it reads
 * ahead is on the track, in chunks of a fixed size, so that the bits do not depend on the blocks.
 */
public final class Modulator implements Sink {
    /** NICAM needs a whole frame more than its feed does. */
    private static final double LAG_SECONDS = SoundFeed.LOOK_AHEAD_SECONDS + 0.002;

    /** The sound carriers are made on the caller's thread, which could not keep more of them busy. */
    private static final int MAX_HELPERS = 2;

    private final Sink sink;
    private final int reach;
    private final int lagChunks;
    private final VisionChunks chunks;
    private final List<Carrier> carriers;
    private int filled;
    private boolean wanted = true;

    /** {@code track} must have each block's sound before the block is written, or else stay empty. */
    public Modulator(Rf rf, SignalInfo info, SignalLayout layout, SoundTrack track, int threads, Sink sink) {
        check(rf, info);
        this.sink = sink;
        SystemParameters spec = SystemParameters.of(rf.system());
        VisionDesign design = new VisionDesign(spec, rf.stereo(), info, layout);
        int helpers = Math.min(MAX_HELPERS, threads - 1);
        reach = design.reach;
        lagChunks = (int) Math.ceil(LAG_SECONDS * info.rateHz().toDouble() / Carrier.CHUNK) + helpers;
        chunks = new VisionChunks(design, lagChunks + 2, helpers);
        carriers = SoundCarriers.of(spec, rf.stereo(), design.peak, track, info.rateHz());
    }

    /** Throws unless the channel can carry this signal. */
    public static void check(Rf rf, SignalInfo info) {
        SystemParameters spec = SystemParameters.of(rf.system());
        double neededHz = 2 * spec.soundToHz(rf.stereo());
        if (info.rateHz().toDouble() < neededHz) {
            throw new BadInputException(Rates.inWords(info.rateHz().toDouble()) + " is too low for " + rf
                    + ", which needs " + Rates.inWords(neededHz) + "; give " + Setting.RATE.mention() + " "
                    + Rates.inWords(rf.system().usualRateHz().toDouble()).replace(" MS/s", "M"));
        }
        if (info.separateYc()) {
            throw new BadInputException(
                    "a channel carries a composite signal; leave out " + Setting.SEPARATE_YC.mention());
        }
        if (info.standard().subcarrierHz().toDouble() > spec.vision().mainHz()) {
            throw new BadInputException("system " + rf.system() + " is too narrow for " + info.standard()
                    + "'s colour; choose another, such as G or I");
        }
    }

    @Override
    public void start() throws IOException {
        sink.start();
        chunks.start();
    }

    @Override
    public boolean write(short[][] channels, int count) throws IOException {
        if (filled == 0 && count > 0) {
            Arrays.fill(chunks.next().video, 0, reach, channels[0][0]);
            filled = reach;
        }
        for (int done = 0; done < count && wanted; ) {
            short[] video = chunks.next().video;
            int length = Math.min(count - done, video.length - filled);
            System.arraycopy(channels[0], done, video, filled, length);
            done += length;
            filled += length;
            if (filled == video.length) {
                submit(Carrier.CHUNK);
                passOn(lagChunks);
            }
        }
        return wanted;
    }

    @Override
    public void finish() throws IOException {
        try {
            // The signal is taken to hold its last value.
            for (int left = filled - reach; left > 0 && wanted; left -= Carrier.CHUNK) {
                short[] video = chunks.next().video;
                Arrays.fill(video, filled, video.length, video[filled - 1]);
                submit(Math.min(left, Carrier.CHUNK));
                passOn(0);
            }
        } finally {
            chunks.stop();
            sink.finish();
        }
    }

    private void submit(int length) {
        VisionChunks.Chunk chunk = chunks.next();
        chunk.length = length;
        chunks.submit();
        filled = 2 * reach;
        System.arraycopy(chunk.video, Carrier.CHUNK, chunks.next().video, 0, filled);
    }

    private void passOn(int kept) throws IOException {
        while (wanted && chunks.inFlight() > kept) {
            VisionChunks.Chunk chunk = chunks.collect();
            for (int i = 0; i < carriers.size(); i++) {
                carriers.get(i).addTo(chunk.iq[0], chunk.iq[1], chunk.length);
            }
            // A sink that has failed gets no more.
            wanted = false;
            wanted = sink.write(chunk.iq, chunk.length);
        }
    }
}
