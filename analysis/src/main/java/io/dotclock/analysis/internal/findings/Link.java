package io.dotclock.analysis.internal.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the way from the source has done to a signal, as far as a model of it could be fitted.
 *
 * @param response null if sync could not be examined
 * @param noiseShare how much of the rms on the empty lines is noise, and not a late echo of their sync and burst
 * @param doubt why an echo may have been missed, or empty
 */
public record Link(@Nullable Response response, Sway sway, double noiseShare, String doubt) {
    /** A copy of the signal, as a share of the direct one. It is early if its delay is negative. */
    public record Echo(double share, double delayUs) {}

    /**
     * What the shape of sync shows.
     *
     * @param directShare the depth that sync would have without the echoes, as a share of that measured
     * @param filterMhz where the filter that the edges show is 3 dB down; infinite if they show none
     * @param edgeMhz the same, if all that sync is slower than its standard is put down to the link
     * @param tailShare how much of a step comes only over microseconds, as in a long cable
     */
    public record Response(double directShare, List<Echo> echoes, double filterMhz, double edgeMhz, double tailShare) {}

    /**
     * The slow movement of blanking, peak to peak, in its two parts.
     *
     * @param humHz that of the strongest harmonic of the mains
     * @param couplingUs the time constant of AC coupling; infinite without any
     * @param strayMv the rms of what is neither, nor noise
     */
    public record Sway(double humMv, int humHz, double couplingMv, double couplingUs, double strayMv) {
        public static final Sway NONE = new Sway(0, 0, 0, Double.POSITIVE_INFINITY, 0);
    }

    public List<Echo> echoes() {
        return response == null ? List.of() : response.echoes();
    }
}
