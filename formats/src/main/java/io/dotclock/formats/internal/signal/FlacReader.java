package io.dotclock.formats.internal.signal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.samples.KnownRates;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.BadInputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads FLAC through ffmpeg. The format has no room for a video rate, so capture tools store it divided by 1,000. */
final class FlacReader {
    /** In an Ogg file the FLAC header follows that of the first page. */
    private static final int HEAD_BYTES = 128;

    private static final int RATE_OFFSET = 18;

    private FlacReader() {}

    /** {@code rateHz} is the signal's, and null if what is stored cannot be one. */
    record Header(boolean inOgg, int channels, @Nullable Ratio rateHz) {
        static Header of(Path path) throws IOException {
            byte[] head;
            try (InputStream in = Files.newInputStream(path)) {
                head = in.readNBytes(HEAD_BYTES);
            }
            int start = new String(head, ISO_8859_1).indexOf("fLaC");
            if (start < 0 || start + RATE_OFFSET + Integer.BYTES > head.length) {
                throw new BadInputException(path + " is not a FLAC file");
            }
            int rateAndChannels = ByteBuffer.wrap(head).getInt(start + RATE_OFFSET);
            double rateHz = 1000.0 * (rateAndChannels >>> 12);
            return new Header(
                    start > 0,
                    (rateAndChannels >> 9 & 7) + 1,
                    StoredSamples.plausibleRateHz(
                            KnownRates.nearest(rateHz, 1000).toString()));
        }
    }

    static StoredSamples open(Path path) throws IOException {
        Header header = Header.of(path);
        Ffmpeg ffmpeg = new Ffmpeg(
                "read " + path,
                List.of("-f", header.inOgg ? "ogg" : "flac", "-i", Ffmpeg.fileArgument(path), "-f", "s16le", "-"));
        List<String> remarks = new ArrayList<>();
        InputStream samples = new FilterInputStream(ffmpeg.output()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = in.read(into, offset, length);
                Optional<String> failure = count < 0 ? ffmpeg.failure() : Optional.empty();
                if (failure.isPresent()) {
                    throw new BadInputException("ffmpeg cannot read " + path + ": " + failure.get());
                }
                if (count < 0 && remarks.isEmpty()) {
                    ffmpeg.complaint()
                            .ifPresent(text -> remarks.add(
                                    path + " is damaged or cut off, so samples are missing; ffmpeg says: " + text));
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                ffmpeg.close();
            }
        };
        return new StoredSamples(
                List.of(new SampleReader(
                        samples, Collections.nCopies(header.channels, SampleType.S16), Long.MAX_VALUE)),
                header.rateHz,
                null,
                -1,
                remarks);
    }
}
