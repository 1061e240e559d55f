package io.dotclock.bus;

/** The chip's end of the serial bus, a word at a time. Every order of calls and every value has a defined result. */
public interface Bus {
    /** CS falls. */
    void select();

    /** A whole word has been clocked in. Bits above the chip's word size are ignored. */
    void word(int word);

    /** CS rises. */
    void deselect();

    /** RST falls ({@code true}) or rises. */
    void holdReset(boolean held);

    /** 16, or 8 for the LC74730M. */
    int wordBits();

    /** Sends words with CS low. */
    default void transfer(int... words) {
        select();
        for (int word : words) {
            word(word);
        }
        deselect();
    }

    /** Pulses RST. */
    default void reset() {
        holdReset(true);
        holdReset(false);
    }
}
