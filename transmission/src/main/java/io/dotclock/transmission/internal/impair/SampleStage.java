package io.dotclock.transmission.internal.impair;

/** One step on the way through the faults. Samples are codes above blanking, and after the signal's end there are zeros for ever. */
@FunctionalInterface
interface SampleStage {
    /** Gives the next samples, to fill {@code into} from an index to its end. */
    void fill(float[] into, int from);
}
