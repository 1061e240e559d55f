package io.dotclock.formats.internal.samples;

import java.nio.ByteBuffer;

/** Turns blocks of samples into the bytes of a file. */
interface Encoder {
    /** The bytes for one sample of every channel. */
    int frameBytes();

    /** The result is valid until the next call. */
    ByteBuffer encode(short[][] channels, int count);
}
