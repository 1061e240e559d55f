package io.dotclock.formats.internal.sigmf;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.NavigableMap;

/** The samples of a SigMF dataset, without the header that a non-conforming one may have before each capture. */
final class SigmfDataset extends FilterInputStream {
    private final NavigableMap<Long, Long> headers;
    private long position;

    /** {@code headers} has each one's length, by the bytes of samples that come before it. The stream uses it up. */
    SigmfDataset(InputStream in, NavigableMap<Long, Long> headers) {
        super(in);
        this.headers = headers;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, (int) Math.min(length, reachSamples()));
        position += Math.max(0, count);
        return count;
    }

    @Override
    public long skip(long length) throws IOException {
        long count = in.skip(Math.min(length, reachSamples()));
        position += count;
        return count;
    }

    /** Passes a header that starts here, and returns the bytes before the next. */
    private long reachSamples() throws IOException {
        Long headerBytes = headers.remove(position);
        if (headerBytes != null) {
            in.skipNBytes(headerBytes);
        }
        Map.Entry<Long, Long> next = headers.firstEntry();
        return next == null ? Long.MAX_VALUE : next.getKey() - position;
    }
}
