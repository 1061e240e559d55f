package io.dotclock.cli;

import io.dotclock.testing.Scope;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A file's sound as ffmpeg decodes it, in stereo at 48 kHz, from the file's time zero. Levels are shares of full scale. */
record Heard(double[] left, double[] right) {
    private static final int RATE_HZ = 48_000;

    static Heard of(Path file) throws IOException {
        Path raw = Files.createTempFile(file.getParent(), "heard", ".raw");
        Tools.run(
                file.getParent(),
                "ffmpeg",
                "-y",
                "-i",
                file.toString(),
                "-af",
                "aresample=48000:first_pts=0:min_hard_comp=0.001",
                "-ac",
                "2",
                "-f",
                "s16le",
                raw.toString());
        ShortBuffer samples = ByteBuffer.wrap(Files.readAllBytes(raw))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        Files.delete(raw);
        return new Heard(side(samples, 0), side(samples, 1));
    }

    double seconds() {
        return (double) left.length / RATE_HZ;
    }

    /** The times at which the left passes a tenth of full scale, after a tenth of a second below that. */
    List<Double> beeps() {
        List<Double> starts = new ArrayList<>();
        for (int i = 0, last = -RATE_HZ; i < left.length; i++) {
            if (Math.abs(left[i]) > 0.1) {
                if (i - last > RATE_HZ / 10) {
                    starts.add((double) i / RATE_HZ);
                }
                last = i;
            }
        }
        return starts;
    }

    double leftTone(double hz, double fromSeconds, double toSeconds) {
        return tone(left, hz, fromSeconds, toSeconds);
    }

    double rightTone(double hz, double fromSeconds, double toSeconds) {
        return tone(right, hz, fromSeconds, toSeconds);
    }

    double peak(double fromSeconds, double toSeconds) {
        return Arrays.stream(left, (int) (fromSeconds * RATE_HZ), (int) (toSeconds * RATE_HZ))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static double tone(double[] side, double hz, double fromSeconds, double toSeconds) {
        return new Scope(side, RATE_HZ)
                        .wave(hz, 1e6 * fromSeconds, 1e6 * toSeconds)
                        .peakToPeakMv()
                / 2;
    }

    private static double[] side(ShortBuffer samples, int side) {
        return IntStream.range(0, samples.limit() / 2)
                .mapToDouble(i -> samples.get(2 * i + side) / 32_768.0)
                .toArray();
    }
}
