package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Provenance;
import io.dotclock.dsp.internal.Fourier;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a signal as it comes, in constant memory, and measures it. */
public final class SignalMeter implements Sink {
    private static final int SPECTRUM_BLOCKS = 128;
    private static final double SPECTRUM_STEP_HZ = 20_000;

    private final SignalInfo info;

    private final Provenance provenance;
    private final Fourier fourier;
    private final double[] block;
    private final double[] spectrum;
    private int spectrumBlocks;
    private int blockFill;
    private long samples;
    private @Nullable LineMeters meters;

    public SignalMeter(SignalInfo info, Provenance provenance) {
        this.info = info;

        this.provenance = provenance;
        fourier = new Fourier((int) (info.rateHz().toDouble() / SPECTRUM_STEP_HZ));
        block = new double[fourier.length];
        spectrum = new double[fourier.length / 2];
    }

    /** What the signal's receiver must feed, beside the samples themselves. */
    public LineSink lines() {
        return new LineSink() {
            @Override
            public void tune(DetectedFormat detected, long firstSample) {
                meters = new LineMeters(info, provenance, detected);
            }

            @Override
            public void line(Line line, ColourReference colour) {
                Objects.requireNonNull(meters).line(line, colour);
            }
        };
    }

    @Override
    public boolean write(short[][] channels, int count) {
        samples += count;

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
        return true;
    }

    /** Empty if the signal held no whole field. */
    public Optional<Findings> findings() {

        if (meters == null || !meters.hasPicture()) {
            return Optional.empty();
        }

        double stepMhz = info.rateHz().toDouble() / 1e6 / fourier.length;
        double mvPerCode = meters.mvPerCode();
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
        return Optional.of(meters.findings(samples / info.rateHz().toDouble(), decibels));
    }
}
