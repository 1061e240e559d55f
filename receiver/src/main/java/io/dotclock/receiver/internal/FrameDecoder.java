package io.dotclock.receiver.internal;

import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.data.ShapeWatch;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a signal into frames, in constant memory. They start with the first whole frame in lock. After that time
 * runs on: lines without sync are black, and nothing is made up for them.
 */
public abstract class FrameDecoder implements LineSink {

    protected final FrameCounter counter = new FrameCounter();

    private final Separation separation;
    private final ShapeWatch shape = new ShapeWatch();
    private final Fallbacks fallbacks = new Fallbacks();
    private Notices fallbackNotices = Notices.NONE;
    private @Nullable Assembler assembler;

    protected FrameDecoder(Separation separation) {
        this.separation = separation;
    }

    /** Has it say, at the end, where {@link Separation#THREE_D} could not act. */
    public final void tellFallbacksTo(Notices notices) {
        fallbackNotices = notices;
    }

    /** A frame that is not wanted is not decoded. */
    protected abstract boolean wants(long frame, long firstSample);

    /** The picture is valid only during the call. {@code whole} is false if some of its lines had no sync. */
    protected abstract void show(YuvFrame picture, boolean whole);

    @Override
    public final void tune(DetectedFormat detected, long firstSample) {
        showHeldFrames();
        shape.tune(detected, firstSample);
        assembler = new Assembler(detected, firstSample);
        tuned(detected, firstSample);
    }

    /** Comes before the first frame, and again at each change of standard. */
    protected void tuned(DetectedFormat detected, long firstSample) {}

    @Override
    public final boolean followsChanges() {
        return true;
    }

    @Override
    public final void line(Line line, ColourReference colour) {
        Objects.requireNonNull(assembler).take(line, colour);
    }

    /** Whether the signal says that its picture is 16:9, squeezed. */
    protected final boolean isAnamorphic() {
        return shape.isAnamorphic();
    }

    /**
     * Must be called at the end. It shows the frames that were held back; and a signal with one whole field, but no whole
     * frame, gives that field with its lines doubled.
     */
    protected final void showLoneField() {
        showHeldFrames();

        if (counter.frames() == 0 && assembler != null && assembler.wholeField >= 0) {
            assembler.picture.doubleField(assembler.wholeField);
            counter.count(true);
            fallbacks.count();
            show(assembler.picture, true);
        }
        fallbacks.tell(fallbackNotices);
    }

    private void showHeldFrames() {
        if (assembler != null && assembler.lookAhead != null) {
            assembler.lookAhead.flush(assembler::line);
        }
    }

    private final class Assembler {
        private final long firstSample;
        private final PictureFormat format;
        private final YuvFrame picture;
        private final DetectedFormat detected;
        private LineDecoder lineDecoder;
        private @Nullable LookAhead lookAhead;
        private boolean begun;

        private int field = 1;
        /** The row of the field that should come next; negative while waiting for a field to start. */
        private int nextRow = -1;
        /** The field last decoded from top to bottom in lock. */
        private int wholeField = -1;

        private boolean firstFieldDone;
        private boolean wanted;
        private boolean whole;
        private boolean follows;

        Assembler(DetectedFormat detected, long firstSample) {
            this.firstSample = firstSample;
            this.detected = detected;
            format = PictureFormat.of(detected);
            picture = new YuvFrame(format);
            lineDecoder = LineDecoders.of(detected, format, separation);
        }

        void take(Line line, ColourReference colour) {
            if (!begun && separation == Separation.THREE_D && fallbacks.admit(detected.standard(), format, line)) {
                lookAhead = new LookAhead(detected, format, lineDecoder, fallbacks);
                lineDecoder = lookAhead;
            }
            begun = true;
            if (lookAhead == null) {
                line(line, colour);
            } else {
                lookAhead.push(line, colour, this::line);
            }
        }

        void line(Line line, ColourReference colour) {
            shape.line(line, colour);
            int lineField = line.frame.fieldOf(line.number);
            int row = line.number - format.topLine() - lineField * (line.frame.lines() / 2 + 1);
            if (row == 0 && line.zeroHQ16 > -line.periodSamples / 16 * 0x1p16) {
                startField(line, lineField);
            }
            if (row < 0
                    || row != nextRow
                    || (line.length < 0.9 * line.periodSamples && row == format.height() / 2 - 1)) {
                nextRow = -1;
                return;
            }
            whole &= line.locked;
            boolean visible = line.locked && line.length > 0;
            if (wanted && visible) {
                lineDecoder.decode(line, colour, follows, picture, 2 * row + field);
            } else if (wanted) {
                picture.blank(2 * row + field);
            }
            follows = visible && colour.hasColour();
            if (++nextRow == format.height() / 2) {
                endField();
            }
        }

        /** If the signal turns progressive, its fields go on filling the frame in turns. */
        private void startField(Line line, int lineField) {
            field = !format.interlaced() ? 0 : line.frame.interlaced() ? lineField : 1 - field;
            nextRow = 0;
            follows = false;
            if (field == 0 || !firstFieldDone) {
                firstFieldDone = false;
                whole = true;
                wanted = wants(counter.frames(), firstSample + line.firstSample);
            }
        }

        private void endField() {
            nextRow = -1;
            wholeField = whole && wanted ? field : wholeField == field ? -1 : wholeField;
            boolean frameDone = !format.interlaced() || (field == 1 && firstFieldDone);
            firstFieldDone = !frameDone && field == 0;
            if (frameDone && counter.count(whole) && wanted) {
                if (!format.interlaced()) {
                    picture.doubleField(0);
                }
                fallbacks.count();
                show(picture, whole);
            }
        }
    }
}
