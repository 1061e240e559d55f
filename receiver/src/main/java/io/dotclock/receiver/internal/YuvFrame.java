package io.dotclock.receiver.internal;

import io.dotclock.signal.internal.Yuv;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A decoded frame, which the decoder reuses. Y runs from 0 at black to 1 at white, and U and V are on that scale. */
public final class YuvFrame {
    private static final float RED_PER_V = (float) (1 / Yuv.V_WEIGHT);
    private static final float BLUE_PER_U = (float) (1 / Yuv.U_WEIGHT);

    public final PictureFormat format;
    /** By row. */
    public final float[][] y;

    public final float[][] u;
    public final float[][] v;

    public YuvFrame(PictureFormat format) {
        this.format = format;
        y = new float[format.height()][format.width()];
        u = new float[format.height()][format.width()];
        v = new float[format.height()][format.width()];
    }

    /** Eight bits each of red, green and blue, with the signal's own gamma. */
    public int rgb(int x, int row) {
        float luma = y[row][x];
        double red = luma + RED_PER_V * v[row][x];
        double blue = luma + BLUE_PER_U * u[row][x];
        double green = (luma - Yuv.RED_SHARE * red - Yuv.BLUE_SHARE * blue) / Yuv.GREEN_SHARE;
        return code(red) << 16 | code(green) << 8 | code(blue);
    }

    /** All of it, by row from the top. */
    public int[] rgb() {
        int[] rgb = new int[format.width() * format.height()];
        Arrays.setAll(rgb, i -> rgb(i % format.width(), i / format.width()));
        return rgb;
    }

    void blank(int row) {
        Arrays.fill(y[row], 0);
        Arrays.fill(u[row], 0);
        Arrays.fill(v[row], 0);
    }

    /** Makes one field, 0 or 1, stand in for the other too. */
    void doubleField(int field) {
        for (int row = field; row < y.length; row += 2) {
            System.arraycopy(y[row], 0, y[row ^ 1], 0, format.width());
            System.arraycopy(u[row], 0, u[row ^ 1], 0, format.width());
            System.arraycopy(v[row], 0, v[row ^ 1], 0, format.width());
        }
    }

    private static int code(double level) {
        return (int) Math.max(0, Math.min(255, 255 * level + 0.5));
    }

    /** The same, stretched to a greater width. */
    public int[] rgb(int width) {
        YuvFrame wide = new YuvFrame(new PictureFormat(
                width,
                format.height(),
                format.leftUs(),
                format.widthUs(),
                format.topLine(),
                format.interlaced(),
                format.frameRateHz()));
        for (int row = 0; row < y.length; row++) {
            stretch(y[row], wide.y[row]);
            stretch(u[row], wide.u[row]);
            stretch(v[row], wide.v[row]);
        }
        return wide.rgb();
    }

    /** Along a Catmull-Rom curve. */
    private static void stretch(float[] from, float[] into) {
        IntToDoubleFunction at = x -> from[Math.max(0, Math.min(from.length - 1, x))];
        for (int x = 0; x < into.length; x++) {
            double place = (x + 0.5) * from.length / into.length - 0.5;
            int left = (int) Math.floor(place);
            double t = place - left;
            into[x] = (float) ((1 - t) * (1 + t - 1.5 * t * t) * at.applyAsDouble(left)
                    + t * (0.5 + 2 * t - 1.5 * t * t) * at.applyAsDouble(left + 1)
                    - t * (1 - t) / 2 * ((1 - t) * at.applyAsDouble(left - 1) + t * at.applyAsDouble(left + 2)));
        }
    }
}
