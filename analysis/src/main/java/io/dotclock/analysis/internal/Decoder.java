package io.dotclock.analysis.internal;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.receive.BurstLock;
import io.dotclock.signal.internal.receive.Reception;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a signal into frames, in constant memory. They start with the first whole frame in lock. After that time
 * runs on: lines without sync are black, and nothing is made up for them.
 */
public final class Decoder {
    /** Takes the frames, which count from 0. */
    public interface Viewer {
        /** A frame that is not wanted is not decoded. */
        boolean wants(long frame, long firstSample);

        /** {@code whole} is false if some of its lines had no sync. */
        void show(Picture picture, boolean whole);
    }

    private final Receiver receiver;
    private final Separation separation;
    private final Viewer viewer;
    private @Nullable Assembler assembler;
    private long frames;
    private long brokenFrames;

    public Decoder(SignalInfo info, Separation separation, Viewer viewer) {
        this.separation = separation;
        this.viewer = viewer;
        receiver = new Receiver(info, reception -> assembler = new Assembler(reception));
    }

    public void push(short[][] channels, int count) {
        receiver.push(channels, count);
    }

    /** A signal with one whole field, but no whole frame, gives that field with its lines doubled. */
    public void finish() {
        receiver.finish();
        if (frames == 0 && assembler != null && assembler.wholeField >= 0) {
            assembler.picture.doubleField(assembler.wholeField);
            frames++;
            viewer.show(assembler.picture, true);
        }
    }

    public long frames() {
        return frames;
    }

    /** The frames in which sync was lost. */
    public long brokenFrames() {
        return brokenFrames;
    }

    private final class Assembler implements Receiver.Listener {
        private final PictureFormat format;
        private final Picture picture;
        private final LineDecoder lineDecoder;

        private int field = 1;
        /** The row of the field that should come next; negative while waiting for a field to start. */
        private int nextRow = -1;
        /** The field last decoded from top to bottom in lock. */
        private int wholeField = -1;

        private boolean firstFieldDone;
        private boolean wanted;
        private boolean whole;
        private boolean follows;

        Assembler(Reception reception) {
            format = PictureFormat.of(reception);
            picture = new Picture(format);
            lineDecoder = new LineDecoder(reception, format, separation);
        }

        @Override
        public void line(Line line, BurstLock burst) {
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
                lineDecoder.decode(line, burst.reference(), follows, picture, 2 * row + field);
            } else if (wanted) {
                picture.blank(2 * row + field);
            }
            follows = visible && burst.hasColour();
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
                wanted = viewer.wants(frames, receiver.skippedSamples() + line.firstSample);
            }
        }

        private void endField() {
            nextRow = -1;
            wholeField = whole && wanted ? field : wholeField == field ? -1 : wholeField;
            boolean frameDone = !format.interlaced() || (field == 1 && firstFieldDone);
            firstFieldDone = !frameDone && field == 0;
            if (frameDone && (whole || frames > 0)) {
                frames++;
                brokenFrames += whole ? 0 : 1;
                if (wanted) {
                    if (!format.interlaced()) {
                        picture.doubleField(0);
                    }
                    viewer.show(picture, whole);
                }
            }
        }
    }
}
