package io.dotclock.engine;

/** What a chip finds at its video input. */
public enum InputState {
    LOCKED,
    NO_SYNC,
    /** Sync with 625 lines where 525 are wanted, or the other way round. */
    OTHER_STANDARD;

    /** Hears the state at the start of the signal, and then each change. */
    @FunctionalInterface
    public interface Listener {
        void changed(InputState state, long sample);
    }
}
