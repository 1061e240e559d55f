package io.dotclock.playout;

import io.dotclock.outputs.internal.device.Fl2kOutput;
import io.dotclock.outputs.internal.device.RadioOutput;
import io.dotclock.outputs.internal.device.SoundCard;
import io.dotclock.platform.internal.WindowsArguments;
import io.dotclock.signal.Notice;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What this machine has, and what it needs. */
public final class Platform {
    private Platform() {}

    /**
     * The names of the FL2000 adapters, by index.
     *
     * @throws IOException if libosmo-fl2k cannot be loaded
     */
    public static List<String> fl2kAdapters() throws IOException {
        return Fl2kOutput.list();
    }

    /** A warning, if the libosmo-fl2k that is installed is known not to stream on this system. */
    public static Optional<Notice> fl2kDoubt() {
        return Fl2kOutput.doubt().map(doubt -> new Notice(Notice.Kind.DEVICE, doubt));
    }

    /** The serial numbers of the HackRFs, by index. Throws if libhackrf cannot be loaded. */
    public static List<String> hackrfs() throws IOException {
        return RadioOutput.list(false);
    }

    /** The arguments that name each of SoapySDR's devices, by index. Throws if that library cannot be loaded. */
    public static List<String> soapyDevices() throws IOException {
        return RadioOutput.list(true);
    }

    /** The names of the sound cards that can play, by index. */
    public static List<String> soundCards() {
        return SoundCard.list();
    }

    /** The arguments of {@code main} as they were typed. On Windows, Java loses the characters that the code page lacks. */
    public static String[] arguments(String[] args) {
        return WindowsArguments.restore(args);
    }
}
