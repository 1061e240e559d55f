package io.dotclock.signal;

/** A stream of 16-bit samples that moves only when read. One thread at a time may use it. */
public interface Signal {
    SignalInfo info();

    /**
     * Fills the start of one array for each channel. The samples do not depend on how the reads are divided.
     *
     * @return the samples given to each channel; fewer than {@code count} only at the end of the signal
     * @throws java.io.UncheckedIOException if the samples come from a file that fails
     */
    int read(short[][] channels, int count);
}
