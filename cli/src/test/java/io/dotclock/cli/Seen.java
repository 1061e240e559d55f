package io.dotclock.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The brightness in the middle of each field of a PAL signal, from 0 to 100, read straight from its samples. */
record Seen(int[] fields) {
    /** Options for a signal that is quick to make, and that {@link #of} reads from a {@code .s16} file. */
    static final String QUICK = " --rate 1M ";

    static final double FIELD_SECONDS = 0.02;

    private static final int LINE_SAMPLES = 64;
    private static final int FIELD_SAMPLES = 20_000;

    static Seen of(Path file) throws IOException {
        ShortBuffer samples = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        return new Seen(IntStream.range(0, samples.limit() / FIELD_SAMPLES)
                .map(field -> samples.get((field * FIELD_SAMPLES / LINE_SAMPLES + 166) * LINE_SAMPLES + 38))
                .map(code -> (int) Math.round(code / 32_768.0 / 0.007))
                .toArray());
    }

    /** The start of each white field that follows a darker one. */
    List<Double> flashes() {
        return IntStream.range(1, fields.length)
                .filter(field -> fields[field] > 90 && fields[field - 1] <= 90)
                .mapToObj(field -> field * FIELD_SECONDS)
                .toList();
    }

    /** Each run of like fields as its brightness, to the nearest ten, and its length: {@code 20x10 40x25}. */
    String runs() {
        StringJoiner runs = new StringJoiner(" ");
        for (int from = 0, to = 1; from < fields.length; to++) {
            if (to == fields.length || tens(to) != tens(from)) {
                runs.add(tens(from) + "x" + (to - from));
                from = to;
            }
        }
        return runs.toString();
    }

    private long tens(int field) {
        return 10 * Math.round(fields[field] / 10.0);
    }
}
