package io.dotclock.formats;

/** What tells a decoder how large a recording's picture is. */
public enum GainReference {
    /** Sync, unless its volts are wrong where the burst's are right. */
    AUTO,
    SYNC,
    BURST,
    /** The file's own scale. */
    VOLTS
}
