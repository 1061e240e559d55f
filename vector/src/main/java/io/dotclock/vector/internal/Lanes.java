package io.dotclock.vector.internal;

import io.dotclock.dsp.internal.kernel.Twin;
import java.util.stream.IntStream;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** This processor's widest vectors, up to 512 bits. */
final class Lanes {
    private static final VectorShape SHAPE = VectorShape.forBitSize(Math.min(
            Twin.LANES * Integer.SIZE,
            Integer.highestOneBit(VectorShape.preferredShape().vectorBitSize())));

    static final VectorSpecies<Byte> BYTES = VectorSpecies.of(byte.class, SHAPE);
    static final VectorSpecies<Short> SHORTS = VectorSpecies.of(short.class, SHAPE);
    static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
    static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, SHAPE);
    static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);

    /** Of {@code int}s or {@code float}s. */
    static final int COUNT = INTS.length();

    /** 0, 1, 2 and so on. */
    static final int[] NUMBERS = IntStream.range(0, COUNT).toArray();

    private Lanes() {}
}
