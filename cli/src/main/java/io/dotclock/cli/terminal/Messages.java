package io.dotclock.cli.terminal;

import io.dotclock.signal.Notice;
import java.io.PrintWriter;

/** Lines for the user, on standard error. */
public record Messages(PrintWriter writer) {
    /** Set by the launcher, since Java cannot tell whether standard error is a terminal. */
    static final boolean ON_TERMINAL = Boolean.getBoolean("dotclock.terminal");

    private static final String CLEAR_LINE = "\r\033[K";

    /** Names from files and arguments may hold control characters, which must not reach the terminal. */
    public void say(String message) {
        writer.println((ON_TERMINAL ? CLEAR_LINE : "") + "dotclock: " + message.replaceAll("\\p{Cc}", "?"));
    }

    public void say(Notice notice) {
        say(Wording.of(notice));
    }

    /** Shows a line that the next one replaces. */
    void status(String line) {
        writer.print(CLEAR_LINE + line);
        writer.flush();
    }
}
