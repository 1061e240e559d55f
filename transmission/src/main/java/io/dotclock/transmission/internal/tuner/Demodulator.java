package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fourier;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.SampleQueue;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives the composite signal of a channel, on the standard scale and without delay. The sound of each sample is on its track
 * before the sample is read. It works on the spectra of overlapping blocks, from which each carrier is cut.
 */
public final class Demodulator {
    /** A block lasts at least this, so that its overlap is longer than any filter's response. */
    private static final double BLOCK_SECONDS = 400e-6;

    public final Tuning tuning;

    /** It stays empty if the channel has no sound. */
    public final SoundTrack sound = new SoundTrack();

    private final IqSource source;
    private final CarrierLock lock;
    private final Fourier fourier;
    private final int guard;
    private final float[] window;
    private final float[] bins;
    private final VisionDetector vision;
    private final @Nullable SoundDecoder soundDecoder;
    private final short[][] block;
    private final SampleQueue ready;

    /** The samples in the window that are the recording's own or come before it. */
    private int filled;

    private long blocks;
    private long samplesRead;
    private boolean ended;

    public Demodulator(Tuning tuning, IqSource source) {
        this.tuning = tuning;
        this.source = source;
        double rateHz = tuning.rateHz().toDouble();
        lock = new CarrierLock(tuning.mirrored() ? -tuning.carrierHz() : tuning.carrierHz(), rateHz);
        fourier = new Fourier((int) (BLOCK_SECONDS * rateHz));
        guard = fourier.length / Subchannel.GUARD_SHARE;
        filled = guard;
        window = new float[2 * fourier.length];
        bins = new float[window.length];
        vision = new VisionDetector(tuning, fourier.length);
        soundDecoder = tuning.spec() == null ? null : new SoundDecoder(tuning, tuning.spec(), fourier.length, sound);
        block = new short[1][vision.blockSamples()];
        ready = new SampleQueue(1, Pump.MAX_BLOCK + (int) (0.02 * vision.rateHz.toDouble()));
    }

    /** That of the composite signal. */
    public Ratio rateHz() {
        return vision.rateHz;
    }

    /** Gives up to {@link Pump#MAX_BLOCK} samples, and fewer than are asked for only at the end. */
    public int read(short[][] into, int count) throws IOException {
        while (!ended
                && (ready.size() < count
                        || (soundDecoder != null
                                && sound.length() < SoundTrack.framesBefore(samplesRead + count, rateHz())))) {
            demodulateBlock();
        }
        int taken = ready.take(into, count);
        samplesRead += taken;
        return taken;
    }

    /** The mean place of the vision carrier in the recording so far. */
    public double carrierHz() {
        return tuning.mirrored() ? -lock.carrierHz() : lock.carrierHz();
    }

    /** Whether the track now has one language on the left and another on the right. */
    public boolean hasTwoLanguages() {
        return soundDecoder != null && soundDecoder.hasTwoLanguages();
    }

    public Optional<SoundFigures> soundFigures() {
        return Optional.ofNullable(soundDecoder)
                .map(decoder -> decoder.figures(tuning.envelope().peak()));
    }

    private void demodulateBlock() throws IOException {
        fillWindow();
        System.arraycopy(window, 0, bins, 0, bins.length);
        fourier.forwardComplex(bins);
        int hop = fourier.length - 2 * guard;
        double share = Math.min(1, (double) (filled - guard) / hop);
        vision.detect(bins, block[0]);
        ready.add(block, (int) Math.ceil(share * block[0].length - 1e-6));
        ended = filled <= guard + hop;
        if (soundDecoder != null) {
            soundDecoder.decode(bins, share, blocks > 0 && filled == fourier.length);
            if (ended) {
                soundDecoder.finish();
            }
        }
        blocks++;
        System.arraycopy(window, 2 * hop, window, 0, 4 * guard);
        filled -= hop;
    }

    private void fillWindow() throws IOException {
        int from = filled;
        filled += source.read(window, from, fourier.length - from);
        float offsetI = (float) tuning.offset().u();
        float offsetQ = (float) tuning.offset().v();
        float side = tuning.mirrored() ? -1 : 1;
        for (int at = 2 * from; at < 2 * filled; at += 2) {
            window[at] -= offsetI;
            window[at + 1] = side * (window[at + 1] - offsetQ);
        }
        lock.turn(window, from, filled);
        // Beyond its ends, the carrier is taken to rest at blanking.
        for (int at = 0; at < 2 * guard && blocks == 0; at++) {
            window[at] = at % 2 == 0 ? (float) tuning.envelope().blanking() : 0;
        }
        for (int at = 2 * filled; at < window.length; at++) {
            window[at] = at % 2 == 0 ? (float) tuning.envelope().blanking() : 0;
        }
    }
}
