package io.dotclock.receiver.internal;

import io.dotclock.receiver.internal.separate.FrameSeparator;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds lines back for a few frames, so that each can be decoded with the frames around it. All come out again, in their
 * order. A frame that cannot be decoded in that way goes to a line decoder, as if it had not been held.
 */
final class LookAhead implements LineDecoder {
    private static final int REACH = FrameSeparator.REACH_FRAMES;

    private final DetectedFormat detected;
    private final PictureFormat format;
    private final LineDecoder fallback;
    private final double cyclesPerLine;
    /** Oldest first: those that have been passed on, and then those that wait. */
    private final List<HeldFrame> held = new ArrayList<>();

    private final Fallbacks fallbacks;

    /** Made when it is first needed, since it is large. */
    private @Nullable CoherentDecoder decoder;

    private HeldFrame filling;
    private int passed;
    private long lastNumber;

    LookAhead(DetectedFormat detected, PictureFormat format, LineDecoder fallback, Fallbacks fallbacks) {
        this.detected = detected;
        this.format = format;
        this.fallback = fallback;
        this.fallbacks = fallbacks;
        StandardParameters spec = StandardParameters.of(detected.standard());
        cyclesPerLine = spec.subcarrierHz().dividedBy(spec.lineRateHz()).toDouble();
        filling = new HeldFrame(format, cyclesPerLine);
    }

    /** Takes a line, and may give earlier ones to {@code next}, which can have them decoded here during that call. */
    void push(Line line, ColourReference colour, BiConsumer<Line, ColourReference> next) {
        if (filling.endsBefore(line)) {
            endFrame();
            passOn(REACH, next);
        }
        filling.add(line, colour);
    }

    /** For the end of the signal. */
    void flush(BiConsumer<Line, ColourReference> next) {
        endFrame();
        passOn(0, next);
    }

    @Override
    public void decode(Line line, ColourReference colour, boolean follows, YuvFrame into, int row) {
        HeldFrame frame = held.get(passed - 1);

        if (frame.number < 0) {
            fallback.decode(line, colour, follows, into, row);
            return;
        }
        if (decoder == null) {
            decoder = new CoherentDecoder(detected, format);
        }
        decoder.decode(frame, held, into, row);
    }

    @Override
    public void vectors(Line line, ColourReference colour, float[] intoU, float[] intoV) {
        fallback.vectors(line, colour, intoU, intoV);
    }

    private void endFrame() {
        if (filling.isComplete() && filling.measureCoherence()) {
            HeldFrame before = held.isEmpty() ? null : held.get(held.size() - 1);
            // A gap in the numbers keeps frames on the two sides of a break out of each other's reach.
            lastNumber += before != null && before.number >= 0 && filling.continues(before) ? 1 : 2 * REACH;
            filling.number = lastNumber;
        }
        held.add(filling);
        if (passed > REACH) {
            passed--;
            filling = held.remove(0);
            filling.clear();
        } else {
            filling = new HeldFrame(format, cyclesPerLine);
        }
    }

    private void passOn(int framesLeft, BiConsumer<Line, ColourReference> next) {
        while (held.size() - passed > framesLeft) {
            HeldFrame frame = held.get(passed++);
            fallbacks.expect(
                    frame.number >= 0
                            ? null
                            : frame.isComplete() ? Fallbacks.Reason.INCOHERENT : Fallbacks.Reason.INCOMPLETE);
            for (int i = 0; i < frame.lines.size(); i++) {
                next.accept(frame.lines.get(i), frame.colours.get(i));
            }
        }
    }
}
