package io.dotclock.chip;

/**
 * A named run of bits in a register.
 *
 * @param address the register's address; on the LC74730M, the number of the command that writes it
 */
public record Field(String name, int address, int lowestBit, int bits) {
    public int read(int word) {
        return (word >> lowestBit) & max();
    }

    /** The word with this field replaced. */
    public int write(int word, int value) {
        if (value < 0 || value > max()) {
            throw new IllegalArgumentException(name + " takes 0 to " + max() + ", not " + value);
        }
        return (word & ~(max() << lowestBit)) | (value << lowestBit);
    }

    public int max() {
        return (1 << bits) - 1;
    }
}
