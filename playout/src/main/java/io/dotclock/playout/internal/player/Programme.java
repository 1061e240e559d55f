package io.dotclock.playout.internal.player;

import io.dotclock.outputs.internal.picture.StillChoice;
import io.dotclock.signal.Signal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/** A source made into the signal that the targets get. */
public interface Programme {
    Signal video();

    /** Close to its number of samples, if that is known. */
    OptionalLong length();

    /** Whether it comes to an end by itself. */
    boolean ends();

    /** The files that it reads, which no target may overwrite. */
    List<Path> files();

    /** The frame that a still picture gets unless one is named. */
    StillChoice still();

    /** Is called between blocks, on the signal's thread. */
    default void afterBlock() {}

    /** Is called once, after the run. {@code ranOut} is true if nothing but the signal's end can have stopped it. */
    default void ended(long samples, boolean ranOut) throws IOException {}
}
