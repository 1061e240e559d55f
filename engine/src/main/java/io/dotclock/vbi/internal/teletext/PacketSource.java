package io.dotclock.vbi.internal.teletext;

/** Gives the packets of a service, one for each line that it is offered. It must not wait in real time. */
@FunctionalInterface
public interface PacketSource {
    /** {@code line} counts all the lines of the signal. Returns false to leave this one empty. */
    boolean next(byte[] into, long line);
}
