package io.dotclock.dsp.internal.kernel;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The vector twin of a plain loop. Both give the same bits, so a caller asks for the twin every time, and uses its own loop until there
 * is one. There never is without the {@code dotclock-vector} module.
 *
 * @param <T> the loop's contract
 */
public final class Twin<T> {
    /** What the vector module does. */
    public interface Maker {
        /** How often a loop must have run to be worth its twin, which is slow to compile. */
        int callsBeforeOrder();

        /** Delivers the twin when it has become fast, from any thread; or never. */
        <T> void order(Class<T> contract, Consumer<T> delivery);
    }

    /** A twin that takes a count needs at least this many values: the most {@code int}s in a vector. */
    public static final int LANES = 16;

    private static final @Nullable Maker MAKER = findMaker();

    private final Class<T> contract;
    private volatile @Nullable T loop;
    private boolean ordered;
    /** Threads may lose each other's counts, which only delays the order. */
    private int calls;

    Twin(Class<T> contract) {
        this.contract = contract;
    }

    /** Null if the caller is to do the work. */
    public @Nullable T forCount(int count) {
        if (MAKER != null && !ordered && ++calls > MAKER.callsBeforeOrder()) {
            order(MAKER);
        }
        return count >= LANES ? loop : null;
    }

    private synchronized void order(Maker maker) {
        if (!ordered) {
            ordered = true;
            maker.order(contract, made -> loop = made);
        }
    }

    private static @Nullable Maker findMaker() {
        try {
            return Class.forName("io.dotclock.vector.internal.Trainer")
                    .asSubclass(Maker.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException absent) {
            return null;
        }
    }
}
