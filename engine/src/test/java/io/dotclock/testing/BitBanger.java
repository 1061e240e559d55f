package io.dotclock.testing;

import java.io.ByteArrayOutputStream;

/** A microcontroller that sends transfers on three wires, least significant bit first, within the datasheets' timing. */
public final class BitBanger {
    /** One sample a microsecond: bit 0 is CS, bit 1 SCLK and bit 2 SIN. */
    private final ByteArrayOutputStream samples = new ByteArrayOutputStream();

    private final int wordBits;

    public BitBanger(int wordBits) {
        this.wordBits = wordBits;
        idle(5);
    }

    public BitBanger idle(int us) {
        return hold(0b011, us);
    }

    public BitBanger transfer(int... words) {
        hold(0b010, 1);
        for (int word : words) {
            for (int bit = 0; bit < wordBits; bit++) {
                int data = (word >> bit & 1) << 2;
                hold(data, 1).hold(data | 0b010, 1);
            }
        }
        return hold(0b010, 2).idle(2);
    }

    public byte[] samples() {
        return samples.toByteArray();
    }

    private BitBanger hold(int levels, int us) {
        for (int i = 0; i < us; i++) {
            samples.write(levels);
        }
        return this;
    }
}
