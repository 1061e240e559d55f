package io.dotclock.formats.internal.y4m;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.dotclock.dsp.internal.Rounding;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.receiver.internal.YuvFrame;
import io.dotclock.signal.internal.Yuv;
import java.util.Arrays;
import java.util.Locale;

/**
 * Pictures as YUV4MPEG2, in limited range. Decoded ones are 4:2:2, which holds all the colour that a composite signal has; those of a tube
 * are 4:4:4, for its mask.
 */
public final class Y4mEncoder {
    private static final byte[] FRAME = "FRAME\n".getBytes(US_ASCII);

    /** Where the samples start in what {@code encode} returns. */
    public static final int PLANES_START = FRAME.length;

    private static final float CB_PER_U = (float) (224 / (2 * (1 - Yuv.BLUE_SHARE)) / Yuv.U_WEIGHT);
    private static final float CR_PER_V = (float) (224 / (2 * (1 - Yuv.RED_SHARE)) / Yuv.V_WEIGHT);

    public final VideoFormat format;
    public final boolean fromRgb;
    private final byte[] frame;
    private final float[] codes;

    public Y4mEncoder(VideoFormat format, boolean fromRgb) {
        this.format = format;
        this.fromRgb = fromRgb;
        frame = Arrays.copyOf(FRAME, FRAME.length + (fromRgb ? 3 : 2) * format.width() * format.height());
        codes = new float[format.width()];
    }

    public byte[] header() {
        return String.format(
                        Locale.ROOT,
                        "YUV4MPEG2 W%d H%d F%d:%d I%c A%s C%s XCOLORRANGE=LIMITED\n",
                        format.width(),
                        format.height(),
                        format.frameRateHz().numerator(),
                        format.frameRateHz().denominator(),
                        format.interlaced() ? 't' : 'p',
                        format.anamorphic() ? "4:3" : "1:1",
                        fromRgb ? "444" : "422")
                .getBytes(US_ASCII);
    }

    /** The result is valid until the next call. */
    public byte[] encode(YuvFrame picture) {
        int at = plane(picture.y, 219, 16, 1, FRAME.length);
        at = plane(picture.u, CB_PER_U, 128, 2, at);
        plane(picture.v, CR_PER_V, 128, 2, at);
        return frame;
    }

    public byte[] encode(int[] rgb) {
        ColourMatrix matrix = format.isBt709() ? ColourMatrix.BT709 : ColourMatrix.BT601;
        float redShare = (float) matrix.redShare();
        float blueShare = (float) matrix.blueShare();
        float cbGain = 112 / 255f / (1 - blueShare);
        float crGain = 112 / 255f / (1 - redShare);
        for (int i = 0; i < rgb.length; i++) {
            int red = rgb[i] >> 16 & 0xFF;
            int blue = rgb[i] & 0xFF;
            float luma = redShare * red + (1 - redShare - blueShare) * (rgb[i] >> 8 & 0xFF) + blueShare * blue;
            frame[FRAME.length + i] = code(16 + 219 / 255f * luma);
            frame[FRAME.length + rgb.length + i] = code(128 + cbGain * (blue - luma));
            frame[FRAME.length + 2 * rgb.length + i] = code(128 + crGain * (red - luma));
        }
        return frame;
    }

    private static byte code(float level) {
        return (byte) Rounding.lowBits(Rounding.prepared(level), 8);
    }

    private int plane(float[][] rows, float gain, float offset, int stride, int start) {
        int at = start;
        for (float[] row : rows) {
            prepare(row, gain, offset);
            store(stride, at, row.length / stride);
            at += row.length / stride;
        }
        return at;
    }

    private void prepare(float[] row, float gain, float offset) {
        for (int x = 0; x < row.length; x++) {
            codes[x] = Rounding.prepared(gain * row[x] + offset);
        }
    }

    private void store(int stride, int at, int count) {
        for (int x = 0; x < count; x++) {
            frame[at + x] = (byte) Math.max(1, Math.min(254, (short) Rounding.lowBits(codes[x * stride], 16)));
        }
    }
}
