package io.dotclock.signal;

/** What is sent beside a channel's mono sound. */
public enum Stereo {
    OFF,
    /** NICAM 728, in systems B, G, D, K, I and L. */
    NICAM,
    /** A second FM carrier, in systems B, G, D and K. */
    A2
}
