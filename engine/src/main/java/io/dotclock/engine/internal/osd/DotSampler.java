package io.dotclock.engine.internal.osd;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Edge;
import io.dotclock.dsp.internal.Fader;
import io.dotclock.dsp.internal.Fixed;

/**
 * Carries dots from their own clock to the sample clock, with band-limited edges. The result is a key: how much of each
 * sample a dot covers. Four samples in a row depend only on the few slots around them and on where they fall between
 * those, so their keys are looked up whole.
 */
final class DotSampler {
    private static final double RISE_TC = 0.7;
    private static final double REACH_US = 0.28;
    private static final int GROUP = 4;
    private static final int MAX_WINDOW_SLOTS = 13;
    private static final int OFFSET_BITS = 5;
    private static final int OFFSETS = 1 << OFFSET_BITS;

    private final double slotsPerUs;
    private final long slotsPerSampleQ16;
    private final long slotsPerGroupQ32;
    private final int slotsPerGroupQ16;
    private final long samplesPerSlotQ16;
    /** The slots that one sample's filter spans. */
    private final int filterSlots;
    /** The slots that a group depends on. */
    private final int windowSlots;
    /** The groups whose windows fit in 64 slots. */
    private final int groupsPerRead;
    /** Four 16-bit keys, by the slots in the window and then by offset between slots. */
    private final long[] keys;

    DotSampler(Ratio dotClockHz, int fineness, Ratio rateHz) {
        slotsPerUs = fineness * dotClockHz.toDouble() / 1e6;
        double slotsPerSample = fineness * dotClockHz.toDouble() / rateHz.toDouble();
        slotsPerSampleQ16 = Fixed.q16(slotsPerSample);
        slotsPerGroupQ32 = Math.round(GROUP * slotsPerSample * 0x1p32);
        slotsPerGroupQ16 = (int) (slotsPerGroupQ32 >> 16);
        samplesPerSlotQ16 = Fixed.q16(1 / slotsPerSample);
        int groupSlots = (int) Math.ceil((GROUP - 1) * slotsPerSample);
        filterSlots = (int) Math.min(MAX_WINDOW_SLOTS - 1 - groupSlots, Math.round(2 * REACH_US * slotsPerUs));
        windowSlots = filterSlots + 1 + groupSlots;
        groupsPerRead = (int) ((Long.SIZE - windowSlots) / (GROUP * slotsPerSample));

        Edge edge = Edge.bandLimited(RISE_TC * fineness / slotsPerSample, filterSlots / 2.0 / slotsPerSample);
        keys = new long[OFFSETS << windowSlots];
        for (int offset = 0; offset < OFFSETS; offset++) {
            for (int sample = 0; sample < GROUP; sample++) {
                double position = (offset + 0.5) / OFFSETS + filterSlots / 2.0 + sample * slotsPerSample;
                short[] byWindow = keysAt(position, edge, slotsPerSample);
                for (int window = 0; window < byWindow.length; window++) {
                    // The filter's slight ringing is cut off: a dot never overshoots its level.
                    long key = Math.max(0, Math.min(Fader.FULL, byWindow[window]));
                    keys[window << OFFSET_BITS | offset] |= key << (Short.SIZE * sample);
                }
            }
        }
    }

    double slotsPerUs() {
        return slotsPerUs;
    }

    /** The first sample that dots from this slot on can touch. */
    int firstSample(int originQ16, int firstSlot) {
        return sampleAt(originQ16, 2 * firstSlot - filterSlots);
    }

    /** The sample after the last that dots before this slot can touch. */
    int endSample(int originQ16, int endSlot) {
        return sampleAt(originQ16, 2 * endSlot + filterSlots) + 1;
    }

    /** Keys {@code count} samples from {@code from}, as {@link Fader} takes them. Slot 0 starts at {@code originQ16}. */
    void sample(DotRow dots, int originQ16, int from, int count, long[] key) {
        long startQ32 = startQ32(originQ16, from);
        int groups = (count + GROUP - 1) / GROUP;
        for (int group = 0; group < groups; group += groupsPerRead, startQ32 += groupsPerRead * slotsPerGroupQ32) {
            long slots = dots.from((int) (startQ32 >> 32));
            int positionQ16 = (int) (startQ32 >> 16) & 0xFFFF;
            int end = Math.min(groups, group + groupsPerRead);
            for (int i = group; i < end; i++, positionQ16 += slotsPerGroupQ16) {
                key[i] = lookUp(slots, positionQ16);
            }
        }
    }

    /** The same for two rows, which share the work of finding each place. */
    void sample(DotRow dots, DotRow others, int originQ16, int from, int count, long[] key, long[] otherKey) {
        long startQ32 = startQ32(originQ16, from);
        int groups = (count + GROUP - 1) / GROUP;
        for (int group = 0; group < groups; group += groupsPerRead, startQ32 += groupsPerRead * slotsPerGroupQ32) {
            long slots = dots.from((int) (startQ32 >> 32));
            long otherSlots = others.from((int) (startQ32 >> 32));
            int positionQ16 = (int) (startQ32 >> 16) & 0xFFFF;
            int end = Math.min(groups, group + groupsPerRead);
            for (int i = group; i < end; i++, positionQ16 += slotsPerGroupQ16) {
                key[i] = lookUp(slots, positionQ16);
                otherKey[i] = lookUp(otherSlots, positionQ16);
            }
        }
    }

    /** The slot at which the window of a group starts. */
    private long startQ32(int originQ16, int firstSample) {
        return firstSample * slotsPerGroupQ32 / GROUP - originQ16 * slotsPerSampleQ16 - ((long) filterSlots << 31);
    }

    private long lookUp(long slots, int positionQ16) {
        int offset = (positionQ16 >> (16 - OFFSET_BITS)) & (OFFSETS - 1);
        int window = (int) (slots >>> (positionQ16 >> 16));
        return keys[(window << OFFSET_BITS | offset) & (keys.length - 1)];
    }

    /** One sample's key for every content of the window; {@code position} is in slots from the window's start. */
    private short[] keysAt(double position, Edge edge, double slotsPerSample) {
        short[] byWindow = new short[1 << windowSlots];
        for (int slot = 0; slot < windowSlots; slot++) {
            // Each edge is rounded by itself, so that neighbouring slots add up to exactly full.
            long share = Math.round(Fader.FULL * edge.at((position - slot) / slotsPerSample))
                    - Math.round(Fader.FULL * edge.at((position - (slot + 1)) / slotsPerSample));
            for (int others = 0; others < 1 << slot; others++) {
                byWindow[1 << slot | others] = (short) (byWindow[others] + share);
            }
        }
        return byWindow;
    }

    private int sampleAt(int originQ16, int halfSlots) {
        return (int) ((originQ16 + halfSlots * samplesPerSlotQ16 / 2) >> 16);
    }
}
