package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.Fourier;
import io.dotclock.analysis.internal.Receiver;
import io.dotclock.signal.SignalInfo;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a signal as it comes, in constant memory, and measures it. */
public final class Analyser {
    private static final int SPECTRUM_BLOCKS = 128;
    private static final double SPECTRUM_STEP_HZ = 20_000;

    private final SignalInfo info;

    private final Receiver receiver;
    private final Fourier fourier;
    private final double[] block;
    private final double[] spectrum;
    private int spectrumBlocks;
    private int blockFill;
    private long samples;
    private @Nullable Tracker tracker;

    public Analyser(SignalInfo info, Provenance provenance) {
        this.info = info;

        receiver = new Receiver(info, reception -> tracker = new Tracker(info, provenance, reception));
        fourier = new Fourier((int) (info.rateHz().toDouble() / SPECTRUM_STEP_HZ));
        block = new double[fourier.length];
        spectrum = new double[fourier.length / 2];
    }

    public void push(short[][] channels, int count) {
        samples += count;
        receiver.push(channels, count);
        // Blocks are taken here and there, so that they cover whole fields.
        for (int i = 0; i < count && spectrumBlocks < SPECTRUM_BLOCKS; i++) {
            if (blockFill < block.length) {
                block[blockFill] = channels[0][i] + (info.separateYc() ? channels[1][i] : 0);
            }
            if (++blockFill == 5 * block.length) {
                fourier.addPower(block, spectrum);
                spectrumBlocks++;
                blockFill = 0;
            }
        }
    }

    /** Empty if the signal held no whole field. */
    public Optional<Analysis> finish() {
        receiver.finish();
        if (tracker == null || !tracker.hasPicture()) {
            return Optional.empty();
        }

        double stepMhz = info.rateHz().toDouble() / 1e6 / fourier.length;
        double mvPerCode = tracker.mvPerCode();
        Curve decibels = Curve.of(
                "",
                2 * stepMhz,
                (spectrum.length - 1.5) * stepMhz,
                stepMhz,
                mhz -> 10
                        * Math.log10(Math.max(
                                1e-14,
                                spectrum[(int) Math.round(mhz / stepMhz)]
                                        / spectrumBlocks
                                        * mvPerCode
                                        * mvPerCode
                                        / 1e6)));
        return Optional.of(tracker.analysis(samples / info.rateHz().toDouble(), decibels));
    }
}
