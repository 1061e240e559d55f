package io.dotclock.vector.internal;

/** Rows for the drills. */
final class Scratch {
    private static final int LENGTH = 512;

    final byte[] bytes = new byte[LENGTH];
    final short[] shorts = new short[LENGTH];
    final int[] ints = new int[LENGTH];
    final int[] moreInts = new int[LENGTH];
    final long[] longs = new long[LENGTH];
    final float[] floats = new float[LENGTH];
    final float[] moreFloats = new float[LENGTH];
    final int[][] intTaps = {new int[1], new int[2], new int[3], new int[2]};
    final float[][] floatTaps = {new float[1], new float[2], new float[3], new float[2]};
}
