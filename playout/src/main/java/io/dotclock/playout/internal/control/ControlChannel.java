package io.dotclock.playout.internal.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.bus.Script;
import io.dotclock.bus.Traffic;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.bus.ScriptParser;
import io.dotclock.signal.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One conversation: each line that comes in is carried out, and then answered with {@code ok} or an error. */
public final class ControlChannel {
    static final int MAX_LINE_BYTES = 4096;

    /** A web page can make a browser send a request to any local port, with commands in its body. */
    private static final Pattern HTTP = Pattern.compile(
            "(?is)(get|post|put|head|options|delete|patch|connect|trace|pri) .*|(?!text )\\S+ \\S+ HTTP/.*|host:.*");

    private static final Pattern TEXT = Pattern.compile("(?is)\\s*text(?: (.*))?");

    /** Letters that start no line of a bus script. */
    private static final Pattern UNKNOWN_WORD =
            Pattern.compile("(?is)\\s*+(?!text\\b|wait|reset\\b|[a-f]++h?\\b)([a-z]++)(?:\\s.*)?");

    private final @Nullable LiveTraffic traffic;
    private final int wordBits;
    private final Remote remote;
    private final Function<String, Traffic> captions;

    private volatile boolean behind;
    private volatile boolean cutOff;

    /** {@code captions} makes the firmware for a text. */
    public ControlChannel(
            @Nullable LiveTraffic traffic, int wordBits, Function<String, Traffic> captions, Remote remote) {
        this.remote = remote;
        this.traffic = traffic;
        this.wordBits = wordBits;
        this.captions = captions;
    }

    public static ControlChannel withoutChip(Remote remote) {
        return new ControlChannel(null, 0, text -> new Script(), remote);
    }

    public void attend() {
        if (traffic != null) {
            traffic.attend();
        }
    }

    public void end() {
        remote.end();
        if (traffic != null) {
            traffic.end();
        }
    }

    /** Returns when the command has been carried out. */
    public void execute(String line) {
        if (remote.execute(line)) {
            return;
        }
        Matcher word = UNKNOWN_WORD.matcher(line);
        if (word.matches()) {
            throw new BadInputException(
                    TextFile.quote(word.group(1))
                            + " is not a command; there are text, next, previous, pause, resume, load, tape, volume, wait, reset and hex words");
        }
        if (traffic == null) {
            throw new BadInputException("no chip is in the signal's path");
        }
        Matcher text = TEXT.matcher(line);
        boolean done = text.matches()
                ? traffic.run(script -> {}, captions.apply(Objects.requireNonNullElse(text.group(1), "")))
                : traffic.run(new ScriptParser(BadInputException::new, wordBits).parse(line), null);
        if (!done) {
            cutOff = true;
            throw new BadInputException("the signal has ended");
        }
    }

    /** Returns at the end of the input, or, if {@code network}, as soon as that turns out to be HTTP. */
    public void serve(InputStream input, Consumer<String> replies, boolean network) throws IOException {
        InputStream in = new BufferedInputStream(input);
        byte[] bytes = new byte[MAX_LINE_BYTES];
        for (int last = 0; last >= 0; ) {
            int length = 0;
            boolean afterReturn = last == '\r';
            while ((last = in.read()) >= 0 && last != '\n' && last != '\r') {
                bytes[Math.min(length, MAX_LINE_BYTES - 1)] = (byte) last;
                length = Math.min(length + 1, MAX_LINE_BYTES + 1);
            }
            String line = new String(bytes, 0, Math.min(length, MAX_LINE_BYTES), UTF_8).replace("\uFEFF", "");
            if (network && HTTP.matcher(line).matches()) {
                return;
            }
            if (length > 0 || (last >= 0 && !(afterReturn && last == '\n'))) {
                behind = true;
                String reply = length > MAX_LINE_BYTES
                        ? "error: the line is longer than " + MAX_LINE_BYTES + " bytes"
                        : carryOut(line);
                // The second half of a line's ending is no line.
                behind = in.available() > 1;
                if (cutOff) {
                    return;
                }
                replies.accept(reply);
            }
        }
    }

    /** Whether lines have come that are not carried out yet. */
    boolean isBehind() {
        return behind || cutOff;
    }

    private String carryOut(String line) {
        try {
            execute(line);
            return "ok";
        } catch (BadInputException e) {
            return "error: " + String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", "?");
        }
    }
}
