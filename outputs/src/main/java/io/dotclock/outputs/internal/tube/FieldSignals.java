package io.dotclock.outputs.internal.tube;

import io.dotclock.dsp.internal.Rounding;
import io.dotclock.receiver.internal.FieldDecoder;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.receiver.internal.YuvFrame;
import io.dotclock.signal.internal.lock.DetectedFormat;

/** The newest upper and lower field of one raster, decoded and on the graphics card. Y, U and V have ten bits each. */
final class FieldSignals {
    private static final float MAX_CODE = 1023;
    private static final float CODES_PER_UNIT = 512;
    private static final float LUMA_ZERO_CODE = 256;
    private static final float CHROMA_ZERO_CODE = 512;

    private final FieldDecoder decoder;
    private final Texture upper;
    private final Texture lower;
    private final int[] packed;
    private final float[][] codes;

    FieldSignals(DetectedFormat detected) {
        decoder = new FieldDecoder(detected);
        int width = decoder.format().width();
        int height = decoder.format().height();
        upper = Texture.ofWords(width, height).repeating();
        lower = Texture.ofWords(width, height).repeating();
        packed = new int[width * height];
        codes = new float[3][width];
    }

    /** Turns the weights of Y, U, V and 1 into those of their codes and 1. */
    static double[] perCode(double[] perYuv) {
        double scale = 1.0 / CODES_PER_UNIT;
        double zero = (perYuv[0] * LUMA_ZERO_CODE + (perYuv[1] + perYuv[2]) * CHROMA_ZERO_CODE) / CODES_PER_UNIT;
        return new double[] {scale * perYuv[0], scale * perYuv[1], scale * perYuv[2], perYuv[3] - zero};
    }

    boolean suits(RawField field) {
        return decoder.suits(field);
    }

    Texture of(boolean lowerField) {
        return lowerField ? lower : upper;
    }

    void load(RawField field, PictureControls controls) {
        YuvFrame picture = decoder.decode(field, controls.separation, controls.tube != Tube.MONO);
        for (int row = 0; row < upper.height; row++) {
            quantise(picture.y[row], LUMA_ZERO_CODE, codes[0]);
            quantise(picture.u[row], CHROMA_ZERO_CODE, codes[1]);
            quantise(picture.v[row], CHROMA_ZERO_CODE, codes[2]);
            pack(codes[0], codes[1], codes[2], row * upper.width);
        }
        of(field.isLower()).loadWords(packed);
    }

    void delete() {
        upper.delete();
        lower.delete();
    }

    private void pack(float[] y, float[] u, float[] v, int start) {
        for (int x = 0; x < y.length; x++) {
            packed[start + x] =
                    Rounding.lowBits(y[x], 10) | Rounding.lowBits(u[x], 10) << 10 | Rounding.lowBits(v[x], 10) << 20;
        }
    }

    private static void quantise(float[] levels, float zeroCode, float[] into) {
        for (int x = 0; x < levels.length; x++) {
            into[x] = Rounding.prepared(Math.max(0, Math.min(MAX_CODE, CODES_PER_UNIT * levels[x] + zeroCode)));
        }
    }
}
