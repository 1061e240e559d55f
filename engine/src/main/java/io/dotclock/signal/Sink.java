package io.dotclock.signal;

import java.io.IOException;

/** Takes a signal block by block. One thread at a time may use it. */
public interface Sink {
    /** Called once, when the first block is ready. No file may be written before. */
    default void start() throws IOException {}

    /**
     * Takes the start of one array for each of the signal's channels. It must neither change nor keep them.
     *
     * @return false when it wants no more
     */
    boolean write(short[][] channels, int count) throws IOException;

    /** Makes what was written a valid file. Called once after {@link #start}, also after a failure. */
    default void finish() throws IOException {}
}
