package io.dotclock.outputs.internal.device;

import io.dotclock.platform.internal.Fl2kDevice;
import io.dotclock.platform.internal.Fl2kException;
import io.dotclock.platform.internal.Host;
import io.dotclock.signal.internal.Rates;
import java.util.Locale;
import java.util.Optional;

/**
 * The words for what goes wrong with an FL2000, each with the remedy for this platform.
 *
 * @param earlyLibrary whether libosmo-fl2k is older than 0.2
 */
record AdapterAdvice(Host host, boolean earlyLibrary) {
    private static final String BUILD =
            "build 0.2.0 or later from https://gitea.osmocom.org/sdr/osmo-fl2k, as docs/television.md shows";
    private static final String USBFS = "as root, run: echo 0 > /sys/module/usbcore/parameters/usbfs_memory_mb";
    private static final String USB_3 = "plug it straight into a USB 3 port";

    static AdapterAdvice forThisMachine() {
        return new AdapterAdvice(Host.current(), Fl2kDevice.hasEarlyLibrary());
    }

    /** A warning, if this library is not expected to stream on this system. */
    Optional<String> doubt() {
        return earlyLibrary && host.skipsDuplicateEndpoints()
                ? Optional.of(
                        "libosmo-fl2k is 0.1.1 or older, which is known not to stream on Linux 5.5 or later; " + BUILD)
                : Optional.empty();
    }

    String explain(Fl2kException e) {
        return switch (e.fault()) {
            case NO_LIBRARY -> noLibrary();
            case NO_ADAPTER ->
                "no FL2000 adapter is plugged in; use a USB 3 port, and check that "
                        + (host.isLinux() ? "lsusb shows" : "the system lists the USB device") + " 1d5c:2000";
            case NO_SUCH_ADAPTER -> "there is no FL2000 adapter of that number; 'dotclock devices' lists them";
            case DENIED ->
                "permission to use the FL2000 adapter is denied; "
                        + (host.isLinux()
                                ? "copy native-config/60-dotclock-fl2k.rules to /etc/udev/rules.d and plug it in again"
                                : "close any other program that uses it");
            case BUSY ->
                "the FL2000 adapter is busy; close any other program that uses it, or unload its display driver";
            case NO_DRIVER ->
                host.isWindows()
                        ? "the FL2000 adapter has no WinUSB driver; give it one with Zadig, from https://zadig.akeo.ie"
                        : refused(e);
            case REFUSED -> refused(e);
            case NEVER_STREAMED -> "the FL2000 adapter takes no samples" + whyNoSamples();
            case STOPPED -> "the FL2000 adapter has stopped taking samples; check its USB cable, and plug it in again";
            case UNPLUGGED -> "the FL2000 adapter was unplugged, or its USB link broke; plug it in again";
            case SLOW_LINK -> "the signal had gaps, because the USB link was too slow";
        };
    }

    /** All three DACs are sent, whichever are in use. */
    String slowLink(double carriedHz, double rateHz) {
        return String.format(
                Locale.ROOT,
                "the USB link to the FL2000 adapter carries only %.1f MB/s of the %.1f MB/s that %s needs, so the signal has gaps; %s, or lower the rate",
                carriedHz * Fl2kDevice.CHANNELS / 1e6,
                rateHz * Fl2kDevice.CHANNELS / 1e6,
                Rates.inWords(rateHz),
                USB_3);
    }

    private String noLibrary() {
        String chosen = System.getProperty(Fl2kDevice.LIBRARY_PROPERTY);
        if (chosen != null) {
            return "cannot load " + chosen + ", which " + Fl2kDevice.LIBRARY_PROPERTY + " names as libosmo-fl2k";
        }
        return "the library libosmo-fl2k is missing; "
                + (host.isWindows()
                        ? "put the DLLs from https://downloads.osmocom.org/binaries/windows/osmo-fl2k/ on the PATH"
                        : BUILD);
    }

    private String whyNoSamples() {
        if (!host.isLinux()) {
            return "; " + USB_3;
        }
        String otherwise = USB_3 + ", and in case Linux's USB buffer is too small, " + USBFS;
        return earlyLibrary && host.skipsDuplicateEndpoints()
                ? ", most likely because libosmo-fl2k is 0.1.1 or older; " + BUILD + ". Failing that, " + otherwise
                : "; " + otherwise + (earlyLibrary ? ". Failing that, " + BUILD : "");
    }

    private static String refused(Fl2kException e) {
        return "cannot set up the FL2000 adapter (libusb error " + e.errorCode() + "); plug it in again";
    }
}
