package io.dotclock.engine.internal.vbi;

import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineStage;
import java.util.ArrayList;
import java.util.List;

/** Gives its stages the first line of each field and those that may hold data, so that they cost the picture's lines nothing. */
final class VerticalInterval implements LineStage {
    /** As far as line 23. */
    private static final int LINES_AFTER_BROAD = 20;

    final List<LineStage> stages = new ArrayList<>();
    private long linesGone;
    private long field = -1;

    /** Of all kinds, with the present one. */
    long linesGone() {
        return linesGone;
    }

    @Override
    public void process(Line line) {
        linesGone++;
        if (line.field != field || line.frame.linesAfterBroad(line.number) <= LINES_AFTER_BROAD) {
            field = line.field;
            for (int i = 0; i < stages.size(); i++) {
                stages.get(i).process(line);
            }
        }
    }
}
