package io.dotclock.testing;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The colours that 75% bars were made from. */
public final class Bars {
    private static final int[] RGB = {0xFFFFFF, 0xBFBF00, 0x00BFBF, 0x00BF00, 0xBF00BF, 0xBF0000, 0x0000BF, 0x000000};

    private Bars() {}

    /** The worst error of a bar's mean in any of red, green and blue, over the rows from 35% to 50% of the height. */
    public static double worstError(int width, int height, IntBinaryOperator rgbAt) {
        double worst = 0;
        for (int bar = 0; bar < 8; bar++) {
            for (int shift = 0; shift < 24; shift += 8) {
                worst = Math.max(
                        worst,
                        Math.abs(mean(rgbAt, shift, (bar + 0.35) * width / 8, 0.3 * width / 8, height)
                                - (RGB[bar] >> shift & 0xFF)));
            }
        }
        return worst;
    }

    /** Of the component at a bit position, over the same rows. */
    public static double mean(IntBinaryOperator rgbAt, int shift, double left, double width, int height) {
        return IntStream.range((int) (0.35 * height), height / 2)
                .flatMap(y -> IntStream.range((int) left, (int) (left + width))
                        .map(x -> rgbAt.applyAsInt(x, y) >> shift & 0xFF))
                .average()
                .orElseThrow();
    }
}
