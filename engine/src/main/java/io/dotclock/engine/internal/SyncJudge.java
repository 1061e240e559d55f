package io.dotclock.engine.internal;

import io.dotclock.chip.internal.ChipCore;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineStage;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The LC74730M's SYNC_JDG pin. Assumed: it falls when three line syncs in a row are missing. */
final class SyncJudge implements LineStage {
    private static final int MISSES_TO_FALL = 3;

    private final ChipCore chip;
    private final BooleanSupplier inputHasLineSync;
    private final short[] pin;
    private int syncsInARow;
    private int missesInARow;
    private boolean high;

    SyncJudge(ChipCore chip, BooleanSupplier inputHasLineSync, short[] pin) {
        this.chip = chip;
        this.inputHasLineSync = inputHasLineSync;
        this.pin = pin;
    }

    @Override
    public void process(Line line) {
        boolean sync = inputHasLineSync.getAsBoolean();
        int syncsNeeded = chip.screen().syncsToJudge();
        syncsInARow = sync ? Math.min(syncsNeeded, syncsInARow + 1) : 0;
        missesInARow = sync ? 0 : Math.min(MISSES_TO_FALL, missesInARow + 1);
        high = syncsNeeded > 0 && (high ? missesInARow < MISSES_TO_FALL : syncsInARow == syncsNeeded);
        Arrays.fill(pin, high ? SyncOutput.HIGH : 0);
    }
}
