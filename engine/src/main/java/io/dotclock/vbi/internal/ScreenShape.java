package io.dotclock.vbi.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A picture's shape as it is signalled, by WSS with 625 lines and by IEC 61880 with 525. */
public enum ScreenShape {
    FULL_4_3("4:3", 8, 0),
    ANAMORPHIC_16_9("16:9, anamorphic", 7, 1),
    LETTERBOX_16_9("16:9, in a letterbox", 11, 2),
    LETTERBOX_16_9_TOP("16:9, in a letterbox at the top", 4, -1),
    LETTERBOX_WIDER("wider than 16:9, in a letterbox", 13, -1),
    LETTERBOX_14_9("14:9, in a letterbox", 1, -1),
    LETTERBOX_14_9_TOP("14:9, in a letterbox at the top", 2, -1),
    FULL_14_9("14:9, at full height", 14, -1);

    public static final int TELETEXT_SUBTITLES = 1 << 8;
    public static final int OPEN_SUBTITLES = 1 << 9;

    private static final int WSS_BITS = 14;
    private static final int ELEMENTS_PER_BIT = 6;
    private static final int CRC_BITS = 6;

    /** For people. */
    public final String label;

    private final int wssCode;
    private final int videoIdCode;

    ScreenShape(String label, int wssCode, int videoIdCode) {
        this.label = label;
        this.wssCode = wssCode;
        this.videoIdCode = videoIdCode;
    }

    /** The elements of {@link Waveform#WSS}, with further bits such as {@link #OPEN_SUBTITLES}. */
    public byte[] wss(int flags) {
        byte[] elements = Waveform.WSS.newElements();
        for (int i = 0; i < WSS_BITS * ELEMENTS_PER_BIT; i++) {
            elements[Waveform.WSS.fixed.length() + i] =
                    (byte) (((wssCode | flags) >> (i / ELEMENTS_PER_BIT) ^ (i / 3)) & 1);
        }
        return elements;
    }

    /** The elements of {@link Waveform#VIDEO_ID}, with copying free. */
    public byte[] videoId() {
        byte[] elements = Waveform.VIDEO_ID.newElements();
        elements[2] = (byte) (videoIdCode & 1);
        elements[3] = (byte) (videoIdCode >> 1);
        int crc = crc(elements, elements.length - CRC_BITS);
        for (int bit = 0; bit < CRC_BITS; bit++) {
            elements[elements.length - 1 - bit] = (byte) (crc >> bit & 1);
        }
        return elements;
    }

    /** Empty unless each bit has two unlike halves and the parity is right. */
    public static Optional<ScreenShape> ofWss(byte[] elements) {
        int first = Waveform.WSS.fixed.length() + 1;
        boolean whole = IntStream.range(0, WSS_BITS)
                .map(bit -> first + ELEMENTS_PER_BIT * bit)
                .allMatch(at -> elements[at] != elements[at + 3]);
        int code = IntStream.range(0, 4)
                .map(bit -> elements[first + ELEMENTS_PER_BIT * bit] << bit)
                .sum();
        return Arrays.stream(values())
                .filter(shape -> whole && shape.wssCode == code)
                .findAny();
    }

    public static Optional<ScreenShape> ofVideoId(byte[] elements) {
        return Arrays.stream(values())
                .filter(shape ->
                        crc(elements, elements.length) == 0 && shape.videoIdCode == elements[2] + 2 * elements[3])
                .findAny();
    }

    /** x⁶ + x + 1, from all ones, after the two reference bits. */
    private static int crc(byte[] elements, int end) {
        int crc = 0x3F;
        for (int i = 2; i < end; i++) {
            crc = (crc << 1 & 0x3F) ^ 3 * (crc >> 5 ^ elements[i]);
        }
        return crc;
    }
}
