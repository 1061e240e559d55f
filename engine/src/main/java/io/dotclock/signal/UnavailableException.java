package io.dotclock.signal;

import java.io.IOException;

/** A device, a window or OpenGL cannot be used on this machine. The message is one line, with cause and remedy. */
public final class UnavailableException extends IOException {
    private final String text;

    public UnavailableException(String message, Throwable cause) {
        super(new Notice(Notice.Kind.FAILURE, message).message(), cause);
        text = message;
    }

    /** The message, for a program that has its own names for the settings. */
    public Notice notice() {
        return new Notice(Notice.Kind.FAILURE, text);
    }
}
