package io.dotclock.engine;

import io.dotclock.signal.internal.Spec;
import java.util.List;

/** A test picture, synthesised at the sample rate. */
public enum TestPattern {
    /** Eight equal bars, 100/0/75/0: full white, and colours at 75%. */
    BARS75,
    /** Eight equal bars, 100/0/100/0. */
    BARS100,
    /** Black, with sync and burst. */
    BLACK;

    List<Tone> bars(Spec spec) {
        return switch (this) {
            case BARS75 -> colourBars(spec, 0.75);
            case BARS100 -> colourBars(spec, 1);
            case BLACK -> List.of(Tone.ofRgb(spec, 0, 0, 0));
        };
    }

    private static List<Tone> colourBars(Spec spec, double on) {
        return List.of(
                Tone.ofRgb(spec, 1, 1, 1),
                Tone.ofRgb(spec, on, on, 0),
                Tone.ofRgb(spec, 0, on, on),
                Tone.ofRgb(spec, 0, on, 0),
                Tone.ofRgb(spec, on, 0, on),
                Tone.ofRgb(spec, on, 0, 0),
                Tone.ofRgb(spec, 0, 0, on),
                Tone.ofRgb(spec, 0, 0, 0));
    }
}
