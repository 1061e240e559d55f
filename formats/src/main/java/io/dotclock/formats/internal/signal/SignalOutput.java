package io.dotclock.formats.internal.signal;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Destinations;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.Tally;
import io.dotclock.formats.internal.samples.IqEncoder;
import io.dotclock.formats.internal.samples.RawWriter;
import io.dotclock.formats.internal.samples.SampleEncoder;
import io.dotclock.formats.internal.sigmf.SigmfMeta;
import io.dotclock.formats.internal.sigmf.SigmfWriter;
import io.dotclock.formats.internal.tbc.TbcFiles;
import io.dotclock.formats.internal.tbc.TbcSystem;
import io.dotclock.formats.internal.tbc.TbcWriter;
import io.dotclock.formats.internal.wav.WavWriter;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Rf;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Notices;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A signal file of any kind, ready to be written: by sinks that take its samples, or by one that takes its lines.
 *
 * @param bare whether nothing in or beside the file tells its rate
 */
public record SignalOutput(List<Sink> sinks, List<LineSink> lineSinks, boolean bare, Supplier<Tally> tally) {
    /**
     * Chooses the kind by the name. Two channels share a container or a pipe, and otherwise make a pair of files.
     *
     * @param unnamed the format for a name that does not tell its own
     */
    public static SignalOutput open(
            Path path,
            SignalInfo info,
            List<Channel> channels,
            SampleFormat unnamed,
            Destinations destinations,
            Notices notices) {
        String suffix = FileNames.suffix(path);
        if (TbcFiles.isNamedBy(path) && channels.contains(info.channels().get(0))) {
            return tbc(TbcFiles.of(path), info, channels, destinations, notices);
        }
        if (FileKind.of(path).isPicture()
                || TbcFiles.isNamedBy(path)
                || Set.of(".flac", ".ldf").contains(suffix)) {
            throw new BadInputException(
                    "cannot write these samples as " + suffix + "; use .wav, .s16, .u8, .f32 or .sigmf-data");
        }
        boolean sigmf = SigmfMeta.isNamedBy(path);
        boolean bare = !sigmf && !suffix.equals(".wav");
        SampleFormat format = bare ? SampleFormat.ofName(path).orElse(unnamed) : SampleFormat.S16;
        OutputFile file = destinations.open(sigmf ? FileNames.withEnding(path, SigmfMeta.DATA_SUFFIX) : path);
        boolean pair = bare && channels.size() == 2 && file.canRewrite();
        RawWriter raw = new RawWriter(file, new SampleEncoder(info, pair ? channels.subList(0, 1) : channels, format));
        List<Sink> sinks;
        if (sigmf) {
            sinks = List.of(new SigmfWriter(
                    raw,
                    destinations.open(FileNames.withEnding(path, SigmfMeta.META_SUFFIX)),
                    SigmfMeta.of(info, channels)));
        } else if (pair) {
            sinks = List.of(
                    raw,
                    new RawWriter(
                            destinations.open(FileNames.chromaOf(path)),
                            new SampleEncoder(info, channels.subList(1, 2), format)));
        } else {
            sinks = List.of(bare ? raw : new WavWriter(raw, info, channels.size()));
        }
        String name = file.name() + (pair ? " and " + FileNames.chromaOf(path) : "");
        return new SignalOutput(
                sinks,
                List.of(),
                bare,
                () -> Tally.ofSamples(name, info.rateHz(), raw.samples(), format, channels, file.isRegular()));
    }

    /** Whether a file of this name can take I/Q samples: it says so, or says nothing. */
    public static boolean holdsIq(Path path) {
        return SigmfMeta.isNamedBy(path) || FileKind.of(path) == FileKind.UNKNOWN;
    }

    /** For a channel's I/Q samples. */
    public static SignalOutput openIq(
            Path path, SignalInfo info, Rf rf, SampleFormat unnamed, Destinations destinations) {
        boolean sigmf = SigmfMeta.isNamedBy(path);
        SampleFormat format = SampleFormat.ofIqName(path).orElse(unnamed);
        OutputFile file = destinations.open(sigmf ? FileNames.withEnding(path, SigmfMeta.DATA_SUFFIX) : path);
        RawWriter raw = new RawWriter(file, new IqEncoder(format));
        return new SignalOutput(
                List.of(
                        sigmf
                                ? new SigmfWriter(
                                        raw,
                                        destinations.open(FileNames.withEnding(path, SigmfMeta.META_SUFFIX)),
                                        SigmfMeta.of(info, rf, format))
                                : raw),
                List.of(),
                !sigmf,
                () -> Tally.ofSamples(file.name(), info.rateHz(), raw.samples(), format, List.of(), file.isRegular()));
    }

    private static SignalOutput tbc(
            TbcFiles names, SignalInfo info, List<Channel> channels, Destinations destinations, Notices notices) {
        TbcSystem system = TbcSystem.of(info.standard())
                .orElseThrow(() -> new BadInputException(
                        "a .tbc file holds PAL, NTSC or PAL-M, not " + info.standard() + "; write .wav or .s16"));
        if (names.alwaysYc() && !info.separateYc()) {
            throw new BadInputException(names.video() + " is half of a Y/C pair; add " + Setting.SEPARATE_YC.mention()
                    + ", or name it .tbc for composite");
        }
        List<OutputFile> files = Stream.of(names.video(), names.chroma())
                .limit(channels.size())
                .map(destinations::open)
                .toList();
        TbcWriter writer = new TbcWriter(
                files, destinations.open(names.json()), destinations.open(names.database()), system, info, notices);
        return new SignalOutput(List.of(), List.of(writer), false, () -> writer.tally(channels));
    }
}
