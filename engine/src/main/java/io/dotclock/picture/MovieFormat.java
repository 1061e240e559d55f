package io.dotclock.picture;

import io.dotclock.dsp.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The shape and the meaning of a movie's samples.
 *
 * @param pixelAspect a pixel's width over its height
 * @param frameRateHz null for a still picture, which never ends
 */
public record MovieFormat(
        int width,
        int height,
        double pixelAspect,
        Colours colours,
        Scan scan,
        @Nullable Ratio frameRateHz) {
    /** Whether a frame's rows were taken at one time, and if not, which first. */
    public enum Scan {
        PROGRESSIVE,
        TOP_FIRST,
        BOTTOM_FIRST
    }

    /**
     * How colour is coded.
     *
     * @param fullRange whether black is 0 and white 255, rather than 16 and 235
     * @param pixelsAcross to one chroma sample; likewise {@code pixelsDown}
     * @param cosited whether that sample lies on the leftmost of them, rather than in their middle
     */
    public record Colours(ColourMatrix matrix, boolean fullRange, int pixelsAcross, int pixelsDown, boolean cosited) {
        public Colours {
            if (pixelsAcross < 1 || pixelsDown < 1) {
                throw new IllegalArgumentException("a chroma sample stands for at least one pixel");
            }
        }
    }

    public MovieFormat {
        if (width < 1 || height < 1 || !(pixelAspect > 0) || (frameRateHz != null && frameRateHz.numerator() <= 0)) {
            throw new IllegalArgumentException("a movie's size, pixel aspect and rate must be more than zero");
        }
    }

    public int widthOf(int plane) {
        return plane == 0 ? width : (width + colours.pixelsAcross - 1) / colours.pixelsAcross;
    }

    public int heightOf(int plane) {
        return plane == 0 ? height : (height + colours.pixelsDown - 1) / colours.pixelsDown;
    }
}
