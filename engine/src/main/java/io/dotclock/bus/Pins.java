package io.dotclock.bus;

/**
 * The bus at the depth of its wires. Changes act at once, and their times, which must not go backwards, are checked
 * against the datasheets. A breach is counted but the data is taken all the same.
 *
 * <p>Bits arrive least significant first. Assumed: SIN is sampled as SCLK rises, and a partial word is dropped when CS
 * rises. All pins start high.
 */
public final class Pins {
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    private final Bus bus;
    private final Breaches breaches = new Breaches();
    private int levels = Pin.ALL_HIGH;
    private int word;
    private int bits;

    private long nowNanos = LONG_AGO;
    private long csChangedNanos = LONG_AGO;
    private long sinChangedNanos = LONG_AGO;
    private long clockFellNanos = LONG_AGO;
    // These two are forgotten between transfers.
    private long clockRoseNanos = LONG_AGO;
    private long wordEndedNanos = LONG_AGO;

    public Pins(Bus bus) {
        this.bus = bus;
    }

    public void set(long nanos, Pin pin, boolean high) {
        setAll(nanos, high ? levels | pin.mask() : levels & ~pin.mask());
    }

    /**
     * Sets every pin from the {@link Pin#mask} bits. Changes that an analyser saw in one sample are taken in the order
     * that a sender would have meant: CS falling, data, clock, CS rising.
     */
    public void setAll(long nanos, int newLevels) {
        if (nanos < nowNanos) {
            throw new IllegalArgumentException("time went back from " + nowNanos + " ns to " + nanos + " ns");
        }
        nowNanos = nanos;
        int rose = newLevels & ~levels;
        int fell = levels & ~newLevels;
        boolean selected = !has(levels & newLevels, Pin.CS);
        levels = newLevels;
        if (has(rose | fell, Pin.RST)) {
            startWord();
            bus.holdReset(has(fell, Pin.RST));
        }
        if (has(fell, Pin.CS)) {
            check(Breach.Rule.CS_HIGH, csChangedNanos);
            csChangedNanos = nanos;
            bus.select();
        }
        if (has(rose | fell, Pin.SIN)) {
            check(Breach.Rule.SIN_HOLD, clockRoseNanos);
            sinChangedNanos = nanos;
        }
        if (has(fell, Pin.SCLK)) {
            check(Breach.Rule.SCLK_HIGH, clockRoseNanos);
            clockFellNanos = nanos;
        }
        if (has(rose, Pin.SCLK) && selected && has(levels, Pin.RST)) {
            clockIn();
        }
        if (has(rose, Pin.CS)) {
            endTransfer();
        }
    }

    public Breaches breaches() {
        return breaches;
    }

    private void clockIn() {
        check(Breach.Rule.SCLK_LOW, clockFellNanos);
        check(Breach.Rule.SIN_SETUP, sinChangedNanos);
        if (clockRoseNanos == LONG_AGO) {
            check(Breach.Rule.CS_SETUP, csChangedNanos);
        }
        if (bits == 0) {
            check(Breach.Rule.WRITE_TIME, wordEndedNanos);
        }
        clockRoseNanos = nowNanos;
        word |= (has(levels, Pin.SIN) ? 1 : 0) << bits;
        if (++bits == bus.wordBits()) {
            check(Breach.Rule.WORD_TIME, wordEndedNanos);
            wordEndedNanos = nowNanos;
            bus.word(word);
            startWord();
        }
    }

    private void endTransfer() {
        check(Breach.Rule.CS_HOLD, clockRoseNanos);
        if (bits > 0) {
            breaches.add(Breach.Rule.WHOLE_WORDS, nowNanos, bits, bus.wordBits());
        }
        startWord();
        csChangedNanos = nowNanos;
        clockRoseNanos = LONG_AGO;
        wordEndedNanos = LONG_AGO;
        bus.deselect();
    }

    private void startWord() {
        word = 0;
        bits = 0;
    }

    private void check(Breach.Rule rule, long sinceNanos) {
        long minimum = rule.minimumNanos(bus.wordBits());
        if (nowNanos - sinceNanos < minimum) {
            breaches.add(rule, nowNanos, nowNanos - sinceNanos, minimum);
        }
    }

    private static boolean has(int set, Pin pin) {
        return (set & pin.mask()) != 0;
    }
}
