package io.dotclock.bus;

import java.util.Locale;

/**
 * A moment at which the pins broke one of the datasheets' rules.
 *
 * @param measured nanoseconds, or for {@link Rule#WHOLE_WORDS} the bits that were dropped
 * @param minimum in the same unit
 */
public record Breach(Rule rule, long atNanos, long measured, long minimum) {
    public enum Rule {
        SCLK_HIGH("SCLK high time", 200),
        SCLK_LOW("SCLK low time", 200),
        SIN_SETUP("SIN set-up time", 200),
        SIN_HOLD("SIN hold time", 200),
        CS_HIGH("CS high time", 1000),
        CS_SETUP("CS set-up time", 200),
        CS_HOLD("CS hold time", 2000),
        /** From the end of one word to the end of the next. The LC74730M needs only 4.2 µs. */
        WORD_TIME("word time", 10_000),
        /** From the last clock of one word to the first of the next. */
        WRITE_TIME("RAM write time", 1000),
        /** CS rose in the middle of a word. */
        WHOLE_WORDS("partial word", 0);

        private final String label;
        private final long minimumNanos;

        Rule(String label, long minimumNanos) {
            this.label = label;
            this.minimumNanos = minimumNanos;
        }

        long minimumNanos(int wordBits) {
            return this == WORD_TIME && wordBits == 8 ? 4200 : minimumNanos;
        }
    }

    /** As in {@code SIN set-up time of 125 ns (minimum 200 ns) at 0.001250000 s}. */
    @Override
    public String toString() {
        String format = rule == Rule.WHOLE_WORDS
                ? "%s of %d bits (of %d) dropped at %.9f s"
                : "%s of %d ns (minimum %d ns) at %.9f s";
        return String.format(Locale.ROOT, format, rule.label, measured, minimum, atNanos / 1e9);
    }
}
