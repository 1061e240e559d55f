package io.dotclock.outputs.internal.picture;

import java.util.function.LongSupplier;

/** Which frame of a signal a {@code .png} target gets. */
public interface StillChoice {
    boolean wants(long frame, long firstSample);

    /** Whether a later wanted frame replaces an earlier one; if not, the first is taken. */
    default boolean takesLast() {
        return false;
    }

    /** Whether a frame will do in which sync was lost. */
    default boolean takesBroken() {
        return false;
    }

    /** Whether, with so many samples gone by and no frame taken, it is useless to wait for one. */
    default boolean hasGivenUp(long samples) {
        return false;
    }

    /** Completes "the signal ended before". */
    String wish();

    /** Frames count from 0. */
    static StillChoice number(long number) {
        return new StillChoice() {
            @Override
            public boolean wants(long frame, long firstSample) {
                return frame == number;
            }

            @Override
            public boolean takesBroken() {
                return true;
            }

            @Override
            public String wish() {
                return "frame " + number + " (they count from 0)";
            }
        };
    }

    /** The first, or the last, of the frames that start at or after a sample, and within so many samples of it. */
    static StillChoice from(LongSupplier sample, long withinSamples, boolean last, String wish) {
        return new StillChoice() {
            @Override
            public boolean hasGivenUp(long samples) {
                return samples - sample.getAsLong() > withinSamples;
            }

            @Override
            public boolean wants(long frame, long firstSample) {
                return firstSample >= sample.getAsLong();
            }

            @Override
            public boolean takesLast() {
                return last;
            }

            @Override
            public String wish() {
                return wish;
            }
        };
    }
}
