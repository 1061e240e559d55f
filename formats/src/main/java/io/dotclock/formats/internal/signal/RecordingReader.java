package io.dotclock.formats.internal.signal;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.InTurn;
import io.dotclock.signal.internal.lock.Acquired;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A recording as a signal, which brings the result of its survey with it. */
public class RecordingReader implements Signal, Closeable, Acquired.Source {
    private final Path path;
    private final RecordingOptions options;
    private final RewindableRecording file;
    private final RecordingIdentity identity;
    private final List<String> remarksSaid;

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
        return !Recordings.isCorrected(path) && !Recordings.isFlac(path);
    }

    /** The samples that the lowest and the highest value of the file's own format become. */
    public final int[] rails() {
        return file.recording().readers().get(0).rails();
    }

    @Override
    public final int read(short[][] into, int count) {
        try {
            int done = file.read(into, 0, count);
            for (int got = 1; options.loop && done < count && got > 0; done += got) {
                file.rewind();
                got = file.read(into, done, count - done);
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
        file.close();
    }
}
