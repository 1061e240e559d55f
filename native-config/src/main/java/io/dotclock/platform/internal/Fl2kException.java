package io.dotclock.platform.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A failure of an FL2000 or of its library. The command line puts it into words, with the remedy for its platform. */
public final class Fl2kException extends IOException {
    private static final long serialVersionUID = 1;

    public enum Fault {
        NO_LIBRARY,
        NO_ADAPTER,
        /** There are adapters, but fewer than the index asks for. */
        NO_SUCH_ADAPTER,
        DENIED,
        BUSY,
        /** The system has bound no driver that libusb can use. */
        NO_DRIVER,
        /** Any other error while it is set up. */
        REFUSED,
        /** It is plugged in, but no transfer was ever completed. */
        NEVER_STREAMED,
        /** It took samples at first, and is still plugged in. */
        STOPPED,
        UNPLUGGED,
        /** The run came to its end, but the link carried less than the rate. */
        SLOW_LINK
    }

    private final Fault fault;
    private final int errorCode;

    public Fl2kException(Fault fault) {
        this(fault, 0, null);
    }

    Fl2kException(Fault fault, int errorCode, @Nullable Throwable cause) {
        super(fault.name(), cause);
        this.fault = fault;
        this.errorCode = errorCode;
    }

    /** The library passes on libusb's error codes. */
    static Fl2kException ofLibusb(int errorCode) {
        Fault fault = switch (errorCode) {
            case -3 -> Fault.DENIED;
            case -4 -> Fault.UNPLUGGED;
            case -6 -> Fault.BUSY;
            case -12 -> Fault.NO_DRIVER;
            default -> Fault.REFUSED;
        };
        return new Fl2kException(fault, errorCode, null);
    }

    public Fault fault() {
        return fault;
    }

    /** What the library returned, or 0. */
    public int errorCode() {
        return errorCode;
    }
}
