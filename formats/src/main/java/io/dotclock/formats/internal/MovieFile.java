package io.dotclock.formats.internal;

import io.dotclock.picture.Movie;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;

/** A movie that comes from a file or a pipe. */
public interface MovieFile extends Movie, Closeable {
    /** What the user should know, so far. */
    default List<String> remarks() {
        return List.of();
    }

    /** Once {@link #advanceTo} has returned false, the number of frames. */
    long framesRead();

    /** Close to its length, if the file tells. */
    default OptionalDouble seconds() {
        return OptionalDouble.empty();
    }

    @Override
    default void close() throws IOException {}
}
