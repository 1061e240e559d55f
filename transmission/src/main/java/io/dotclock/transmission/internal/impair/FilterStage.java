package io.dotclock.transmission.internal.impair;

import io.dotclock.dsp.internal.Fourier;
import java.util.List;
import java.util.function.DoubleFunction;

/** Runs a signal through some filters, given by their frequency responses, and combines what comes out. It has no delay. */
final class FilterStage implements SampleStage {
    /** Gives the real and imaginary part at a frequency in MHz. */
    interface Response extends DoubleFunction<double[]> {}

    /** Makes a sample from the filters' outputs at one index. */
    interface Combiner {
        float combine(float[][] outputs, int index);
    }

    private final SampleStage source;
    private final Combiner combiner;
    private final Fourier fourier;

    /** The samples at each end of a block that the filters' memory spoils. */
    private final int guard;

    private final float[][] responses;
    private final float[] window;
    private final float[] bins;
    private final float[][] outputs;
    private int next;
    private boolean started;

    FilterStage(SampleStage source, double rateMhz, double memoryUs, List<Response> filters, Combiner combiner) {
        this.source = source;
        this.combiner = combiner;
        guard = (int) Math.ceil(memoryUs * rateMhz);
        fourier = new Fourier(16 * guard);
        responses = new float[filters.size()][fourier.length];
        for (int filter = 0; filter < responses.length; filter++) {
            for (int bin = 0; bin < fourier.length / 2; bin++) {
                double[] gain = filters.get(filter).apply(bin * rateMhz / fourier.length);
                responses[filter][2 * bin] = (float) gain[0];
                responses[filter][2 * bin + 1] = (float) gain[1];
            }
            responses[filter][1] = (float) filters.get(filter).apply(rateMhz / 2)[0];
        }
        window = new float[fourier.length];
        bins = new float[fourier.length];
        outputs = new float[filters.size()][fourier.length];
        next = fourier.length - guard;
    }

    @Override
    public void fill(float[] into, int from) {
        for (int i = from; i < into.length; i++) {
            if (next == fourier.length - guard) {
                filterBlock();
            }
            into[i] = combiner.combine(outputs, next++);
        }
    }

    private void filterBlock() {
        System.arraycopy(window, fourier.length - 2 * guard, window, 0, 2 * guard);
        source.fill(window, started ? 2 * guard : guard);
        started = true;
        System.arraycopy(window, 0, bins, 0, bins.length);
        fourier.forward(bins);
        for (int filter = 0; filter < responses.length; filter++) {
            float[] gain = responses[filter];
            float[] out = outputs[filter];
            out[0] = bins[0] * gain[0];
            out[1] = bins[1] * gain[1];
            for (int i = 2; i < out.length; i += 2) {
                out[i] = bins[i] * gain[i] - bins[i + 1] * gain[i + 1];
                out[i + 1] = bins[i] * gain[i + 1] + bins[i + 1] * gain[i];
            }
            fourier.inverse(out);
        }
        next = guard;
    }
}
