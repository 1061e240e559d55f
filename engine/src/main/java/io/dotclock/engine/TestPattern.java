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
    BLACK,
    WHITE,
    /** The three primaries are at 75%. */
    RED,
    GREEN,
    BLUE,
    /** SMPTE EG 1: 75% bars, their blues reversed, −I, white, +Q, and PLUGE at ±4% of white. */
    SMPTE,
    /** Stripes 2% below and above black, and four greys. */
    PLUGE,
    /** From black to white. */
    RAMP,
    /** Five equal risers, with subcarrier on every tread. */
    STAIRCASE,
    /** The test lines' flag and six packets. */
    MULTIBURST,
    /** From 0 to 5.8 MHz on 625 lines, and to 4.5 MHz on 525. */
    SWEEP,
    /** The test lines' bar, 2T pulse and modulated pulse. */
    PULSE_BAR,
    /** 16 × 12 squares. */
    CROSSHATCH,
    /** At the corners of those squares. */
    DOTS,
    /** Rings that reach the sweep's top frequency at the sides. */
    ZONE_PLATE,
    /** A test card, with a box in the middle for two rows of text. */
    CARD;

    /** The flat colours across a line, for a pattern that has no {@link Design}. */
    List<Tone> bars(Spec spec) {
        return switch (this) {
            case BARS75 -> colourBars(spec, 0.75);
            case BARS100 -> colourBars(spec, 1);
            case WHITE -> List.of(Tone.ofRgb(spec, 1, 1, 1));
            case RED -> List.of(Tone.ofRgb(spec, 0.75, 0, 0));
            case GREEN -> List.of(Tone.ofRgb(spec, 0, 0.75, 0));
            case BLUE -> List.of(Tone.ofRgb(spec, 0, 0, 0.75));
            default -> List.of(Tone.ofRgb(spec, 0, 0, 0));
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
