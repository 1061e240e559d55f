package io.dotclock.signal;

/** Something that the user gave cannot be used. The message is one line for that user, with cause and remedy. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
