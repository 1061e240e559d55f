package io.dotclock.formats.internal.samples;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose start can be looked at, and is then given again. */
final class Rereading extends InputStream {
    private final InputStream in;
    private byte[] kept = new byte[0];
    private int position;

    Rereading(InputStream in) {
        this.in = in;
    }

    /** Up to so many bytes from the start, which must not have been read yet. The array is not the caller's to change. */
    byte[] peek(int count) throws IOException {
        int had = kept.length;
        if (count > had) {
            kept = Arrays.copyOf(kept, count);
            int length = had + in.readNBytes(kept, had, count - had);
            kept = length == count ? kept : Arrays.copyOf(kept, length);
        }
        return kept;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (kept.length == 0) {
            return in.read(into, offset, length);
        }
        int count = Math.min(length, kept.length - position);
        System.arraycopy(kept, position, into, offset, count);
        position += count;
        if (position == kept.length) {
            kept = new byte[0];
        }
        return count;
    }

    @Override
    public long skip(long count) throws IOException {
        return kept.length == 0 ? in.skip(count) : super.skip(count);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
