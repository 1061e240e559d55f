package io.dotclock.transmission.internal.tuner;

import java.io.IOException;

/** I/Q samples that move only when read. Their scale does not matter. */
@FunctionalInterface
public interface IqSource {
    /** Puts so many pairs from pair {@code offset} on, and returns how many there were: fewer only at the end. */
    int read(float[] into, int offset, int count) throws IOException;
}
