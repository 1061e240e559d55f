package io.dotclock.formats.internal.tbc;

import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.StandardParameters;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One file's fields as an unbroken signal, without the spare row after each frame. Dropouts are hidden. A field that is missing is black,
 * with the sync of a real one so that time runs on.
 */
final class FieldStream extends InputStream {
    private static final int SEARCHED_DISTANCES = 4;

    private final FileChannel file;
    private final TbcSystem system;
    private final FieldOrder order;
    private final int spareSamples;
    private final short restCode;
    private final ByteBuffer bytes;
    private final short[] samples;

    /** By kind of field, second and first; each is made when first needed. */
    private final short[] @Nullable [] blacks = new short[2][];

    private long place;

    /** {@code restCode} is that of blanking, or of no chroma. */
    FieldStream(Path path, TbcSystem system, FieldOrder order, int spareSamples, int restCode) throws IOException {
        this.system = system;
        this.order = order;
        this.spareSamples = spareSamples;
        this.restCode = (short) restCode;
        samples = new short[system.width * system.height()];
        bytes = ByteBuffer.allocate(Short.BYTES * samples.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .limit(0);
        file = FileChannel.open(path);
    }

    @Override
    public int read() throws IOException {
        return fill() ? bytes.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private boolean fill() throws IOException {
        if (!bytes.hasRemaining() && place < order.count()) {
            long field = order.fieldAt(place);
            int length = field < 0 ? samples.length : load(field);
            if (field >= 0) {
                conceal(order.faultsAt(place).dropouts());
            }
            short[] given = field < 0 ? black(order.isFirst(place)) : samples;
            bytes.clear().asShortBuffer().put(given);
            bytes.limit(Short.BYTES * Math.min(length, samples.length - (order.isFirst(place++) ? 0 : spareSamples)));
        }
        return bytes.hasRemaining();
    }

    /** Returns how many samples the file has of it. */
    private int load(long field) throws IOException {
        bytes.clear();
        for (int got = 0; got >= 0 && bytes.hasRemaining(); ) {
            got = file.read(bytes, field * bytes.capacity() + bytes.position());
        }
        int length = bytes.position() / Short.BYTES;
        bytes.clear().asShortBuffer().get(samples);
        return length;
    }

    private short[] black(boolean first) throws IOException {
        short[] made = blacks[first ? 1 : 0];
        if (made == null) {
            OptionalLong model = LongStream.range(0, order.count())
                    .filter(each -> order.isFirst(each) == first)
                    .map(order::fieldAt)
                    .filter(field -> field >= 0)
                    .findFirst();
            Arrays.fill(samples, restCode);
            if (model.isPresent()) {
                load(model.getAsLong());
            }
            for (int row = 0; row < system.height(); row++) {
                LineKind kind = kindOf(row, first);
                if (kind.first() == Pulse.SYNC) {
                    // From the end of the burst to the front porch, wherever in its first samples a row has its 0H.
                    Arrays.fill(
                            samples,
                            row * system.width + system.width * 9 / 64,
                            row * system.width
                                    + system.width / (kind.second() == Pulse.NONE ? 1 : 2)
                                    - system.width / 128,
                            restCode);
                }
            }
            made = samples.clone();
            blacks[first ? 1 : 0] = made;
        }
        return made;
    }

    private LineKind kindOf(int row, boolean first) {
        LineMap frame = StandardParameters.of(system.standard).frames().interlaced();
        return frame.kind(
                Math.floorMod(row + (first ? 0 : system.height()) - (system == TbcSystem.PAL_M ? 3 : 0), frame.lines())
                        + 1);
    }

    /** From the nearest sound rows above and below whose subcarrier is in the same phase. */
    private void conceal(int[] dropouts) {
        int stride = system == TbcSystem.NTSC ? 2 : 4;
        for (int i = 0; i < dropouts.length; i += 3) {
            int row = dropouts[i] - 1;
            int from = dropouts[i + 1];
            int to = Math.min(system.width, dropouts[i + 2]);
            for (int distance = stride;
                    row < system.height() && distance <= SEARCHED_DISTANCES * stride;
                    distance += stride) {
                int[] sources = IntStream.of(row - distance, row + distance)
                        .filter(other -> other >= 0
                                && other < system.height()
                                && kindOf(other, order.isFirst(place)) == kindOf(row, order.isFirst(place))
                                && isSound(dropouts, other, from, to))
                        .toArray();
                for (int x = from; x < to && sources.length > 0; x++) {
                    samples[row * system.width + x] = (short) (((samples[sources[0] * system.width + x] & 0xFFFF)
                                    + (samples[sources[sources.length - 1] * system.width + x] & 0xFFFF))
                            / 2);
                }
                if (sources.length > 0) {
                    break;
                }
            }
        }
    }

    private static boolean isSound(int[] dropouts, int row, int from, int to) {
        for (int i = 0; i < dropouts.length && dropouts[i] <= row + 1; i += 3) {
            if (dropouts[i] == row + 1 && dropouts[i + 1] < to && dropouts[i + 2] > from) {
                return false;
            }
        }
        return true;
    }
}
