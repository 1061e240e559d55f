package io.dotclock.analysis.internal;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.receive.Reception;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a signal into fields as a television's deflection does: on sync where there is some, and running free where there is none.
 * Whatever the samples hold lands on the screen.
 */
public final class FieldGrabber {
    /** Fewer rows than this are only the stub that a jump in the field sync leaves. */
    private static final int MIN_ROWS = 40;

    private final boolean separateYc;
    private final Consumer<RawField> taker;
    private final Receiver receiver;
    private final Queue<RawField> spare = new ConcurrentLinkedQueue<>();
    private @Nullable RawField filling;
    private int lastRow;

    /** {@code taker} owns each field until it calls {@link #recycle}. */
    public FieldGrabber(SignalInfo info, Consumer<RawField> taker) {
        this.taker = taker;
        separateYc = info.separateYc();
        receiver = Receiver.freeRunning(info, this::listen);
    }

    public void push(short[][] channels, int count) {
        receiver.push(channels, count);
    }

    /** Hands on the last field, if its picture is complete. */
    public void finish() {
        receiver.finish();
        if (filling != null && filling.isWhole()) {
            taker.accept(filling);
        }
        filling = null;
    }

    /** Any thread may call this. */
    public void recycle(RawField field) {
        spare.add(field);
    }

    private Receiver.Listener listen(Reception reception) {
        filling = null;
        return (line, burst) -> {
            int row = line.frame.linesAfterBroad(line.number);
            if (filling != null && row < lastRow - MIN_ROWS / 2) {
                (filling.rowCount() < MIN_ROWS ? (Consumer<RawField>) this::recycle : taker).accept(filling);
                filling = null;
            }
            if (filling == null) {
                filling = emptyField(reception);
            }
            lastRow = row;
            if (line.length > 0) {
                filling.put(row, line, burst.reference(), receiver.skippedSamples() + line.firstSample);
            }
        };
    }

    private RawField emptyField(Reception reception) {
        for (RawField field = spare.poll(); field != null; field = spare.poll()) {
            if (field.reception.equals(reception)) {
                field.clear();
                return field;
            }
        }
        return new RawField(reception, separateYc);
    }
}
