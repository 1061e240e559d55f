package io.dotclock.receiver.internal;

import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.ColourReference;

/** Turns one line into a row of Y, U and V. */
interface LineDecoder {
    /** {@code follows} says whether the line above was the last one decoded. */
    void decode(Line line, ColourReference colour, boolean follows, YuvFrame into, int row);

    /** The bare demodulators' output, with V as it was sent. The line must have colour. */
    void vectors(Line line, ColourReference colour, float[] intoU, float[] intoV);
}
