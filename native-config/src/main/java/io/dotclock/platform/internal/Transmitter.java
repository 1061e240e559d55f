package io.dotclock.platform.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A software-defined radio that has been tuned, and pulls its I/Q samples a buffer at a time. */
public interface Transmitter extends Closeable {
    int BUFFER_SAMPLES = 1 << 17;

    /** Its gain is in decibels, and its antenna null for the usual one. */
    record Setup(
            double rateHz,
            double centreHz,
            double gainDb,
            @Nullable String antenna) {}

    /** For people, such as {@code the HackRF}. */
    String name();

    /** The rate that it took. */
    double rateHz();

    /** Otherwise its samples are signed bytes. */
    boolean takesFloats();

    /** The buffers that are taken before one is on air. */
    int buffersAhead();

    /** The buffers that must follow one for it to have gone out for sure. */
    int buffersToFlush();

    /** {@code feeder} gives a full direct buffer, which stays untouched until its next call. It is called on other threads, and must not wait. */
    void start(Supplier<ByteBuffer> feeder) throws IOException;

    /** The times that the radio itself has run dry, as far as it tells. */
    long underruns();

    /** Why it takes no more, if it has said so. */
    Optional<String> failure();

    /** Stops the carrier. Any thread may call it, and more than once. */
    @Override
    void close();
}
