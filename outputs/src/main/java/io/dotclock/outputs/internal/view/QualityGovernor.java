package io.dotclock.outputs.internal.view;

import io.dotclock.outputs.internal.tube.Quality;
import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * Chooses the best quality at which every field can be drawn. It goes by the load: the time that a picture takes, as a share
 * of a field's. It steps down before that reaches 1, and up only when the better quality should fit with room to spare.
 */
final class QualityGovernor {
    /** The median of these is judged, so that one slow picture changes nothing. */
    private static final int PICTURES_JUDGED = 7;

    private static final double MAX_LOAD = 0.9;
    private static final double MAX_LOAD_AFTER_RISE = 0.75;

    /** Below this, fields are lost to something that less drawing would not cure, such as a slow display. */
    private static final double MAX_LOAD_WHILE_DROPPING = 0.5;

    /** Until Java has compiled the decoder, a picture's time says nothing about the machine. */
    private static final long WARM_UP_NANOS = 1_000_000_000;

    private static final long MIN_CALM_NANOS = 1_000_000_000;
    private static final long MAX_CALM_NANOS = 256_000_000_000L;

    /** A rise that is undone sooner was a mistake, and the next needs a longer calm. */
    private static final long PROBATION_NANOS = 20_000_000_000L;

    private final LongSupplier clockNanos;
    private final double[] loads = new double[PICTURES_JUDGED];
    private boolean started;
    private long warmAtNanos;
    private Quality quality = Quality.FULL;
    private int pictures;
    private int picturesAfterDrops;
    private long calmSinceNanos;
    private long calmNeededNanos = MIN_CALM_NANOS;
    private boolean onProbation;
    private long roseAtNanos;

    QualityGovernor(LongSupplier clockNanos) {
        this.clockNanos = clockNanos;
    }

    Quality quality() {
        return quality;
    }

    /** Notes a picture that was drawn at {@link #quality}, and whether fields were dropped since the one before. */
    void drew(double load, boolean afterDrops) {
        long nowNanos = clockNanos.getAsLong();
        if (!started) {
            started = true;
            warmAtNanos = nowNanos + WARM_UP_NANOS;
        }
        if (nowNanos - warmAtNanos < 0) {
            return;
        }
        loads[pictures++] = load;
        picturesAfterDrops += afterDrops ? 1 : 0;
        if (pictures == PICTURES_JUDGED) {
            Arrays.sort(loads);
            judge(loads[PICTURES_JUDGED / 2], picturesAfterDrops > 1, nowNanos);
            pictures = 0;
            picturesAfterDrops = 0;
        }
    }

    private void judge(double load, boolean dropping, long nowNanos) {
        if (onProbation && nowNanos - roseAtNanos > PROBATION_NANOS) {
            onProbation = false;
            calmNeededNanos = MIN_CALM_NANOS;
        }
        Quality better = quality.better();
        double maxLoad = dropping ? MAX_LOAD_WHILE_DROPPING : MAX_LOAD;
        if (load > maxLoad) {
            if (onProbation) {
                onProbation = false;
                calmNeededNanos = Math.min(MAX_CALM_NANOS, 4 * calmNeededNanos);
            }
            quality = quality.cheaper();
            calmSinceNanos = nowNanos;
        } else if (load * better.cost() / quality.cost() > maxLoad * MAX_LOAD_AFTER_RISE / MAX_LOAD) {
            calmSinceNanos = nowNanos;
        } else if (better != quality && nowNanos - calmSinceNanos >= calmNeededNanos) {
            quality = better;
            onProbation = true;
            roseAtNanos = nowNanos;
            calmSinceNanos = nowNanos;
        }
    }
}
