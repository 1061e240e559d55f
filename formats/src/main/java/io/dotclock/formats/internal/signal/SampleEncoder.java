package io.dotclock.formats.internal.signal;

import io.dotclock.signal.Channel;
import io.dotclock.signal.SignalInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;

/** Turns some of a signal's channels into interleaved bytes, without allocating. */
public final class SampleEncoder {
    private final SignalInfo info;
    private final SampleFormat format;
    private final int[] indices;
    private final ByteBuffer bytes;
    private final ShortBuffer asShorts;

    public SampleEncoder(SignalInfo info, List<Channel> channels, SampleFormat format, int maxCount) {
        this.info = info;
        this.format = format;
        indices = channels.stream().mapToInt(info.channels()::indexOf).toArray();
        bytes = ByteBuffer.allocateDirect(maxCount * frameBytes()).order(ByteOrder.LITTLE_ENDIAN);
        asShorts = bytes.asShortBuffer();
    }

    /** The bytes for one sample of every channel. */
    public int frameBytes() {
        return indices.length * format.bytes();
    }

    /** The result is valid until the next call. */
    public ByteBuffer encode(short[][] channels, int count) {
        bytes.clear().limit(count * frameBytes());
        if (format == SampleFormat.S16 && indices.length == 1) {
            asShorts.put(0, channels[indices[0]], 0, count);
            return bytes;
        }
        for (int i = 0; i < indices.length; i++) {
            int index = indices[i];
            format.encode(
                    channels[index],
                    count,
                    info.channels().get(index),
                    info.scales().get(index),
                    bytes,
                    i * format.bytes(),
                    frameBytes());
        }
        return bytes;
    }
}
