package io.dotclock.transmission.internal.rf;

import java.util.List;

/** The 728 bits of a millisecond of NICAM, after EN 300 163, one to a byte in the order in which they are sent. */
public final class NicamFrame {
    public static final int BITS = 728;
    public static final int SYMBOLS = BITS / 2;

    /** Of each channel. */
    public static final int SAMPLES = 32;

    /** By the value of a symbol's two bits, the quarter turns by which it moves the carrier on. */
    static final List<Integer> QUARTER_TURNS = List.of(0, 3, 1, 2);

    private static final int ALIGNMENT_WORD = 0b0100_1110;
    private static final int CONTROL_START = 8;
    private static final int SOUND_START = 24;
    private static final int WORDS = 2 * SAMPLES;
    private static final int WORD_BITS = 11;

    /** The parity bits of so many words also carry the scale factors, nine to each of their six bits. */
    private static final int SIGNALLING_WORDS = 54;

    /** By the bits that a block's largest sample needs, less its sign. */
    private static final int[] SCALE_FACTORS = {1, 1, 1, 1, 1, 1, 1, 1, 2, 4, 3, 5, 6, 7};

    /** By the scale factor. */
    private static final int[] SHIFTS = {0, 0, 0, 1, 0, 2, 3, 4};

    private static final byte[] SCRAMBLER = scrambler();

    public final byte[] bits = new byte[BITS];

    private final int[] words = new int[WORDS];

    /** {@code samples} are left and right in turn, in 14 bits. */
    void encode(long number, int[] samples) {
        int factors = (scaleFactor(samples, 0) << 3) | scaleFactor(samples, 1);
        // C0 marks runs of eight frames. C4 says that the analogue carrier has the same programme.
        int header = (ALIGNMENT_WORD << 16) | (number % 16 < 8 ? 1 << 15 : 0) | (1 << 11);
        for (int i = 0; i < SOUND_START; i++) {
            bits[i] = (byte) (((header >> (SOUND_START - 1 - i)) & 1) ^ SCRAMBLER[i]);
        }
        for (int word = 0; word < WORDS; word++) {
            int value = (samples[word] >> SHIFTS[factorOf(factors, word)]) & 0x3FF;
            value |= (parity(value) ^ signalled(factors, word, true)) << 10;
            for (int bit = 0; bit < WORD_BITS; bit++) {
                bits[place(word, bit)] = (byte) (((value >> bit) & 1) ^ SCRAMBLER[place(word, bit)]);
            }
        }
    }

    public boolean isAligned() {
        return field(0, CONTROL_START) == ALIGNMENT_WORD;
    }

    /** Otherwise it holds two languages, or data. */
    public boolean isStereo() {
        return field(CONTROL_START + 1, 3) == 0;
    }

    /**
     * Fills the start of each side, in 16 bits, and returns the number of words with a parity error. Such a word repeats
     * the sample before it, which for the first is the last that the array held.
     */
    public int decode(short[][] sides) {
        boolean stereo = isStereo();
        int[] votes = new int[6];
        for (int word = 0; word < WORDS; word++) {
            words[word] = 0;
            for (int bit = 0; bit < WORD_BITS; bit++) {
                words[word] |= field(place(word, bit), 1) << bit;
            }
            votes[factorBit(word, stereo)] += word < SIGNALLING_WORDS ? parity(words[word]) : 0;
        }
        int factors = 0;
        for (int bit = 0; bit < votes.length; bit++) {
            factors |= (votes[bit] > 4 ? 1 : 0) << bit;
        }
        int errors = 0;
        for (int word = 0; word < WORDS; word++) {
            boolean good = parity(words[word]) == signalled(factors, word, stereo);
            short[] side = sides[word % 2];
            side[word / 2] = good
                    ? (short) (((words[word] << 22) >> 20) << SHIFTS[factorOf(factors, word)])
                    : side[(word / 2 + SAMPLES - 1) % SAMPLES];
            errors += good ? 0 : 1;
        }
        return errors;
    }

    private int field(int start, int length) {
        int value = 0;
        for (int i = start; i < start + length; i++) {
            value = (value << 1) | (bits[i] ^ SCRAMBLER[i]);
        }
        return value;
    }

    private static int scaleFactor(int[] samples, int side) {
        int magnitudes = 0;
        for (int i = side; i < WORDS; i += 2) {
            magnitudes |= samples[i] ^ (samples[i] >> 31);
        }
        return SCALE_FACTORS[32 - Integer.numberOfLeadingZeros(magnitudes)];
    }

    /** {@code factors} has the left's above the right's. */
    private static int factorOf(int factors, int word) {
        return (factors >> (word % 2 == 0 ? 3 : 0)) & 7;
    }

    private static int signalled(int factors, int word, boolean stereo) {
        return word < SIGNALLING_WORDS ? (factors >> factorBit(word, stereo)) & 1 : 0;
    }

    private static int factorBit(int word, boolean stereo) {
        return stereo ? 5 - 3 * (word % 2) - word % 6 / 2 : 5 - 3 * (word / 27 % 2) - word % 3;
    }

    /** Of the top six bits of the sample, and the parity bit if it is there. */
    private static int parity(int word) {
        return Integer.bitCount(word >> 4) & 1;
    }

    /** Interleaving keeps a word's bits 16 apart. */
    private static int place(int word, int bit) {
        int number = WORD_BITS * word + bit;
        return SOUND_START + 16 * (number % 44) + number / 44;
    }

    /** x⁹ + x⁴ + 1, from all ones. It spares the alignment word. */
    private static byte[] scrambler() {
        byte[] sequence = new byte[BITS];
        for (int i = CONTROL_START, history = 0x1FF; i < BITS; i++) {
            sequence[i] = (byte) (((history >> 4) ^ (history >> 8)) & 1);
            history = (history << 1) | sequence[i];
        }
        return sequence;
    }
}
