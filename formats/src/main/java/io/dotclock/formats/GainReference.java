package io.dotclock.formats;

/** What tells a decoder how large a recording's picture is. */
public enum GainReference {
    /** Sync; or the volts, if they are right for the burst and wrong for sync. */
    AUTO,
    SYNC,
    BURST,
    /** The file's own scale. */
    VOLTS
}
