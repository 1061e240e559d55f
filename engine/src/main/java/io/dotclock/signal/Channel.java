package io.dotclock.signal;

/** One wire's worth of samples. */
public enum Channel {
    COMPOSITE,
    /** Luminance with sync. */
    LUMA,
    /** Chrominance with burst. */
    CHROMA,
    /** Composite sync as a logic level, low during a pulse. */
    CSYN,
    /** The LC74730M's sync judgement as a logic level, high while its input has sync. */
    SYNC_JDG
}
