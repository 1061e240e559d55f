package io.dotclock.vbi.internal;

import java.util.Optional;
import java.util.stream.IntStream;

/** What a LaserDisc says of its place, after IEC 60856 and 60857, section 10.1. */
public record LaserDiscCode(Kind kind, String value) {
    public enum Kind {
        PICTURE,
        CHAPTER,
        /** Hours and minutes, as in {@code 0:05}. */
        CLV_TIME,
        /** Seconds and the picture within that, as in {@code 07:12}. */
        CLV_PICTURE,
        AREA
    }

    /** Empty for the elements of {@link Waveform#LASERDISC} that are not biphase, or say something else. */
    public static Optional<LaserDiscCode> of(byte[] elements, int lines) {
        if (IntStream.range(0, 24).anyMatch(cell -> elements[2 * cell] == elements[2 * cell + 1])) {
            return Optional.empty();
        }
        int bits = IntStream.range(0, 24)
                .map(cell -> elements[2 * cell + 1] << (23 - cell))
                .sum();
        String hex = Integer.toHexString(bits);
        return Optional.ofNullable(
                hex.matches("88ffff|80eeee")
                        ? new LaserDiscCode(Kind.AREA, bits == 0x88FFFF ? "lead-in" : "lead-out")
                        : hex.matches("f\\ddd\\d\\d")
                                ? new LaserDiscCode(Kind.CLV_TIME, hex.charAt(1) + ":" + hex.substring(4))
                                : hex.matches("f.\\d{4}")
                                        ? new LaserDiscCode(
                                                Kind.PICTURE,
                                                Integer.toHexString(bits & (lines == 525 ? 0x7FFFF : 0xFFFFF)))
                                        : hex.matches("8.\\dddd")
                                                ? new LaserDiscCode(
                                                        Kind.CHAPTER, Integer.toHexString(bits >> 12 & 0x7F))
                                                : hex.matches("8[a-f]e\\d{3}")
                                                        ? new LaserDiscCode(
                                                                Kind.CLV_PICTURE,
                                                                (hex.charAt(1) - 'a') + hex.substring(3, 4) + ":"
                                                                        + hex.substring(4))
                                                        : null);
    }
}
