package io.dotclock.signal;

import io.dotclock.dsp.Ratio;

/** A colour television standard. */
public enum Standard {
    PAL(625, 17_734_475, 4),
    NTSC(525, 39_375_000, 11),
    /** NTSC with black at blanking, as in Japan. */
    NTSC_J(525, 39_375_000, 11),
    PAL_M(525, 511_312_500, 143),
    /** The Argentine PAL-Nc. */
    PAL_N(625, 14_328_225, 4),
    PAL_60(525, 17_734_475, 4),
    NTSC_443(525, 17_734_475, 4),
    SECAM(625, 17_734_475, 4);

    private final Ratio lineRateHz;
    private final Ratio subcarrierHz;

    Standard(int lines, long subcarrierCycles, long inSeconds) {
        lineRateHz = lines == 625 ? Ratio.of(15_625) : new Ratio(2_250_000, 143);
        subcarrierHz = new Ratio(subcarrierCycles, inSeconds);
    }

    public Ratio lineRateHz() {
        return lineRateHz;
    }

    /** SECAM has no one subcarrier. It gives PAL's, which its test lines and its usual sample rates go by. */
    public Ratio subcarrierHz() {
        return subcarrierHz;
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
