package io.dotclock.engine.internal.encode;

/**
 * One line of a test signal or a still picture, made ready for one sample rate. From line to line the samples only slide, by less than a
 * sample, so the line is stored as it falls at a few steps of that slide. Any other lies between two of them, by the
 * same share all along, and can be found in loops that Java vectorises.
 *
 * <p>Each array holds the even samples and then the odd, in codes above blanking.
 *
 * @param firstSample counted from the last one at or before 0H
 * @param luma by step: the value in the low half, and its slope in the high. Step 0 has 0H a whole sample late
 * @param chroma by step: U in the low half, and V in the high. Empty for grey
 */
public record PolyphaseLine(int firstSample, int pairs, int[][] luma, int[][] chroma) {
    int steps() {
        return luma.length - 1;
    }
}
