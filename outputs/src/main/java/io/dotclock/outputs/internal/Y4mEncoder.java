package io.dotclock.outputs.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.dotclock.analysis.internal.Picture;
import io.dotclock.analysis.internal.PictureFormat;
import io.dotclock.signal.internal.Spec;
import java.util.Arrays;
import java.util.Locale;

/** Pictures as YUV4MPEG2: BT.601, limited range, 4:2:2, which holds all the colour that a composite signal has. */
final class Y4mEncoder {
    private static final byte[] FRAME = "FRAME\n".getBytes(US_ASCII);
    private static final float CB_PER_U = (float) (224 / (2 * (1 - Spec.BLUE_SHARE)) / Spec.U_WEIGHT);
    private static final float CR_PER_V = (float) (224 / (2 * (1 - Spec.RED_SHARE)) / Spec.V_WEIGHT);
    /** Adding this leaves a small float's nearest integer in its low bits, far faster than a cast rounds it. */
    private static final float ROUNDER = 0x1.8p23f;

    private final PictureFormat format;
    private final byte[] frame;
    private final float[] codes;

    Y4mEncoder(PictureFormat format) {
        this.format = format;
        frame = Arrays.copyOf(FRAME, FRAME.length + 2 * format.width() * format.height());
        codes = new float[format.width()];
    }

    byte[] header() {
        return String.format(
                        Locale.ROOT,
                        "YUV4MPEG2 W%d H%d F%d:%d I%c A1:1 C422 XCOLORRANGE=LIMITED\n",
                        format.width(),
                        format.height(),
                        format.frameRateHz().numerator(),
                        format.frameRateHz().denominator(),
                        format.interlaced() ? 't' : 'p')
                .getBytes(US_ASCII);
    }

    /** The result is valid until the next call. */
    byte[] encode(Picture picture) {
        int at = plane(picture.y, 219, 16, 1, FRAME.length);
        at = plane(picture.u, CB_PER_U, 128, 2, at);
        plane(picture.v, CR_PER_V, 128, 2, at);
        return frame;
    }

    private int plane(float[][] rows, float gain, float offset, int stride, int start) {
        int at = start;
        for (float[] row : rows) {
            for (int x = 0; x < row.length; x++) {
                codes[x] = Math.max(1, Math.min(254, gain * row[x] + offset)) + ROUNDER;
            }
            for (int x = 0; x < row.length / stride; x++) {
                frame[at + x] = (byte) Float.floatToRawIntBits(codes[x * stride]);
            }
            at += row.length / stride;
        }
        return at;
    }
}
