package io.dotclock.vector.internal;

/** Rows for the drills. */
final class Scratch {
    static final int LENGTH = 512;

    final byte[] bytes;
    final short[] shorts;
    final int[] ints;
    final int[] moreInts;
    final long[] longs;
    final float[] floats;
    final float[] moreFloats;
    final int[][] intTaps = {new int[1], new int[2], new int[3], new int[2]};
    final float[][] floatTaps = {new float[1], new float[2], new float[3], new float[2]};

    Scratch(int length, int otherLength) {
        bytes = new byte[otherLength];
        shorts = new short[otherLength];
        ints = new int[length];
        moreInts = new int[otherLength];
        longs = new long[length];
        floats = new float[length];
        moreFloats = new float[otherLength];
    }
}
