package io.dotclock.vector.internal;

import java.util.List;

/** Every twin. Nothing here may be touched before the Vector API is loaded. */
final class Twins {
    private static final List<Drilled> ALL = List.of(
            new IntFir(),
            new SymmetricalFir(),
            new FloatSum(),
            new Step(),
            new WaveStep(),
            new Fade(),
            new WidenBytes(),
            new WidenShorts(),
            new Narrow(),
            new Slopes(),
            new Cubic(),
            new Straight(),
            new Carry(),
            new Store(),
            new Mix(),
            new MixOnWaves());

    private Twins() {}

    static Drilled of(Class<?> contract) {
        return ALL.stream().filter(contract::isInstance).findFirst().orElseThrow();
    }
}
