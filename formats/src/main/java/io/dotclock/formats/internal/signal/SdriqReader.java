package io.dotclock.formats.internal.signal;

import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.samples.IqClaim;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/** Reads SDRangel's own recordings. */
final class SdriqReader {
    static final String SUFFIX = ".sdriq";

    private static final int HEADER_BYTES = 32;
    private static final int CHECKED_BYTES = 28;

    private SdriqReader() {}

    static StoredSamples open(Path path, InputStream in) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        int bits = header.limit() < HEADER_BYTES ? 0 : header.getInt(20);
        if (bits != 16 && bits != 24) {
            throw new BadInputException(path
                    + " does not start with SDRangel's header; if it holds bare I/Q samples, name it .cs16 or .cf32");
        }
        CRC32 checksum = new CRC32();
        checksum.update(header.array(), 0, CHECKED_BYTES);
        SampleType type = SampleType.of(SampleType.Kind.SIGNED, bits == 16 ? 2 : 4, ByteOrder.LITTLE_ENDIAN);
        long size = Inputs.sizeOf(path);
        return new StoredSamples(
                        List.of(new SampleReader(in, List.of(type, type), Long.MAX_VALUE)),
                        StoredSamples.plausibleRateHz(Integer.toString(header.getInt(0))),
                        null,
                        size < 0 ? -1 : (size - HEADER_BYTES) / 2 / type.bytes(),
                        (int) checksum.getValue() == header.getInt(CHECKED_BYTES)
                                ? List.of()
                                : List.of(path + " has a damaged header, so its rate and frequency may be wrong"))
                .claiming(new IqClaim(IqClaim.Strength.CERTAIN, (double) header.getLong(4)));
    }
}
