package io.dotclock.signal.internal;

/** What starts a half line. */
public enum Pulse {
    NONE,
    SYNC,
    EQUALISING,
    BROAD
}
