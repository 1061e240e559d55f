package io.dotclock.vbi.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.Rates;

/** Where a data service puts its elements on a line. Each is at blanking or at one level. */
public enum Waveform {
    /** EN 300 706: the middle of the thirteenth bit is at 12 µs. */
    TELETEXT("teletext", 12 - 12.5 / 6.9375, 444, 360, 0.66, 12e6, "101010101010101011100100"),
    /** CTA-608, in half bits: the run-in, the start bits, and two bytes. */
    CAPTIONS("captions", 10.5, 64, 51, 0.5, 3e6, "1010101010101000011"),
    /** EN 300 294: the run-in, the start code, and six elements to each of 14 bits. */
    WSS("wide-screen signalling", 11, 320, 137, 5 / 7.0, 6e6, "11111000111000111000111000111000111100011110000011111"),
    /** IEC 61880, its counterpart with 525 lines. */
    VIDEO_ID("wide-screen signalling", 11.2, 455 / 16.0, 22, 0.7, 2e6, "10"),
    /** IEC 60461. */
    VITC("time code", 11.5, 115, 90, 55 / 70.0, 5e6, "10........".repeat(9)),
    /** IEC 60857, in halves of its 24 cells. It is only read. */
    LASERDISC("LaserDisc codes", 11, 63.8, 48, 1, 3e6, "01");

    /** For people. */
    public final String service;

    /** From 0H to the first element's leading edge. */
    public final double startUs;

    public final double elementsPerLine;
    public final int elements;

    /** As a share of white. */
    public final double level;

    public final double minRateHz;

    /** The elements that never change, from the first, with a dot for one that does. */
    public final String fixed;

    Waveform(
            String service,
            double startUs,
            double elementsPerLine,
            int elements,
            double level,
            double minRateHz,
            String fixed) {
        this.service = service;
        this.startUs = startUs;
        this.elementsPerLine = elementsPerLine;
        this.elements = elements;
        this.level = level;
        this.minRateHz = minRateHz;
        this.fixed = fixed;
    }

    /** One to a byte, with the fixed ones filled in. */
    public byte[] newElements() {
        byte[] all = new byte[elements];
        for (int i = 0; i < fixed.length(); i++) {
            all[i] = (byte) (fixed.charAt(i) == '1' ? 1 : 0);
        }
        return all;
    }

    public void requireRate(Ratio rateHz) {
        if (rateHz.toDouble() < minRateHz) {
            throw new BadInputException(Rates.inWords(rateHz.toDouble()) + " cannot carry " + service + ", which needs "
                    + Rates.inWords(minRateHz));
        }
    }
}
