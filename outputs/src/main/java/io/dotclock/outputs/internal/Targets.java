package io.dotclock.outputs.internal;

import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.signal.SampleEncoder;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.formats.internal.signal.SigmfMeta;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.SignalInfo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens the sinks of one run, choosing each one's format by its name. */
public final class Targets {
    private static final Map<String, SampleFormat> FORMAT_BY_SUFFIX = Map.of(
            ".s16",
            SampleFormat.S16,
            ".u8",
            SampleFormat.U8,
            ".f32",
            SampleFormat.F32,
            ".wav",
            SampleFormat.S16,
            SigmfMeta.DATA_SUFFIX,
            SampleFormat.S16,
            SigmfMeta.META_SUFFIX,
            SampleFormat.S16);
    /** Kept for devices, so that no script comes to rely on them as file names. */
    private static final Set<String> DEVICE_NAMES = Set.of("fl2k", "audio", "view");

    private final SignalInfo info;
    private final Destinations destinations;
    private final SampleFormat defaultFormat;
    private final List<Sink> sinks = new ArrayList<>();
    private final Set<SampleFormat> formats = EnumSet.noneOf(SampleFormat.class);
    private @Nullable OutputFile growing;

    /** {@code defaultFormat} is for names that do not tell their own. */
    public Targets(SignalInfo info, Destinations destinations, SampleFormat defaultFormat) {
        this.info = info;
        this.destinations = destinations;
        this.defaultFormat = defaultFormat;
    }

    /** Adds a target for the picture's channels. */
    public void add(Path path) {
        addSamples(path, info.channels().subList(0, info.videoChannels()));
    }

    /** Adds a signal file for some channels. Two share a container or a pipe, and otherwise make a pair of files. */
    public void addSamples(Path path, List<Channel> channels) {
        if (DEVICE_NAMES.contains(path.toString().replaceFirst(":.*", ""))) {
            throw new BadInputException(
                    "this version has no '" + path + "' output; write a file such as out.wav, or pipe from -o -");
        }
        String suffix = FileNames.suffix(path);
        SampleFormat format = FORMAT_BY_SUFFIX.getOrDefault(suffix, defaultFormat);
        formats.add(format);
        switch (suffix) {
            case ".wav" -> sinks.add(new WavSink(raw(open(path), channels, format), info, channels.size()));
            case SigmfMeta.DATA_SUFFIX, SigmfMeta.META_SUFFIX ->
                sinks.add(new SigmfSink(
                        raw(open(FileNames.withEnding(path, SigmfMeta.DATA_SUFFIX)), channels, format),
                        destinations.open(FileNames.withEnding(path, SigmfMeta.META_SUFFIX)),
                        SigmfMeta.of(info, channels)));
            default -> {
                OutputFile file = open(path);
                boolean pair = channels.size() == 2 && file.canRewrite();
                sinks.add(raw(file, pair ? channels.subList(0, 1) : channels, format));
                if (pair) {
                    sinks.add(raw(open(FileNames.chromaOf(path)), channels.subList(1, 2), format));
                }
            }
        }
    }

    public List<Sink> sinks() {
        return sinks;
    }

    /** The sample formats in use. */
    public Set<SampleFormat> formats() {
        return formats;
    }

    /** A file that would fill the disk if the signal had no end. */
    public Optional<OutputFile> growingFile() {
        return Optional.ofNullable(growing);
    }

    private OutputFile open(Path path) {
        OutputFile file = destinations.open(path);
        if (growing == null && file.isRegular()) {
            growing = file;
        }
        return file;
    }

    private RawSink raw(OutputFile file, List<Channel> channels, SampleFormat format) {
        return new RawSink(file, new SampleEncoder(info, channels, format, Sink.BLOCK));
    }
}
