package io.dotclock.outputs.internal.picture;

import io.dotclock.receiver.internal.PictureFormat;
import io.dotclock.receiver.internal.YuvFrame;

/** Brings pictures to another size, field by field and along straight lines. */
final class Conformer {
    private final YuvFrame result;

    Conformer(PictureFormat format) {
        result = new YuvFrame(format);
    }

    /** The result is valid until the next call. */
    YuvFrame conform(YuvFrame picture) {
        if (picture.format.width() == result.format.width() && picture.format.height() == result.format.height()) {
            return picture;
        }
        scale(picture.y, result.y);
        scale(picture.u, result.u);
        scale(picture.v, result.v);
        return result;
    }

    private static void scale(float[][] from, float[][] into) {
        for (int row = 0; row < into.length; row++) {
            int field = row % 2;
            double place = Math.max(
                    0,
                    Math.min(from.length / 2.0 - 1.001, ((row + 0.5) * from.length / into.length - 0.5 - field) / 2));
            float[] above = from[2 * (int) place + field];
            float[] below = from[2 * (int) place + field + 2];
            for (int x = 0; x < into[row].length; x++) {
                double across =
                        Math.max(0, Math.min(above.length - 1.001, (x + 0.5) * above.length / into[row].length - 0.5));
                into[row][x] =
                        (float) (at(above, across) + (place - (int) place) * (at(below, across) - at(above, across)));
            }
        }
    }

    private static double at(float[] row, double place) {
        return row[(int) place] + (place - (int) place) * (row[(int) place + 1] - row[(int) place]);
    }
}
