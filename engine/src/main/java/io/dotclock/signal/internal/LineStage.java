package io.dotclock.signal.internal;

/** One thing that happens to a line after it has been painted. */
@FunctionalInterface
public interface LineStage {
    /**
     * Is given every line, in order, and must not allocate. A stage whose changes differ from frame to frame sets
     * {@link Line#stillLook} to null.
     */
    void process(Line line);
}
