package io.dotclock.formats.internal.tbc;

import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;
import java.util.Optional;

/** The shapes and nominal levels of ld-decode's time-base-corrected fields. */
public enum TbcSystem {
    PAL(Standard.PAL, 1135, 16_384, 54_016, 0),
    /** With 0H there, samples fall on the I and Q axes, where ld-chroma-decoder takes them to be. */
    NTSC(Standard.NTSC, 910, 15_360, 51_200, 1 + 33.0 / 90),
    PAL_M(Standard.PAL_M, 909, 15_360, 51_200, 1 + 33.0 / 90);

    /** The code of no chroma in the second file of a Y/C pair. */
    static final int CHROMA_ZERO = 32_767;

    final Standard standard;
    final int width;
    final int blankingCode;
    /** Where 0H lies in a row. */
    final double zeroHSample;

    final int whiteCode;

    TbcSystem(Standard standard, int width, int blankingCode, int whiteCode, double zeroHSample) {
        this.standard = standard;
        this.width = width;
        this.blankingCode = blankingCode;
        this.whiteCode = whiteCode;
        this.zeroHSample = zeroHSample;
    }

    public static Optional<TbcSystem> of(Standard standard) {
        return Arrays.stream(values())
                .filter(system -> system.standard
                        == switch (standard) {
                            case NTSC_J -> Standard.NTSC;
                            case SECAM -> Standard.PAL;
                            default -> standard;
                        })
                .findFirst();
    }

    /** The rows of every field. A second field has one line fewer, and ends with padding. */
    int height() {
        return StandardParameters.of(standard).lines() / 2 + 1;
    }

    double codesPerMv() {
        return (whiteCode - blankingCode)
                / StandardParameters.of(standard).levels().whiteMv();
    }
}
