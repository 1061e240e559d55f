package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.FormatSurvey;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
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

    private final Path path;
    private final Options options;
    private final Reel reel;
    private final VideoSearch search;
    private final List<String> remarks = new ArrayList<>();
    private final @Nullable Ratio rateHz;
    private boolean loops;
    private boolean rateInferred;

    private SignalFile(Path path, Options options, Recording opened) throws IOException {
        this.path = path;
        this.options = options;
        remarks.addAll(opened.remarks());
        reel = new Reel(path, options, opened);
        Scale scale = reel.scales.get(0);
        if (!scale.equals(Scale.STANDARD)) {
            remarks.add(String.format(
                    Locale.ROOT,
                    "%s does not suit the range of 1 V either way; .f32 targets keep its volts, and others get (volts - %.4g) x %s",
                    name(),
                    scale.voltsAtZero(),
                    (float) (Scale.STANDARD.voltsPerCode() / scale.voltsPerCode())));
        }
        Ratio statedHz =
                options.rateHz == null || (options.headerFirst && statesItsRate()) ? opened.rateHz() : options.rateHz;
        Standard stated = options.standard != null ? options.standard : opened.standard();
        search = VideoSearch.of(reel, new FormatSurvey.Hints(stated, options.standard != null, statedHz));
        if (search.channels() < opened.channels()) {
            remarks.add(
                    name() + " has a burst of its own, so it is taken as composite and the second channel is left out");
        }
        DetectedFormat found = search.reception();
        rateHz = found == null || (statedHz != null && found.agreesWith(statedHz))
                ? statedHz
                : inferRate(found, statedHz);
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
        Inputs.requireLoopable(path);
        loops = true;
    }

    public boolean loops() {
        return loops;
    }

    /** What was found, if video was. */
    public Optional<DetectedFormat> reception() {
        return Optional.ofNullable(search.reception());
    }

    /** The message for a recording in which no video was found. */
    public String noVideo() {
        return "found no video in " + name() + ": " + search.failure(rateHz);
    }

    public boolean isTimeBaseCorrected() {
        return Recordings.isCorrected(path);
    }

    /** Whether its format has a scale of volts. */
    public boolean isCalibrated() {
        return !Recordings.isCorrected(path) && !Recordings.isFlac(path);
    }

    public boolean isRateInferred() {
        return rateInferred;
    }

    /**
     * The format that its samples are taken for, if there is cause to doubt it. Samples of another size still show
     * lines, at half or twice the rate, so a wrong format can pass for an unknown rate.
     */
    public Optional<SampleFormat> doubtfulFormat() {
        return Optional.ofNullable(reel.recording().assumedFormat())
                .filter(format -> search.samples() > 0 && (rateInferred || search.reception() == null));
    }

    /** The samples that the lowest and the highest value of the file's own format become. */
    public int[] rails() {
        return reel.recording().readers().get(0).rails();
    }

    public boolean statesItsRate() {
        return reel.recording().rateHz() != null;
    }

    /** Whether it has samples and a rate, and so can be read, video or not. */
    public boolean isReadable() {
        return rateHz != null && search.samples() > 0;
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
        return loops || reel.recording().frames() < 0
                ? OptionalLong.empty()
                : OptionalLong.of(reel.recording().frames());
    }

    /** What has come to light since {@link #remarks}. */
    public List<String> laterRemarks() {
        List<String> later = new ArrayList<>(reel.recording().remarks());
        later.removeAll(remarks);
        long clipped = reel.recording().readers().stream()
                .mapToLong(SampleReader::clipped)
                .sum();
        if (clipped > 0) {
            later.add(clipped + " samples of " + name() + " lay far outside the range of the rest, and were clipped");
        }
        return later;
    }

    public String name() {
        return Inputs.nameOf(path);
    }

    @Override
    public SignalInfo info() {
        Standard stated =
                options.standard != null ? options.standard : reel.recording().standard();
        return new SignalInfo(
                reception().map(DetectedFormat::standard).orElse(Objects.requireNonNullElse(stated, Standard.PAL)),
                Objects.requireNonNull(rateHz),
                search.channels() == 2 ? List.of(Channel.LUMA, Channel.CHROMA) : List.of(Channel.COMPOSITE),
                reel.scales.subList(0, search.channels()));
    }

    @Override
    public int read(short[][] into, int count) {
        try {
            int done = reel.read(into, 0, count);
            for (int got = 1; loops && done < count && got > 0; done += got) {
                reel.rewind();
                got = reel.read(into, done, count - done);
            }
            return done;
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("cannot read " + name() + ": " + FileErrors.cause(e), e));
        }
    }

    @Override
    public void close() throws IOException {
        reel.close();
    }

    private Ratio inferRate(DetectedFormat found, @Nullable Ratio statedHz) {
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
        return inferred.compareTo(Rates.MAX_HZ) > 0 ? Rates.MAX_HZ : inferred;
    }
}
