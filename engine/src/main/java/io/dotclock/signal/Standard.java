package io.dotclock.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.Spec;

/** A colour television standard. */
public enum Standard {
    PAL,
    NTSC,
    /** NTSC with black at blanking, as in Japan. */
    NTSC_J,
    PAL_M,
    /** The Argentine PAL-Nc. */
    PAL_N,
    PAL_60,
    NTSC_443;

    public Ratio lineRateHz() {
        return Spec.of(this).lineRateHz();
    }

    public Ratio subcarrierHz() {
        return Spec.of(this).subcarrierHz();
    }

    /** Four times the subcarrier: the usual sample rate of digital composite video. */
    public Ratio fourFscHz() {
        return subcarrierHz().times(4);
    }

    /** {@code PAL}, {@code NTSC-J} and so on. */
    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
