package io.dotclock.outputs.internal;

import io.dotclock.formats.internal.FileKind;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.signal.SampleEncoder;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.formats.internal.signal.SigmfMeta;
import io.dotclock.formats.internal.signal.TbcFiles;
import io.dotclock.formats.internal.signal.TbcSystem;
import io.dotclock.outputs.internal.tube.Camera;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.Rates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens the sinks of one run, choosing each one's kind by its name. */
public final class Targets implements AutoCloseable {
    /**
     * How targets are written.
     *
     * @param format for names that do not tell their own
     * @param filming null for pictures that are only decoded
     * @param remarks takes what the user should know about the result
     */
    public record Options(
            SampleFormat format,
            Separation separation,
            StillChoice still,
            @Nullable Filming filming,
            Consumer<String> remarks) {
        public static Options plain() {
            return new Options(SampleFormat.S16, Separation.AUTO, StillChoice.number(0), null, remark -> {});
        }
    }

    private final SignalInfo info;
    private final Destinations destinations;
    private final Options options;
    private final List<Sink> sinks = new ArrayList<>();
    private final List<LineSink> lineSinks = new ArrayList<>();
    private final List<Camera> cameras = new ArrayList<>();
    private final Set<SampleFormat> formats = EnumSet.noneOf(SampleFormat.class);
    private @Nullable OutputFile growing;

    public Targets(SignalInfo info, Destinations destinations, Options options) {
        this.info = info;
        this.destinations = destinations;
        this.options = options;
    }

    /** Whether a target of this name is decoded. */
    public static boolean isPicture(Path path) {
        return FileKind.of(path).isPicture();
    }

    /** Adds a target of any kind for the picture's channels. */
    public void add(Path path) {
        if (isPicture(path)) {
            addPicture(path);
        } else if (TbcFiles.isNamedBy(path)) {
            addTbc(path);
        } else {
            addSamples(path, info.channels().subList(0, info.videoChannels()));
        }
    }

    /** Adds a decoded target. A name with no suffix, such as {@code -}, gets Y4M, and an unknown one goes to ffmpeg. */
    public void addPicture(Path path) {
        String suffix = FileNames.suffix(path);
        if (FileKind.of(path) == FileKind.STILL && !suffix.equals(".png")) {
            throw new BadInputException("a still picture is written as PNG; name it .png and not " + suffix);
        }
        Rates.requirePicture(info.rateHz(), path);
        Filming filming = options.filming;
        if (suffix.equals(".png")) {
            OutputFile file = destinations.open(path);
            lineSinks.add(
                    filming == null
                            ? new StillSink(file, options.separation, options.still)
                            : new TubeStillSink(file, camera(filming), options.still));
            return;
        }
        boolean y4m = suffix.equals(".y4m") || suffix.isEmpty();
        if (!y4m) {
            VideoFile.checkFfmpeg(path);
            if (filming != null && (filming.width() % 2 == 1 || filming.height() % 2 == 1)) {
                throw new BadInputException("a " + suffix + " video needs an even width and height; change --size");
            }
        }
        VideoFile file = new VideoFile(open(path), y4m ? null : path);
        lineSinks.add(
                filming == null
                        ? new VideoSink(file, options.separation, options.remarks)
                        : new TubeVideoSink(file, camera(filming)));
    }

    /** Adds a signal file for some channels. Two share a container or a pipe, and otherwise make a pair of files. */
    public void addSamples(Path path, List<Channel> channels) {
        String suffix = FileNames.suffix(path);
        if (isPicture(path)
                || TbcFiles.isNamedBy(path)
                || Set.of(".flac", ".ldf").contains(suffix)) {
            throw new BadInputException(
                    "cannot write these samples as " + suffix + "; use .wav, .s16, .u8, .f32 or .sigmf-data");
        }
        switch (suffix) {
            case ".wav" -> sinks.add(new WavSink(raw(open(path), channels, SampleFormat.S16), info, channels.size()));
            case SigmfMeta.DATA_SUFFIX, SigmfMeta.META_SUFFIX ->
                sinks.add(new SigmfSink(
                        raw(open(FileNames.withEnding(path, SigmfMeta.DATA_SUFFIX)), channels, SampleFormat.S16),
                        destinations.open(FileNames.withEnding(path, SigmfMeta.META_SUFFIX)),
                        SigmfMeta.of(info, channels)));
            default -> {
                SampleFormat format = SampleFormat.ofName(path).orElse(options.format);
                OutputFile file = open(path);
                boolean pair = channels.size() == 2 && file.canRewrite();
                sinks.add(raw(file, pair ? channels.subList(0, 1) : channels, format));
                if (pair) {
                    sinks.add(raw(open(FileNames.chromaOf(path)), channels.subList(1, 2), format));
                }
            }
        }
    }

    /** {@code signal} is the one that they will get. */
    public List<Sink> sinks(Signal signal) {
        return lineSinks.isEmpty()
                ? sinks
                : Stream.concat(sinks.stream(), Stream.of(Receiver.of(signal, lineSinks)))
                        .toList();
    }

    /** The sample formats in use. */
    public Set<SampleFormat> formats() {
        return formats;
    }

    /** A file that would fill the disk if the signal had no end. */
    public Optional<OutputFile> growingFile() {
        return Optional.ofNullable(growing);
    }

    @Override
    public void close() {
        cameras.forEach(Camera::close);
    }

    private Camera camera(Filming filming) {
        Camera camera = filming.openCamera();
        cameras.add(camera);
        return camera;
    }

    private void addTbc(Path path) {
        TbcSystem system = TbcSystem.of(info.standard())
                .orElseThrow(() -> new BadInputException(
                        "a .tbc file holds PAL, NTSC or PAL-M, not " + info.standard() + "; write .wav or .s16"));
        TbcFiles names = TbcFiles.of(path);
        if (names.alwaysYc() && !info.separateYc()) {
            throw new BadInputException(path + " is half of a Y/C pair; add --yc, or name it .tbc for composite");
        }
        List<OutputFile> files =
                info.separateYc() ? List.of(open(names.video()), open(names.chroma())) : List.of(open(path));
        lineSinks.add(new TbcSink(
                files,
                destinations.open(names.json()),
                destinations.open(names.database()),
                system,
                info,
                options.remarks));
    }

    private OutputFile open(Path path) {
        OutputFile file = destinations.open(path);
        if (growing == null && file.isRegular()) {
            growing = file;
        }
        return file;
    }

    private RawSink raw(OutputFile file, List<Channel> channels, SampleFormat format) {
        formats.add(format);
        return new RawSink(file, new SampleEncoder(info, channels, format, Pump.MAX_BLOCK));
    }
}
