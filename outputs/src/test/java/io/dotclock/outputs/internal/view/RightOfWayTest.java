package io.dotclock.outputs.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RightOfWayTest {
    private static final long MS = 1_000_000;

    private long nowNanos = -300 * MS;
    private final RightOfWay way = new RightOfWay(() -> nowNanos);

    /** Of 10 ms each. */
    private int picturesInASecond() {
        int pictures = 0;
        for (long endNanos = nowNanos + 1000 * MS; nowNanos < endNanos; ) {
            if (way.mayDraw()) {
                nowNanos += 10 * MS;
                way.drew(10 * MS);
                pictures++;
            } else {
                nowNanos += MS;
            }
        }
        return pictures;
    }

    @Test
    void theWindowKeepsATenthOfItsTimeWhileTheSignalRunsShort() {
        assertThat(picturesInASecond()).isEqualTo(100);
        way.claim(true);
        assertThat(picturesInASecond()).isEqualTo(10);
        way.claim(false);
        assertThat(picturesInASecond()).isEqualTo(100);
    }

    @Test
    void oneVerySlowPictureDoesNotFreezeTheWindow() {
        way.claim(true);
        way.drew(60_000 * MS);
        assertThat(picturesInASecond()).isEqualTo(5);
    }
}
