package io.dotclock.vector.internal;

import java.util.Objects;

/**
 * The launcher turns off the Vector API's check of every load, store and permutation, which takes up to half of a loop's time. So each twin
 * must check, before its loop, all that it will touch.
 */
final class Bounds {
    private Bounds() {}

    static void check(int length, int from, int count) {
        Objects.checkFromIndexSize(from, count, length);
    }

    /** A loop whose last vector overlaps the one before it needs enough values for one. */
    static void checkLeast(int count, int least) {
        if (count < least) {
            throw new IndexOutOfBoundsException(count + " is under " + least);
        }
    }

    /** {@code block} is a power of two. */
    static int roundedUp(int count, int block) {
        return (count + block - 1) & -block;
    }
}
