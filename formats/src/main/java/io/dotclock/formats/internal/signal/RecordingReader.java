package io.dotclock.formats.internal.signal;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.samples.IqClaim;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.InTurn;
import io.dotclock.signal.internal.lock.Acquired;
import io.dotclock.transmission.internal.tuner.Demodulator;
import io.dotclock.transmission.internal.tuner.SoundFigures;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A recording as a signal, which brings the result of its survey with it. */
public class RecordingReader implements Signal, Closeable, Acquired.Source {
    private final Path path;
    private final RecordingOptions options;
    private final RewindableRecording file;
    private final RecordingIdentity identity;
    private final List<String> remarksSaid;
    private final @Nullable RfSound sound;

    protected RecordingReader(Path path, RecordingOptions options) {
        this.path = path;
        this.options = options;
        List<Closeable> opened = new ArrayList<>();
        try {
            StoredSamples samples = Recordings.open(path, options);
            opened.add(samples);
            file = new RewindableRecording(path, options, samples);
            opened.add(file);
            remarksSaid = List.copyOf(samples.remarks());
            identity = RecordingIdentity.of(path, file, options, remarksSaid);
            sound = demodulator()
                    .filter(rf -> rf.tuning.spec() != null)
                    .map(rf -> new RfSound(identity.info().rateHz()))
                    .orElse(null);
            if (options.loop) {
                Inputs.requireLoopable(path);
            }
        } catch (IOException e) {
            InTurn.after(e, opened, Closeable::close);
            throw FileErrors.cannotRead(
                    e instanceof FileSystemException system && system.getFile() != null ? system.getFile() : path, e);
        } catch (RuntimeException e) {
            InTurn.after(e, opened, Closeable::close);
            throw e;
        }
    }

    @Override
    public final SignalInfo info() {
        return identity.info();
    }

    @Override
    public final Optional<Acquired> acquired() {
        return Optional.ofNullable(identity.acquired());
    }

    public final String name() {
        return Inputs.nameOf(path);
    }

    public final List<Path> files() {
        return Recordings.filesOf(path);
    }

    public final boolean hasVideo() {
        return identity.acquired() != null;
    }

    public final boolean statesItsRate() {
        return file.recording().rateHz() != null;
    }

    public final OptionalLong length() {
        return options.loop || file.recording().frames() < 0
                ? OptionalLong.empty()
                : OptionalLong.of(file.recording().frames());
    }

    /** The samples after which it starts again, if it loops. */
    public final long passLength() {
        return file.recording().frames();
    }

    public final boolean loops() {
        return options.loop;
    }

    public final boolean isRateInferred() {
        return identity.rateInferred();
    }

    public final boolean isTimeBaseCorrected() {
        return Recordings.isCorrected(path);
    }

    /** Whether its format has a scale of volts. */
    public final boolean isCalibrated() {
        return !Recordings.isCorrected(path)
                && !Recordings.isFlac(path)
                && demodulator().isEmpty();
    }

    /** That of this pass, if the file holds RF. */
    public final Optional<Demodulator> demodulator() {
        return Optional.ofNullable(file.recording().demodulator());
    }

    /** What the radio was tuned to, if the file tells. */
    public final Optional<Double> centreHz() {
        return Optional.ofNullable(file.recording().iq()).map(IqClaim::centreHz);
    }

    public final boolean hasSound() {
        return sound != null;
    }

    /** Only RF has any. */
    public final Optional<RfSound> sound() {
        return Optional.ofNullable(sound);
    }

    /** The samples that the lowest and the highest value of the file's own format become. */
    public final int[] rails() {
        return file.recording().readers().get(0).rails();
    }

    @Override
    public final int read(short[][] into, int count) {
        try {
            int done = readPass(into, 0, count);
            for (int got = 1; options.loop && done < count && got > 0; done += got) {
                file.rewind();
                sound().ifPresent(RfSound::startPass);
                got = readPass(into, done, count - done);
            }
            return done;
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("cannot read " + name() + ": " + FileErrors.cause(e), e));
        }
    }

    /** Also tells what has come to light while it was read. */
    @Override
    public final void close() throws IOException {
        file.recording().remarks().stream()
                .filter(remark -> !remarksSaid.contains(remark))
                .forEach(remark -> options.notices.say(Notice.Kind.DAMAGED, remark));
        long clipped = file.recording().readers().stream()
                .mapToLong(SampleReader::clipped)
                .sum();
        if (clipped > 0) {
            options.notices.say(
                    Notice.Kind.CLIPPED,
                    clipped + " samples of " + name() + " lay far outside the range of the rest, and were clipped");
        }
        demodulator()
                .flatMap(Demodulator::soundFigures)
                .map(SoundFigures::nicam)
                .ifPresent(nicam -> RfReader.report(name(), nicam, options.notices));
        file.close();
    }

    private int readPass(short[][] into, int offset, int count) throws IOException {
        int got = file.read(into, offset, count);
        Demodulator rf = file.recording().demodulator();
        if (sound != null && rf != null) {
            sound.follow(rf, got);
        }
        return got;
    }
}
