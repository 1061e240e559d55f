package io.dotclock.cli.options;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The targets that are not files. */
public final class DeviceNames {
    static final Path WINDOW = Path.of("view");
    static final Path FL2K = Path.of("fl2k");
    static final Path AUDIO = Path.of("audio");

    static final Path HACKRF = Path.of("hackrf");
    static final Path SOAPY = Path.of("soapy");
    private static final String SLOW_AUDIO = "audio:slow";
    public static final List<String> ALL = List.of("view", "fl2k", "audio", SLOW_AUDIO, "hackrf", "soapy");

    private DeviceNames() {}

    /** The path that stands for a target. On Windows none can hold a colon, so one device goes by another spelling. */
    public static Path targetNamed(String name, Function<String, Path> toPath) {
        try {
            return toPath.apply(name);
        } catch (InvalidPathException e) {
            if (name.equals(SLOW_AUDIO)) {
                return toPath.apply("audio (slow)");
            }
            throw e;
        }
    }

    public static boolean isDevice(Path target) {
        return target.equals(FL2K) || target.equals(AUDIO) || target.equals(targetNamed(SLOW_AUDIO, Path::of));
    }

    /** Without RF these are files' names. */
    static boolean isRadio(Path target) {
        return target.equals(HACKRF) || target.equals(SOAPY);
    }
}
