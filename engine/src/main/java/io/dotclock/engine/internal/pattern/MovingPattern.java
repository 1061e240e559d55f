package io.dotclock.engine.internal.pattern;

import io.dotclock.engine.internal.encode.ActiveVideo;
import io.dotclock.signal.internal.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows still patterns in turn, one in each field. */
public final class MovingPattern implements ActiveVideo {
    private final List<ActiveVideo> steps;
    private int step;

    public MovingPattern(List<ActiveVideo> steps) {
        this.steps = steps;
    }

    @Override
    public @Nullable Object stillLook() {
        return null;
    }

    @Override
    public boolean advanceTo(long field) {
        step = (int) (field % steps.size());
        return true;
    }

    @Override
    public void paint(Line line, int phase, boolean vInverted) {
        steps.get(step).paint(line, phase, vInverted);
    }
}
