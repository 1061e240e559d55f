package io.dotclock.transmission.internal.rf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are from EN 300 163. */
class NicamFrameTest {
    private final NicamFrame frame = new NicamFrame();

    /** A frame of silence sets two control bits and, for a scale factor of 001, eighteen parity bits. The rest shows the scrambler. */
    @Test
    void silenceShowsTheAlignmentWordAndTheScrambler() {
        frame.encode(0, new int[64]);
        String hex = IntStream.range(0, 91)
                .mapToObj(at -> "%02x"
                        .formatted(
                                IntStream.range(8 * at, 8 * at + 8).reduce(0, (sum, bit) -> 2 * sum + frame.bits[bit])))
                .collect(Collectors.joining());
        assertThat(hex).startsWith("4e" + Integer.toHexString(0x07 ^ 0x88) + "be2e64129d");
    }

    @ParameterizedTest
    @CsvSource({
        "127, 127",
        "511, 511",
        "513, 512",
        "1027, 1024",
        "2055, 2048",
        "8191, 8176",
        "-512, -512",
        "-513, -514",
        "-8192, -8192"
    })
    void aBlockKeepsTheTopTenBitsOfItsLargestSample(int sample, int kept) {
        int[] samples = new int[64];
        samples[10] = sample;
        samples[11] = 3;
        frame.encode(9, samples);
        short[][] sides = new short[2][32];
        assertThat(frame.decode(sides)).isZero();
        assertThat(List.of((int) sides[0][5], (int) sides[1][5])).containsExactly(4 * kept, 4 * 3);
    }

    @Test
    void aWrongTopBitIsCountedAndHidden() {
        int[] samples = new int[64];
        Arrays.fill(samples, 100);
        frame.encode(0, samples);
        // Bit 9 of word 4 is sound bit 53.
        frame.bits[24 + 16 * (53 % 44) + 1] ^= 1;
        short[][] sides = new short[2][32];
        assertThat(frame.decode(sides)).isOne();
        assertThat(sides[0]).containsOnly((short) 400);
    }
}
