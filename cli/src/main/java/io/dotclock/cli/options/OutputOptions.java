package io.dotclock.cli.options;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.Spelling;
import io.dotclock.playout.Crt;
import io.dotclock.playout.Playout;
import io.dotclock.playout.Target;
import io.dotclock.receiver.Separation;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a signal goes. */
public final class OutputOptions {

    @Option(
            names = {"-o", "--output"},
            paramLabel = "TARGET",
            arity = "1..*",
            converter = TargetName.class,
            description =
                    "A decoded picture or video (.png, .y4m, .mp4, .mkv), or view for a window. In generate and play also a signal (.wav,"
                            + " .s16, .u8, .f32, .sigmf-data, .tbc) or a device (fl2k, audio, audio:slow), and with --rf a radio (hackrf, soapy). Standard output is -, and gets samples, or from decode Y4M. Several can be given.")
    public List<Path> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "s16, u8, f32, s8, u16, s32 or u32: the samples of - and of names of no known kind. Default: s16 when written, and found out when read. For RF: cs16 (default), cs8, cu8 or cf32.")
    public @Nullable SampleFormat format;

    @Option(
            names = "--filter",
            paramLabel = "NAME",
            description =
                    "How pictures are decoded: notch, comb, or 3d, which is the sharpest and the slowest. Default: auto, which is 3d from a file to a file, and else a comb for NTSC and a notch for PAL.")
    private Separation separation = Separation.AUTO;

    @Mixin
    public TubeOptions tube = new TubeOptions();

    /** Whether the run makes RF. Set it before anything else is asked. */
    public boolean rf;

    static final class TargetName implements ITypeConverter<Path> {
        @Override
        public Path convert(String name) {
            return DeviceNames.targetNamed(name, Path::of);
        }
    }

    public SampleFormat formatOrDefault() {
        return Objects.requireNonNullElse(format, SampleFormat.S16);
    }

    /** Call first, so that the mistake is not found only after a long search of the input. */
    public void requireTarget(String example) {
        if (paths.isEmpty()) {
            throw new BadInputException("there is nowhere to send the result; add a target, such as -o " + example);
        }
    }

    public void defaultToWindow() {
        if (paths.isEmpty()) {
            paths.add(DeviceNames.WINDOW);
        }
    }

    /** Adds the files and the window. {@code kind} makes the target for a file. */
    public void applyTo(Playout.Builder playout, Function<Path, ? extends Target> kind) {
        Crt crt = tube.forFiles(hasWindow());
        for (Path path : files()) {
            Target target = kind.apply(path);
            if (target instanceof Target.File file) {
                Optional.ofNullable(format).ifPresent(file::sampleFormat);
                Optional.ofNullable(crt).ifPresent(file::crt);
            }
            playout.target(target);
        }
        if (hasWindow()) {
            playout.target(Target.window(tube.crt()));
        }
        playout.separation(separation);
    }

    public boolean takesStandardOutput() {
        return paths.stream().anyMatch(FileKind::isStandardStream);
    }

    /** For a command whose targets may be signals: tells of what is most likely a slip. */
    public void sayDoubts(Given given) {
        if (!hasWindow() && paths.stream().noneMatch(path -> FileKind.of(path).isPicture())) {
            given.sayIgnored("no target is a picture, a video or the window", "--crt", "--mask", "--filter");
        }
        List<String> known = Stream.of(DeviceNames.ALL, FileKind.allSuffixes())
                .flatMap(List::stream)
                .toList();
        for (Path path : files()) {
            refuseMisleading(path.toString());
            if (DeviceNames.isRadio(path) || SampleFormat.ofIqName(path).isPresent()) {
                if (!rf) {
                    given.messages().say(path + " is written as a file of the composite signal; for RF, add --rf");
                }
            } else if (format == null && FileKind.of(path) == FileKind.UNKNOWN) {
                // Its suffix, or the whole of a name that has none.
                String telling = path.toString().replaceFirst("(?s).*(\\.[^./\\\\]*)$", "$1");
                Spelling.slip(telling.toLowerCase(Locale.ROOT), known)
                        .ifPresent(question -> given.messages()
                                .say(path + " gets bare " + (rf ? "cs16" : "s16") + " samples" + question));
            }
        }
    }

    /** Names that would get bare samples, though they plainly ask for something else. */
    private void refuseMisleading(String name) {
        if (name.matches("soapysdr|(soapysdr|soapy|hackrf|fl2k|file):.*")) {
            throw new BadInputException("-o " + name + " is not a target; "
                    + (name.startsWith("file:")
                            ? "give the file's name alone"
                            : "give -o " + name.replaceFirst("sdr.*|:.*", "")
                                    + ", and choose among several with --device")
                    + ", or write ./" + name + " for a file of that name");
        }
        if (format == null && name.matches("(?is).*\\.(srt|vtt|scc|t42|tti)")) {
            throw new BadInputException(
                    name + " would get bare samples; teletext and subtitles are sent with --teletext and"
                            + " --subtitles, and 'dotclock decode' writes them from a signal");
        }
    }

    /** Whether the signal is only decoded, so that what lies in its vertical interval is lost. */
    public boolean takesOnlyPictures() {
        return paths.stream().allMatch(path -> FileKind.of(path).isPicture());
    }

    public boolean hasWindow() {
        return paths.contains(DeviceNames.WINDOW);
    }

    /** The targets that play in real time by a clock of their own. */
    public List<Path> devices() {
        return paths.stream()
                .filter(path -> DeviceNames.isDevice(path) || (rf && DeviceNames.isRadio(path)))
                .toList();
    }

    /** The targets that are neither devices nor the window. */
    public List<Path> files() {
        return paths.stream()
                .filter(path -> !DeviceNames.isDevice(path)
                        && !path.equals(DeviceNames.WINDOW)
                        && !(rf && DeviceNames.isRadio(path)))
                .toList();
    }
}
