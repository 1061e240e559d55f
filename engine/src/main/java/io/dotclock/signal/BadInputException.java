package io.dotclock.signal;

/** Something that the user gave cannot be used. The message is one line for that user, with cause and remedy. */
public final class BadInputException extends RuntimeException {
    private final String text;

    public BadInputException(String message) {
        super(new Notice(Notice.Kind.FAILURE, String.valueOf(message)).message());
        text = String.valueOf(message);
    }

    public BadInputException(String message, Throwable cause) {
        this(message);
        initCause(cause);
    }

    /** The message, for a program that has its own names for the settings. */
    public Notice notice() {
        return new Notice(Notice.Kind.FAILURE, text);
    }
}
