package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.receive.Lookout;
import io.dotclock.signal.internal.receive.Reception;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A recording as a signal. Opening it looks for video and measures the standard and the rate, which go before what the
 * file claims. Reading then starts again from the first sample.
 */
public final class SignalFile implements Signal, Closeable {
    /**
     * What the user says about a recording.
     *
     * @param headerFirst whether {@code rateHz} counts only if the file states none
     * @param format for bare samples whose name does not tell theirs
     * @param interleavedYc whether bare samples are luma and chroma in turns
     */
    public record Options(
            @Nullable Ratio rateHz,
            boolean headerFirst,
            @Nullable Standard standard,
            SampleFormat format,
            boolean interleavedYc) {}

    private static final int BLOCK = 1 << 16;
    /** How far video is looked for: some 10 s in a file, and 2 s in a pipe, whose samples must all be kept meanwhile. */
    private static final long FILE_SEARCH_SAMPLES = 200_000_000;

    private static final long PIPE_SEARCH_SAMPLES = 40_000_000;

    private final Path path;
    private final Options options;
    private final List<String> remarks = new ArrayList<>();
    private final List<Scale> scales;
    private final @Nullable Reception reception;
    private final @Nullable Ratio rateHz;
    /** What was read from a pipe during the search. */
    private final Queue<short[][]> kept = new ArrayDeque<>();

    private Recording recording;
    private int channels;
    private int keptOffset;
    private long searched;
    private boolean loops;
    private boolean rateInferred;

    private SignalFile(Path path, Options options, Recording opened) throws IOException {
        this.path = path;
        this.options = options;
        recording = opened;
        remarks.addAll(recording.remarks());
        boolean rereadable = Files.isRegularFile(path);
        scales = recording.measureScales(rereadable);
        restart(rereadable && recording.readers().get(0).holdsFloats());
        if (!scales.get(0).equals(Scale.STANDARD)) {
            remarks.add(String.format(
                    Locale.ROOT,
                    "%s does not suit the range of 1 V either way; .f32 targets keep its volts, and others get (volts - %.4g) x %s",
                    name(),
                    scales.get(0).voltsAtZero(),
                    (float) (Scale.STANDARD.voltsPerCode() / scales.get(0).voltsPerCode())));
        }
        channels = recording.channels();
        Ratio statedHz = options.rateHz == null || (options.headerFirst && statesItsRate())
                ? recording.rateHz()
                : options.rateHz;
        reception = search(
                new Reception.Hints(
                        options.standard != null ? options.standard : recording.standard(),
                        options.standard != null,
                        statedHz),
                rereadable);
        rateHz = reception == null || (statedHz != null && reception.agreesWith(statedHz))
                ? statedHz
                : inferRate(reception, statedHz);
        restart(rereadable);
    }

    private void restart(boolean reopen) throws IOException {
        if (reopen) {
            recording.close();
            recording = Recordings.open(path, options);
        }
        recording.setScales(scales);
    }

    /** {@code -} is standard input. */
    public static SignalFile open(Path path, Options options) {
        try {
            Recording recording = Recordings.open(path, options);
            try {
                return new SignalFile(path, options, recording);
            } catch (IOException | RuntimeException e) {
                recording.close();
                throw e;
            }
        } catch (IOException e) {
            throw FileErrors.cannotRead(
                    e instanceof FileSystemException system && system.getFile() != null ? system.getFile() : path, e);
        }
    }

    /** Makes it start again whenever it ends. */
    public void loop() {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(name() + " cannot be read twice, so it cannot loop; save it to a file first");
        }
        loops = true;
    }

    public boolean loops() {
        return loops;
    }

    /** What was found, if video was. */
    public Optional<Reception> reception() {
        return Optional.ofNullable(reception);
    }

    /** The message for a recording in which no video was found. */
    public String noVideo() {
        String cause = searched == 0
                ? "it holds no samples"
                : rateHz != null && rateHz.toDouble() < 1e6
                        ? "its rate is below the 1 MS/s that a picture needs"
                        : "no whole field with line and field sync is in "
                                + (searched < PIPE_SEARCH_SAMPLES ? "its " : "its first ") + searched + " samples";
        return "found no video in " + name() + ": " + cause;
    }

    public boolean isRateInferred() {
        return rateInferred;
    }

    /** The samples that the lowest and the highest value of the file's own format become. */
    public int[] rails() {
        return recording.readers().get(0).rails();
    }

    public boolean statesItsRate() {
        return recording.rateHz() != null;
    }

    /** Whether it has samples and a rate, and so can be read, video or not. */
    public boolean isReadable() {
        return rateHz != null && searched > 0;
    }

    /** What the user should know about the file. */
    public List<String> remarks() {
        return remarks;
    }

    public List<Path> files() {
        return Recordings.filesOf(path);
    }

    /** Close to the true number of samples, if the file tells. */
    public OptionalLong length() {
        return loops || recording.frames() < 0 ? OptionalLong.empty() : OptionalLong.of(recording.frames());
    }

    /** What has come to light since {@link #remarks}. */
    public List<String> laterRemarks() {
        List<String> later = new ArrayList<>(recording.remarks());
        later.removeAll(remarks);
        long clipped =
                recording.readers().stream().mapToLong(SampleReader::clipped).sum();
        if (clipped > 0) {
            later.add(clipped + " samples of " + name() + " lay far outside the range of the rest, and were clipped");
        }
        return later;
    }

    public String name() {
        return Recordings.isStandardInput(path) ? "standard input" : path.toString();
    }

    @Override
    public SignalInfo info() {
        Standard standard = reception != null
                ? reception.standard()
                : options.standard != null
                        ? options.standard
                        : Objects.requireNonNullElse(recording.standard(), Standard.PAL);
        return new SignalInfo(
                standard,
                Objects.requireNonNull(rateHz),
                channels == 2 ? List.of(Channel.LUMA, Channel.CHROMA) : List.of(Channel.COMPOSITE),
                scales.subList(0, channels));
    }

    @Override
    public int read(short[][] into, int count) {
        try {
            int done = kept.isEmpty() ? recording.read(into, count) : readKept(into, count);
            return loops ? readRound(into, done, count) : done;
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("cannot read " + name() + ": " + FileErrors.cause(e), e));
        }
    }

    @Override
    public void close() throws IOException {
        recording.close();
    }

    private int readRound(short[][] into, int from, int count) throws IOException {
        int done = from;
        for (int got = 1; done < count && got > 0; done += got) {
            restart(true);
            short[][] block = readBlock(count - done, false);
            got = block[0].length;
            for (int channel = 0; channel < channels; channel++) {
                System.arraycopy(block[channel], 0, into[channel], done, got);
            }
        }
        return done;
    }

    private int readKept(short[][] into, int count) throws IOException {
        int done = 0;
        while (done < count && (!kept.isEmpty() || readBlock(count - done, true)[0].length > 0)) {
            short[][] block = kept.element();
            int length = Math.min(count - done, block[0].length - keptOffset);
            for (int channel = 0; channel < channels; channel++) {
                System.arraycopy(block[channel], keptOffset, into[channel], done, length);
            }
            done += length;
            keptOffset += length;
            if (keptOffset == block[0].length) {
                kept.remove();
                keptOffset = 0;
            }
        }
        return done;
    }

    private short[][] readBlock(int count, boolean keep) throws IOException {
        short[][] block = new short[channels][count];
        int got = recording.read(block, count);
        Arrays.setAll(block, channel -> got == count ? block[channel] : Arrays.copyOf(block[channel], got));
        if (keep && got > 0) {
            kept.add(block);
        }
        return block;
    }

    private @Nullable Reception search(Reception.Hints hints, boolean rereadable) throws IOException {
        Lookout lookout = new Lookout(channels, hints);
        Optional<Reception> found = Optional.empty();
        for (boolean ended = false; found.isEmpty() && !ended; ) {
            short[][] block = readBlock(Math.min(BLOCK, lookout.room()), !rereadable);
            searched += lookout.offer(block, 0, block[0].length);
            ended = block[0].length == 0 || searched >= (rereadable ? FILE_SEARCH_SAMPLES : PIPE_SEARCH_SAMPLES);
            found = ended || lookout.isFull() ? lookout.survey(ended) : found;
        }
        if (found.isPresent() && channels == 2) {
            // A second channel may be a copy of the first, and a chroma file may be left over from another recording.
            Optional<Reception> alone = Reception.survey(new short[][] {lookout.window()[0]}, lookout.length(), hints)
                    .filter(Reception::colour);
            if (alone.isPresent()) {
                remarks.add(name()
                        + " has a burst of its own, so it is taken as composite and the second channel is left out");
                channels = 1;
                return alone.get();
            }
        }
        return found.orElse(null);
    }

    private Ratio inferRate(Reception found, @Nullable Ratio statedHz) {
        rateInferred = true;
        Ratio inferred = KnownRates.nearest(found.impliedRateHz(), 20e-6 * found.impliedRateHz());
        remarks.add(String.format(
                Locale.ROOT,
                "%s: %s; inferred %.0f samples a second from the line period",
                name(),
                statedHz == null
                        ? "no rate is given"
                        : String.format(Locale.ROOT, "a rate of %.0f does not fit its lines", statedHz.toDouble()),
                inferred.toDouble()));
        return inferred.compareTo(SignalInfo.MAX_RATE_HZ) > 0 ? SignalInfo.MAX_RATE_HZ : inferred;
    }
}
