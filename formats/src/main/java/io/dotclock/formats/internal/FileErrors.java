package io.dotclock.formats.internal;

import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the system's file errors into a user's words. */
public final class FileErrors {
    private FileErrors() {}

    public static BadInputException cannotRead(Object name, IOException e) {
        return new BadInputException("cannot read " + name + ": " + cause(e), e);
    }

    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null || reason.isEmpty()
                ? e.getClass().getSimpleName()
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
