package io.dotclock.engine;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Edge;
import io.dotclock.dsp.internal.Fixed;
import java.util.Arrays;

/**
 * Carries dots from their own clock to the sample clock, with band-limited edges. A sample depends only on the few
 * slots around it and on where it falls between them, so its value is looked up whole.
 */
final class DotSampler {
    /** The key of a sample that a dot covers fully. */
    static final int FULL_BITS = 14;

    private static final double RISE_TC = 0.7;
    private static final double REACH_US = 0.28;
    private static final int MAX_WINDOW_SLOTS = 12;
    private static final int OFFSET_BITS = 5;
    private static final int OFFSETS = 1 << OFFSET_BITS;
    /** The slots served by one 64-bit read, which must also hold the last sample's window. */
    private static final int CHUNK_SLOTS = 64 - MAX_WINDOW_SLOTS;

    private final double slotsPerUs;
    private final long slotsPerSampleQ16;
    private final long slotsPerSampleQ32;
    private final long samplesPerSlotQ16;
    private final int windowSlots;
    private final int samplesPerChunk;
    /** By offset between slots, then by the slots in the window. */
    private final short[] keys;

    DotSampler(Ratio dotClockHz, int fineness, Ratio rateHz) {
        slotsPerUs = fineness * dotClockHz.toDouble() / 1e6;
        double slotsPerSample = fineness * dotClockHz.toDouble() / rateHz.toDouble();
        slotsPerSampleQ16 = Fixed.q16(slotsPerSample);
        slotsPerSampleQ32 = Math.round(slotsPerSample * 0x1p32);
        samplesPerSlotQ16 = Fixed.q16(1 / slotsPerSample);
        samplesPerChunk = (int) ((CHUNK_SLOTS - 1) / slotsPerSample);
        windowSlots = (int) Math.min(MAX_WINDOW_SLOTS, Math.round(2 * REACH_US * slotsPerUs) + 1);
        double reachSlots = (windowSlots - 1) / 2.0;
        Edge edge = Edge.bandLimited(RISE_TC * fineness / slotsPerSample, reachSlots / slotsPerSample);
        keys = new short[OFFSETS << windowSlots];
        for (int offset = 0; offset < OFFSETS; offset++) {
            int row = offset << windowSlots;
            for (int slot = 0; slot < windowSlots; slot++) {
                double sinceStart = (offset + 0.5) / OFFSETS + reachSlots - slot;
                // Each edge is rounded by itself, so that neighbouring slots add up to exactly full.
                int share = key(edge.at(sinceStart / slotsPerSample)) - key(edge.at((sinceStart - 1) / slotsPerSample));
                for (int others = 0; others < 1 << slot; others++) {
                    keys[row + (1 << slot) + others] = (short) (keys[row + others] + share);
                }
            }
        }
    }

    double slotsPerUs() {
        return slotsPerUs;
    }

    /** The first sample that dots from this slot on can touch. */
    int firstSample(int originQ16, int firstSlot) {
        return sampleAt(originQ16, 2 * firstSlot - windowSlots);
    }

    /** The sample after the last that dots before this slot can touch. */
    int endSample(int originQ16, int endSlot) {
        return sampleAt(originQ16, 2 * endSlot + windowSlots) + 1;
    }

    /** Fills {@code key[from, to)} for a row whose slot 0 starts at {@code originQ16}. */
    void sample(DotRow dots, int originQ16, short[] key, int from, int to) {
        long windowStartQ32 = from * slotsPerSampleQ32 - originQ16 * slotsPerSampleQ16 - ((windowSlots - 1L) << 31);
        for (int at = from; at < to; at += samplesPerChunk) {
            int end = Math.min(to, at + samplesPerChunk);
            long slots = dots.from((int) (windowStartQ32 >> 32));
            if (slots == 0) {
                Arrays.fill(key, at, end, (short) 0);
            } else {
                sampleChunk(slots, (int) ((windowStartQ32 & 0xFFFF_FFFFL) >> 16), key, at, end);
            }
            windowStartQ32 += samplesPerChunk * slotsPerSampleQ32;
        }
    }

    private void sampleChunk(long slots, int startQ16, short[] key, int from, int to) {
        int mask = (1 << windowSlots) - 1;
        int positionQ16 = startQ16;
        for (int i = from; i < to; i++) {
            int offset = (positionQ16 >> (16 - OFFSET_BITS)) & (OFFSETS - 1);
            key[i] = keys[offset << windowSlots | ((int) (slots >>> (positionQ16 >> 16)) & mask)];
            positionQ16 += (int) slotsPerSampleQ16;
        }
    }

    private int sampleAt(int originQ16, int halfSlots) {
        return (int) ((originQ16 + halfSlots * samplesPerSlotQ16 / 2) >> 16);
    }

    private static int key(double share) {
        return (int) Math.round(share * (1 << FULL_BITS));
    }
}
