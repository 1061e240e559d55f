package io.dotclock.signal.internal;

import io.dotclock.signal.SignalInfo;

/** Samples that wait their turn, in a ring of a fixed size. */
public final class SampleQueue {
    private final short[][] ring;
    private int head;
    private int size;

    public SampleQueue(SignalInfo info, int capacity) {
        this(info.channels().size(), capacity);
    }

    public SampleQueue(int channels, int capacity) {
        ring = new short[channels][capacity];
    }

    public int size() {
        return size;
    }

    /** There must be room. */
    public void add(short[][] channels, int count) {
        int tail = (head + size) % ring[0].length;
        int first = Math.min(count, ring[0].length - tail);
        for (int channel = 0; channel < ring.length; channel++) {
            System.arraycopy(channels[channel], 0, ring[channel], tail, first);
            System.arraycopy(channels[channel], first, ring[channel], 0, count - first);
        }
        size += count;
    }

    /** Returns how many there were, up to {@code wanted}. */
    public int take(short[][] channels, int wanted) {
        int count = Math.min(size, wanted);
        int first = Math.min(count, ring[0].length - head);
        for (int channel = 0; channel < ring.length; channel++) {
            System.arraycopy(ring[channel], head, channels[channel], 0, first);
            System.arraycopy(ring[channel], 0, channels[channel], first, count - first);
        }
        head = (head + count) % ring[0].length;
        size -= count;
        return count;
    }
}
