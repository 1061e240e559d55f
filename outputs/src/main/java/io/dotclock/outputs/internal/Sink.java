package io.dotclock.outputs.internal;

import java.io.IOException;

/** Takes a signal block by block. Its files are opened and closed by the {@link Destinations} that made them. */
public interface Sink {
    /** The most samples of a channel in one block: small enough to stay in the processor's cache. */
    int BLOCK = 1 << 16;

    /** Called once, when the first block is ready. No file may be written before. */
    default void start() throws IOException {}

    /** Must not change the samples. Returns false when it wants no more. */
    boolean write(short[][] channels, int count) throws IOException;

    /** Whether the run should go on for this sink alone. */
    default boolean keepsRunAlive() {
        return true;
    }

    /** Makes what was written a valid file. Called once after {@link #start}, also after a failure. */
    default void finish() throws IOException {}
}
