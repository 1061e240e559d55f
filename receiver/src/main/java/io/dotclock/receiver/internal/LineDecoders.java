package io.dotclock.receiver.internal;

import io.dotclock.receiver.Separation;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.DetectedFormat;

/** Chooses the decoder for a signal. */
public final class LineDecoders {
    private LineDecoders() {}

    static LineDecoder of(DetectedFormat detected, PictureFormat format, Separation separation) {
        return detected.standard() == Standard.SECAM
                ? new SecamDecoder(detected, format)
                : new QamDecoder(detected, format, combs(separation, detected.standard()));
    }

    /** NTSC-4.43 and SECAM have no line whose subcarrier is another's inverted, and so no comb. */
    public static boolean combs(Separation separation, Standard standard) {
        return standard != Standard.NTSC_443
                && standard != Standard.SECAM
                && switch (separation) {
                    case COMB -> true;
                    case NOTCH -> false;
                    case AUTO, THREE_D -> StandardParameters.of(standard).colourSystem() == ColourSystem.NTSC;
                };
    }
}
