package io.dotclock.formats.internal.scope;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.samples.KnownRates;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Rates;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One channel of an oscilloscope's export, in volts. A rate above what a signal may have is brought down by averaging. */
public final class ScopeCapture {
    private static final int MAX_ROWS = 30_000_000;

    /** Channels are compared over so many rows at the most. */
    private static final int COMPARED_ROWS = 1 << 19;

    private final byte[] volts;
    private final @Nullable Ratio rateHz;

    private ScopeCapture(byte[] volts, @Nullable Ratio rateHz) {
        this.volts = volts;
        this.rateHz = rateHz;
    }

    public static boolean isNamedBy(Path path) {
        return Set.of(".csv", ".tsv", ".txt").contains(FileNames.suffix(path)) && startsAsText(path);
    }

    /** {@code statedHz} counts only for a file without times. */
    public static ScopeCapture read(Path path, @Nullable String channel, @Nullable Ratio statedHz, Notices notices) {
        int chosen = choose(path, channel, statedHz, notices);
        Rows rows = new Rows(path, chosen, MAX_ROWS + 1);
        if (rows.count > MAX_ROWS) {
            throw new BadInputException(path + " has more than " + MAX_ROWS + " rows; export less, or a binary file");
        }
        if (rows.gaps > 0) {
            notices.say(
                    Notice.Kind.DAMAGED,
                    path + " has no value in " + rows.gaps
                            + " rows, as beyond the oscilloscope's range; each gets the one before");
        }
        double hz = 1 / rows.intervalSeconds;
        if (hz < Rates.MIN_HZ.toDouble()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s has %.0f samples a second, and video needs 10 million or more; choose a faster time base or a deeper memory",
                    path,
                    hz));
        }
        int merged = hz > 1.001 * Rates.MAX_HZ.toDouble() ? (int) Math.min(1e6, Math.ceil(hz / 1.001e8)) : 1;
        ByteBuffer volts =
                ByteBuffer.allocate(Float.BYTES * (rows.count / merged)).order(ByteOrder.LITTLE_ENDIAN);
        for (int from = 0; volts.hasRemaining(); from += merged) {
            volts.putFloat((float) rows.mean(from, merged));
        }
        // Times are printed with few digits, and an instrument's rate is a round number.
        return new ScopeCapture(
                volts.array(),
                Double.isNaN(hz)
                        ? null
                        : KnownRates.nearest(
                                Math.min(Rates.MAX_HZ.toDouble(), hz / merged),
                                hz / merged * Math.max(1e-7, 0.5 / rows.count)));
    }

    public StoredSamples open() {
        return new StoredSamples(
                List.of(new SampleReader(
                        new ByteArrayInputStream(volts),
                        List.of(SampleType.of(SampleFormat.F32, Channel.LUMA)),
                        Long.MAX_VALUE)),
                rateHz,
                null,
                volts.length / Float.BYTES,
                List.of());
    }

    private static boolean startsAsText(Path path) {
        try (Reader text = TextFile.decode(Files.newInputStream(path))) {
            char[] start = new char[2000];
            return CharBuffer.wrap(start, 0, Math.max(0, text.read(start)))
                    .chars()
                    .allMatch(code -> code >= '\t');
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        }
    }

    private static int choose(Path path, @Nullable String wanted, @Nullable Ratio statedHz, Notices notices) {
        List<String> names;
        try (TextFile file = TextFile.open(path)) {
            names = new ScopeTable(file)
                    .channels.stream().map(ScopeTable.Column::name).toList();
        }
        String listed = names.stream().limit(8).map(TextFile::quote).collect(Collectors.joining(", "));
        if (wanted != null) {
            return IntStream.concat(
                            IntStream.range(0, names.size())
                                    .filter(i -> names.get(i)
                                                    .replaceFirst(" ?[(\\[].*", "")
                                                    .equalsIgnoreCase(wanted)
                                            || names.get(i).equalsIgnoreCase(wanted)),
                            IntStream.range(0, names.size()).filter(i -> wanted.equals(Integer.toString(i + 1))))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            path + " has no channel " + TextFile.quote(wanted) + ", only " + listed));
        }
        if (names.size() == 1) {
            return 0;
        }
        int best = IntStream.range(0, Math.min(8, names.size()))
                .boxed()
                .map(i -> Map.entry(i, new Rows(path, i, COMPARED_ROWS).likenessToVideo(statedHz)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        notices.say(
                Notice.Kind.ASSUMED,
                path + ": of " + listed + ", " + TextFile.quote(names.get(best)) + " is taken; choose with "
                        + Setting.SCOPE_CHANNEL.mention());
        return best;
    }

    /** The first rows of one channel. */
    private static final class Rows {
        final double intervalSeconds;
        int count;
        int gaps;
        private float[] volts = new float[1024];

        Rows(Path path, int channel, int maxRows) {
            try (TextFile file = TextFile.open(path)) {
                ScopeTable table = new ScopeTable(file);
                double firstSeconds = Double.NaN;
                double lastSeconds = Double.NaN;
                for (List<String> row = table.next(); row != null && count < maxRows; row = table.next()) {
                    double value = table.valueOf(row, table.channels.get(channel));
                    double seconds = table.time == null ? Double.NaN : table.valueOf(row, table.time);
                    if (table.time != null && Double.isNaN(seconds)) {
                        throw file.error("the row has no time");
                    }
                    if (count > 100
                            && (seconds < lastSeconds
                                    || seconds - lastSeconds > 50 * (lastSeconds - firstSeconds) / count)) {
                        throw file.error("its time jumps; export one unbroken capture");
                    }
                    volts = count < volts.length ? volts : Arrays.copyOf(volts, count + count / 2);
                    volts[count] = Double.isNaN(value) ? volts[Math.max(0, count - 1)] : (float) value;
                    gaps += Double.isNaN(value) ? 1 : 0;
                    firstSeconds = count++ == 0 ? seconds : firstSeconds;
                    lastSeconds = seconds;
                }
                intervalSeconds =
                        table.time == null ? table.intervalSeconds : (lastSeconds - firstSeconds) / (count - 1);
                if (intervalSeconds <= 0) {
                    throw new BadInputException(path + " has times that do not go on");
                }
            }
        }

        double mean(int from, int length) {
            return IntStream.range(from, from + length)
                            .mapToDouble(i -> volts[i])
                            .sum()
                    / length;
        }

        /** Video comes again a line later, and unlike a pulse for the trigger has levels between its ends. */
        double likenessToVideo(@Nullable Ratio statedHz) {
            double perUs = 1e-6
                    * (Double.isNaN(intervalSeconds)
                            ? (statedHz == null ? 2e7 : statedHz.toDouble())
                            : 1 / intervalSeconds);
            int width = (int) Math.max(1, Math.min(count, perUs));
            double[] levels = IntStream.range(0, count / width)
                    .mapToDouble(i -> mean(i * width, width))
                    .toArray();
            DoubleSummaryStatistics range = Arrays.stream(levels).summaryStatistics();
            double spread = Arrays.stream(levels)
                    .map(level -> Math.abs(level - range.getAverage()))
                    .average()
                    .orElse(0);
            int lag = (int) Math.max(1, Math.round(63.8 * perUs / width));
            double change = IntStream.range(lag, levels.length)
                    .mapToDouble(i -> Math.abs(levels[i] - levels[i - lag]))
                    .average()
                    .orElse(spread);
            double span = range.getMax() - range.getMin();
            double between = Arrays.stream(levels)
                            .filter(level -> Math.abs(level - range.getMin() - span / 2) < 0.35 * span)
                            .count()
                    / (double) levels.length;
            return change < 0.6 * spread ? 1 + Math.min(0.1, between) + (span > 0.15 && span < 2.6 ? 0.2 : 0) : 0;
        }
    }
}
