package io.dotclock.engine;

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
    CARD,
    /** White, half as wide and half as high as the screen, on black. */
    WINDOW,
    /** The crosshatch, moving down and to the right by one line in every field. */
    SCROLL
}
