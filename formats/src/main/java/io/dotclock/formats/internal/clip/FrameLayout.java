package io.dotclock.formats.internal.clip;

import io.dotclock.dsp.internal.Rows;
import io.dotclock.picture.MovieFormat;
import java.util.Arrays;

/**
 * How a frame lies in an array: plane after plane, with no padding.
 *
 * @param planes 1 for grey, 3, or 4 with alpha
 * @param bits above 8, a sample takes two bytes, low first
 */
public record FrameLayout(MovieFormat format, int planes, int bits) {
    private static final int ALPHA = 3;

    FrameLayout with(MovieFormat other) {
        return new FrameLayout(other, planes, bits);
    }

    public int bytes() {
        return planeStart(planes);
    }

    /** As {@link io.dotclock.picture.Movie#row}. What is transparent is black. */
    public void row(byte[] frame, int plane, int row, int[] into) {
        int width = format.widthOf(plane);
        if (plane >= planes) {
            Arrays.fill(into, 0, width, 128 << 8);
            return;
        }
        int start = planeStart(plane) + row * width * sampleBytes();
        if (bits == 8) {
            Rows.widen(frame, start, into, width);
            if (planes > ALPHA) {
                fadeToBlack(frame, plane, row, into);
            }
            return;
        }
        int shift = 16 - bits;
        for (int x = 0; x < width; x++) {
            into[x] = (((frame[start + 2 * x] & 0xFF) | frame[start + 2 * x + 1] << 8) << shift) & 0xFFFF;
        }
    }

    /** Alpha comes only with 4:4:4 in 8 bits, and runs from 0 to 255 as ffmpeg writes it. */
    private void fadeToBlack(byte[] frame, int plane, int row, int[] levels) {
        int start = planeStart(ALPHA) + row * format.width();
        int black = (plane > 0 ? 128 : format.colours().fullRange() ? 0 : 16) << 8;
        for (int x = 0; x < format.width(); x++) {
            levels[x] = black + (levels[x] - black) * (frame[start + x] & 0xFF) / 255;
        }
    }

    private int sampleBytes() {
        return bits > 8 ? 2 : 1;
    }

    private int planeStart(int plane) {
        int samples = 0;
        for (int before = 0; before < plane; before++) {
            samples += format.widthOf(before % 3) * format.heightOf(before % 3);
        }
        return samples * sampleBytes();
    }
}
