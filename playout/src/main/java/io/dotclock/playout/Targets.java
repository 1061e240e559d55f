package io.dotclock.playout;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Destinations;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.movie.VideoEncoding;
import io.dotclock.formats.internal.movie.VideoFile;
import io.dotclock.formats.internal.signal.SignalOutput;
import io.dotclock.formats.internal.sound.SoundFileSink;
import io.dotclock.outputs.internal.data.DataFile;
import io.dotclock.outputs.internal.data.DataSinks;
import io.dotclock.outputs.internal.picture.LineOscillator;
import io.dotclock.outputs.internal.picture.StillChoice;
import io.dotclock.outputs.internal.picture.StillFile;
import io.dotclock.outputs.internal.picture.StillSink;
import io.dotclock.outputs.internal.picture.TubeStillSink;
import io.dotclock.outputs.internal.picture.TubeVideoSink;
import io.dotclock.outputs.internal.picture.VideoSink;
import io.dotclock.outputs.internal.tube.OffscreenCrt;
import io.dotclock.outputs.internal.tube.TubeView;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Rates;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files of one run, opened. */
final class Targets implements Closeable {
    final List<Sink> sinks = new ArrayList<>();
    final List<Sink> iqSinks = new ArrayList<>();
    final List<LineSink> lineSinks = new ArrayList<>();
    final List<Output> outputs = new ArrayList<>();

    private final SignalInfo info;
    private final Destinations destinations;
    private final RunConfig config;
    private final StillChoice still;
    private final SoundRouting sound;
    private final List<OffscreenCrt> tubes = new ArrayList<>();

    Targets(SignalInfo info, RunConfig config, List<Path> inputs, StillChoice still, SoundRouting sound) {
        this.sound = sound;
        this.info = info;
        this.config = config;
        this.still = still;
        destinations = new Destinations(inputs);
    }

    void add(Target.File target) throws IOException {
        if (target.decoded) {
            addDecoded(target.path, target.crt == null ? null : target.crt.view(SeparationChoice.forTube(config)));
            return;
        }
        if (config.rf != null && target.takesIq()) {
            SignalOutput file = SignalOutput.openIq(
                    target.path,
                    info,
                    config.rf,
                    target.format != null && target.format.isIq() ? target.format : SampleFormat.CS16,
                    destinations);
            iqSinks.addAll(file.sinks());
            outputs.add(
                    new Output(file.bare() ? Output.Kind.BARE_SAMPLES : Output.Kind.SIGNAL_FILE, file.tally(), true));
            return;
        }
        // A format for I/Q may have been meant for the input.
        SampleFormat format = target.format == null || target.format.isIq() ? SampleFormat.S16 : target.format;
        List<Channel> channels =
                target.pin != null ? List.of(target.pin) : info.channels().subList(0, info.videoChannels());
        SignalOutput file = SignalOutput.open(target.path, info, channels, format, destinations, config.notices);
        sinks.addAll(file.sinks());
        lineSinks.addAll(file.lineSinks());
        outputs.add(new Output(file.bare() ? Output.Kind.BARE_SAMPLES : Output.Kind.SIGNAL_FILE, file.tally()));
    }

    void add(Target.Data target) {
        DataFile file = new DataFile(destinations.open(target.path), info.rateHz());
        lineSinks.add(DataSinks.of(target.path, target.page, file));
        outputs.add(new Output(Output.Kind.DATA, file::tally));
    }

    void add(Target.SoundFile target) {
        SoundFileSink file = new SoundFileSink(destinations.open(target.path), sound.track, info.rateHz());
        sinks.add(file);
        outputs.add(new Output(Output.Kind.SOUND_FILE, file::tally));
    }

    @Override
    public void close() throws IOException {
        tubes.forEach(OffscreenCrt::close);
        destinations.close();
    }

    private void addDecoded(Path path, @Nullable TubeView view) throws IOException {
        String suffix = FileNames.suffix(path);
        if (FileKind.of(path) == FileKind.STILL && !suffix.equals(".png")) {
            throw new BadInputException("a still picture is written as PNG; name it .png and not " + suffix);
        }
        Rates.requirePicture(info.rateHz(), path);
        if (suffix.equals(".png")) {
            StillFile file = new StillFile(destinations.open(path), still);
            addScreen(
                    view == null
                            ? SeparationChoice.decoder(
                                    config, path.toString(), separation -> new StillSink(file, separation))
                            : new TubeStillSink(file, tube(view)));
            outputs.add(new Output(Output.Kind.STILL, file::tally));
            return;
        }
        boolean y4m = suffix.equals(".y4m") || suffix.isEmpty();
        if (!y4m) {
            VideoEncoding.checkFfmpeg(path);
            if (view != null && (view.width() % 2 == 1 || view.height() % 2 == 1)) {
                throw new BadInputException("a " + suffix + " video needs an even width and height; change "
                        + Setting.PICTURE_SIZE.mention());
            }
        }
        VideoFile file = new VideoFile(destinations.open(path), y4m ? null : path);
        addScreen(
                view == null
                        ? SeparationChoice.decoder(
                                config, file.name(), separation -> new VideoSink(file, separation, config.notices))
                        : new TubeVideoSink(file, tube(view)));
        boolean withSound = sound.isAudible() && VideoEncoding.holdsSound(path);
        if (withSound) {
            file.carry(sound.track, info.rateHz());
        }
        outputs.add(new Output(Output.Kind.VIDEO, file::tally, withSound));
    }

    /** A tape is meant to be seen as a television would show it. */
    LineSink scanned(LineSink screen) {
        return config.tape == null ? screen : new LineOscillator(screen);
    }

    private void addScreen(LineSink screen) {
        lineSinks.add(scanned(screen));
    }

    private OffscreenCrt tube(TubeView view) throws IOException {
        OffscreenCrt tube = new OffscreenCrt(view);
        tubes.add(tube);
        return tube;
    }
}
