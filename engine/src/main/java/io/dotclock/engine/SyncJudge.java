package io.dotclock.engine;

/** The LC74730M's SYNC_JDG pin. Assumed: it falls when three line syncs in a row are missing. */
final class SyncJudge {
    private static final int MISSES_TO_FALL = 3;

    private int syncsInARow;
    private int missesInARow;
    private boolean high;

    /** Takes one line of the input, and returns the pin's level. */
    boolean judge(boolean wellTimedSync, int syncsNeeded) {
        syncsInARow = wellTimedSync ? Math.min(syncsNeeded, syncsInARow + 1) : 0;
        missesInARow = wellTimedSync ? 0 : Math.min(MISSES_TO_FALL, missesInARow + 1);
        high = syncsNeeded > 0 && (high ? missesInARow < MISSES_TO_FALL : syncsInARow == syncsNeeded);
        return high;
    }
}
