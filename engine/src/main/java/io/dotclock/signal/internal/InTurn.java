package io.dotclock.signal.internal;

import java.io.IOException;
import java.util.List;

/** Finishes or closes several things, so that one's failure does not cost the others their files. */
public final class InTurn {
    /** What is done to each. */
    @FunctionalInterface
    public interface Step<T> {
        void apply(T item) throws IOException;
    }

    private InTurn() {}

    /** Throws the first failure, once every item has had its turn. */
    public static <T> void all(List<T> items, Step<T> step) throws IOException {
        for (int i = 0; i < items.size(); i++) {
            try {
                step.apply(items.get(i));
            } catch (IOException | RuntimeException first) {
                after(first, items.subList(i + 1, items.size()), step);
                throw first;
            }
        }
    }

    /** The same on the way out of a failure, which stays the one to report. */
    public static <T> void after(Exception failure, List<T> items, Step<T> step) {
        try {
            all(items, step);
        } catch (IOException | RuntimeException later) {
            failure.addSuppressed(later);
        }
    }
}
