package io.dotclock.signal;

import io.dotclock.dsp.Ratio;

/** A way of putting a composite signal and its sound on a carrier, by its letter in ITU-R BT.470. */
public enum TvSystem {
    B,
    G,
    D,
    K,
    I,
    L,
    M,
    N;

    /** The colour standard that is sent unless another is asked for. */
    public Standard usualStandard() {
        return this == M ? Standard.NTSC : this == N ? Standard.PAL_N : this == L ? Standard.SECAM : Standard.PAL;
    }

    /** A rate of I/Q samples that holds all of a channel, with the vision carrier at 0 Hz. */
    public Ratio usualRateHz() {
        return Ratio.of(this == M || this == N ? 13_500_000 : 16_000_000);
    }
}
