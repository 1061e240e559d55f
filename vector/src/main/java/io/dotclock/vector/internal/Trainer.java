package io.dotclock.vector.internal;

import com.sun.management.ThreadMXBean;
import io.dotclock.dsp.internal.kernel.Twin;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gets twins ready on a thread of its own. Until Java has compiled it, vector code allocates every vector and is far slower than the plain loop,
 * and on some processors it stays so. A twin is therefore delivered only when a round of drills has allocated nothing.
 *
 * <p>The property {@code dotclock.vectors} may be {@code off}; {@code verbose}, which names each twin as it is delivered; or {@code at-once},
 * which also skips the wait, for tests.
 */
public final class Trainer implements Twin.Maker {
    private static final String MODULE = "jdk.incubator.vector";
    private static final int CALLS_BEFORE_ORDER = 12_000;
    /** Java starts to compile a method after about 5,000 calls. The rounds after those only ask whether it has finished. */
    private static final int EAGER_ROUNDS = 24;

    private static final int MAX_ROUNDS = 400;
    private static final int DRILLS_PER_ROUND = 256;
    private static final long PAUSE_NANOS = 10_000_000;

    private final String mode = System.getProperty("dotclock.vectors", "");
    private final boolean atOnce = mode.equals("at-once");
    private @Nullable Executor thread;

    @Override
    public int callsBeforeOrder() {
        return atOnce ? 0 : CALLS_BEFORE_ORDER;
    }

    @Override
    public synchronized <T> void order(Class<T> contract, Consumer<T> delivery) {
        if (atOnce) {
            train(contract, delivery);
        } else if (!mode.equals("off")) {
            if (thread == null) {
                thread =
                        new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Trainer::daemon);
            }
            thread.execute(() -> train(contract, delivery));
        }
    }

    private <T> void train(Class<T> contract, Consumer<T> delivery) {
        String outcome;
        try {
            loadModule();
            Drilled twin = Twins.of(contract);
            boolean fast = atOnce || becomesFast(twin);
            if (fast) {
                delivery.accept(contract.cast(twin));
            }
            outcome = fast ? "in use" : "not used, since Java does not compile it for this processor";
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            // The plain loop goes on, and gives the same signal.
            outcome = "not used: " + e;
        }
        if (atOnce || mode.equals("verbose")) {
            System.err.println("vector loop " + contract.getSimpleName() + ": " + outcome);
        }
    }

    /**
     * A program adds the module with {@code --add-modules}, which prints a warning and slows every start. The command's jar instead has
     * Java export the method that its own agents use to add one later.
     */
    private static void loadModule() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
        }
    }

    static boolean becomesFast(Drilled twin) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Scratch scratch = new Scratch(Scratch.LENGTH, Scratch.LENGTH);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            long bytes = threads.getCurrentThreadAllocatedBytes();
            for (int drill = 0; drill < DRILLS_PER_ROUND; drill++) {
                twin.drill(scratch, drill % 4);
            }
            if (bytes > 0 && threads.getCurrentThreadAllocatedBytes() == bytes) {
                return true;
            }
            LockSupport.parkNanos(round < EAGER_ROUNDS ? 0 : PAUSE_NANOS);
        }
        return false;
    }

    private static Thread daemon(Runnable work) {
        Thread made = new Thread(work, "vector trainer");
        made.setDaemon(true);
        return made;
    }
}
