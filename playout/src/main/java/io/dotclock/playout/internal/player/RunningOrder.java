package io.dotclock.playout.internal.player;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which of a playlist's items is played at each position, counted from 0 through all its passes. */
final class RunningOrder {
    private final int size;
    private final boolean loop;
    private final @Nullable Long seed;
    private long pass = -1;
    private List<Integer> order = List.of();

    /** With a seed, each pass is shuffled anew. */
    RunningOrder(int size, boolean loop, @Nullable Long seed) {
        this.size = size;
        this.loop = loop;
        this.seed = seed;
    }

    boolean has(long position) {
        return loop || (position >= 0 && position < size);
    }

    int itemAt(long position) {
        int place = Math.floorMod(position, size);
        // Two items can only take turns.
        long wanted = size > 2 ? Math.floorDiv(position, size) : 0;
        if (seed != null && (order.isEmpty() || wanted != pass)) {
            pass = wanted;
            order = shuffled(seed, pass);
            if (size > 2 && order.get(0).equals(shuffled(seed, pass - 1).get(size - 1))) {
                Collections.swap(order, 0, 1);
            }
        }
        return seed == null ? place : order.get(place);
    }

    /** Only {@link Random} is the same in every Java, but it starts alike from seeds that are near, so they are spread first. */
    private List<Integer> shuffled(long from, long forPass) {
        List<Integer> items = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        long spread = (from * 0x9E37_79B9_7F4A_7C15L + forPass) * 0xBF58_476D_1CE4_E5B9L;
        Collections.shuffle(items, new Random(spread ^ (spread >>> 29)));
        return items;
    }
}
