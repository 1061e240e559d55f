package io.dotclock.platform.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An operating system, by the name and version that Java gives it. */
public record Host(String name, String version) {
    private static final Pattern RELEASE = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})");

    public static Host current() {
        return new Host(System.getProperty("os.name", ""), System.getProperty("os.version", ""));
    }

    public boolean isLinux() {
        return name.equals("Linux");
    }

    public boolean isWindows() {
        return name.startsWith("Windows");
    }

    /**
     * The FL2000 lists its endpoints in two interfaces, and from 5.5 Linux skips those of the second. Some older kernels
     * were given the same change, which their number does not tell.
     */
    public boolean skipsDuplicateEndpoints() {
        Matcher release = RELEASE.matcher(version);
        if (!isLinux() || !release.lookingAt()) {
            return false;
        }
        int major = Integer.parseInt(release.group(1));
        return major > 5 || (major == 5 && Integer.parseInt(release.group(2)) >= 5);
    }

    /** What to try, in order. The last are where {@code make install} and Homebrew put it, and the loader may not look. */
    List<String> fl2kLibraryNames() {
        if (isWindows()) {
            return List.of("osmo-fl2k", "libosmo-fl2k");
        }
        return name.startsWith("Mac")
                ? List.of("osmo-fl2k", "/usr/local/lib/libosmo-fl2k.dylib", "/opt/homebrew/lib/libosmo-fl2k.dylib")
                : List.of(
                        "libosmo-fl2k.so.0",
                        "osmo-fl2k",
                        "/usr/local/lib/libosmo-fl2k.so.0",
                        "/usr/local/lib64/libosmo-fl2k.so.0");
    }
}
