package io.dotclock.analysis.internal.findings;

/** The test signals that the analyser recognises. */
public enum TestSignal {
    BARS_75("75% bars"),
    BARS_100("100% bars"),
    PULSE_AND_BAR("bar and 2T pulse"),
    MODULATED_PULSE("modulated pulse"),
    STAIRCASE("staircase"),
    MODULATED_STAIRCASE("modulated staircase"),
    MULTIBURST("multiburst"),
    THREE_LEVEL_CHROMA("three-level chroma");

    public final String label;

    TestSignal(String label) {
        this.label = label;
    }

    public boolean isBars() {
        return this == BARS_75 || this == BARS_100;
    }
}
