package io.dotclock.engine.internal.vbi;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.text.TimecodeCounter;
import io.dotclock.vbi.internal.Vitc;
import io.dotclock.vbi.internal.Waveform;
import java.util.BitSet;
import java.util.Set;

/** Puts VITC on two lines of each field. */
final class TimecodeStage implements LineStage {
    private static final double RISE_US = 0.2;

    private final TimecodeCounter counter;
    private final BitSet lines = new BitSet();
    private final int linesPerFrame;
    private final BitPainter painter;
    private final byte[] elements = Waveform.VITC.newElements();

    TimecodeStage(TimecodeCounter counter, Set<Integer> lines, SignalInfo info) {
        this.counter = counter;
        lines.forEach(this.lines::set);
        linesPerFrame = StandardParameters.of(info.standard()).lines();
        painter = BitPainter.of(Waveform.VITC, RISE_US, info);
    }

    @Override
    public void process(Line line) {
        if (line.locked && lines.get(line.frame.dataLine(line.number))) {
            boolean second = line.frame.interlaced() ? line.frame.fieldOf(line.number) == 1 : line.field % 2 == 1;
            // A recording may start with a second field.
            Vitc.encode(
                    counter.digitsAt(second ? line.field : line.field + 1),
                    counter.dropFrame,
                    second,
                    linesPerFrame,
                    elements);
            painter.clear(line, Double.POSITIVE_INFINITY);
            painter.add(line, Waveform.VITC.startUs, elements);
        }
    }
}
