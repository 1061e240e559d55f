package io.dotclock.formats.internal.nut;

/** The constants of the NUT container, version 3. */
final class Nut {
    static final String SIGNATURE = "nut/multimedia container\0";

    /** Start codes all begin with this byte, which no frame does. */
    static final int START = 'N';

    static final long MAIN_HEADER = 0x4E4D_7A56_1F5F_04ADL;
    static final long STREAM_HEADER = 0x4E53_1140_5BF2_F9DBL;
    static final long SYNC_POINT = 0x4E4B_E4AD_EECA_4569L;

    static final int VIDEO_CLASS = 0;
    static final int AUDIO_CLASS = 1;

    // The flags of a frame.
    static final int KEY = 1;
    static final int CODED_PTS = 8;
    static final int STREAM_ID = 16;
    static final int SIZE_MSB = 32;
    static final int CHECKSUM = 64;
    static final int RESERVED = 128;
    static final int HEADER_INDEX = 1024;
    static final int MATCH_TIME = 2048;
    static final int CODED = 4096;

    /** A longer packet has a checksum on its header, and a longer frame no elided start. */
    static final int SHORT_BYTES = 4096;

    private Nut() {}
}
