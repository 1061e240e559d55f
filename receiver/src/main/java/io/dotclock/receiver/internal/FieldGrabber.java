package io.dotclock.receiver.internal;

import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a signal into fields as a television's deflection does: on sync where there is some, and running free where
 * there is none. Whatever the samples hold lands on the screen.
 */
public abstract class FieldGrabber implements LineSink {
    /** Fewer rows than this are only the stub that a jump in the field sync leaves. */
    private static final int MIN_ROWS = 40;

    private final Queue<RawField> spare = new ConcurrentLinkedQueue<>();
    private @Nullable DetectedFormat detected;
    private long firstSample;
    private @Nullable RawField filling;
    private int lastRow;

    /** The field is the taker's until it calls {@link #recycle}. */
    protected abstract void take(RawField field);

    @Override
    public final boolean runsFree() {
        return true;
    }

    @Override
    public final void tune(DetectedFormat detected, long firstSample) {
        this.detected = detected;
        this.firstSample = firstSample;
        filling = null;
    }

    @Override
    public final void line(Line line, ColourReference colour) {
        int row = line.frame.linesAfterBroad(line.number);
        if (filling != null && row < lastRow - MIN_ROWS / 2) {
            if (filling.rowCount() < MIN_ROWS) {
                recycle(filling);
            } else {
                take(filling);
            }
            filling = null;
        }
        if (filling == null) {
            filling = emptyField(Objects.requireNonNull(detected), line.chroma != null);
        }
        lastRow = row;
        if (line.length > 0 && row < filling.rows()) {
            filling.put(row, line, colour, firstSample + line.firstSample);
        }
    }

    /** Any thread may call this. */
    public final void recycle(RawField field) {
        spare.add(field);
    }

    /** For the end: hands on the last field, if its picture is complete. */
    protected final void takeLastField() {
        if (filling != null && filling.isWhole()) {
            take(filling);
        }
        filling = null;
    }

    private RawField emptyField(DetectedFormat format, boolean separateYc) {
        for (RawField field = spare.poll(); field != null; field = spare.poll()) {
            if (field.detected.equals(format)) {
                field.clear();
                return field;
            }
        }
        return new RawField(format, separateYc);
    }
}
