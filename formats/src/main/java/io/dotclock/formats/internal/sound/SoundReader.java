package io.dotclock.formats.internal.sound;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Stereo at 48 kHz from a file, which may keep its caller waiting. */
public interface SoundReader extends Closeable {
    /** Returns the frames put at the start of the array, which are fewer only at the end. */
    int read(short[] into, int frames) throws IOException;

    /** What the user should know, so far. */
    List<String> remarks();
}
