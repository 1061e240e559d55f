package io.dotclock.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.signal.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and with
 * any line ending. Bytes that are none of those become U+FFFD, which does no harm in a comment. It streams.
 */
public final class TextFile implements AutoCloseable {
    private static final int MAX_LINE_LENGTH = 1 << 20;

    /** For a file that is kept in memory: room for a font of all Unicode. */
    private static final int MAX_LINES = 2_000_000;

    private static final int MAX_CHARACTERS = 20_000_000;
    private static final int MAX_QUOTED_LENGTH = 40;
    private static final char DOS_END_OF_FILE = 0x1A;
    /** A pattern's dot would stop at it, within what is one line here. */
    private static final char NEXT_LINE = 0x85;

    private final String name;
    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private boolean afterReturn;
    private long lineNumber;
    private long characters;
    private boolean streams;
    private @Nullable String peeked;

    public TextFile(String name, InputStream bytes) throws IOException {
        this.name = name;
        reader = decode(bytes);
    }

    /** The characters alone, with any byte-order mark still in front. */
    public static Reader decode(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, 4);
        byte[] head = in.readNBytes(4);
        in.unread(head);
        return new InputStreamReader(in, charsetOf(head));
    }

    /** The text of a whole file, in {@code legacy} if it is not Unicode. */
    public static String decode(byte[] bytes, Charset legacy) {
        try {
            return charsetOf(Arrays.copyOf(bytes, Math.min(4, bytes.length)))
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            String lenient = new String(bytes, charsetOf(Arrays.copyOf(bytes, Math.min(4, bytes.length))));
            // A byte-order mark says that it is Unicode, with some damage.
            return lenient.startsWith("\uFEFF") ? lenient : new String(bytes, legacy);
        }
    }

    /** For a whole file that may also be in Windows-1252. */
    public static TextFile ofAnyCoding(String name, byte[] bytes) {
        try {
            return new TextFile(
                    name,
                    new ByteArrayInputStream(
                            decode(bytes, Charset.forName("windows-1252")).getBytes(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All of a file that may be so long. */
    public static byte[] readBytes(Path path, int maxBytes) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new BadInputException(path + " is larger than the limit of " + maxBytes / 1_000_000 + " MB");
            }
            return bytes;
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        }
    }

    public static TextFile open(Path path) {
        try {
            return new TextFile(path.toString(), Files.newInputStream(path));
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        }
    }

    /** The whole of a short file, in which every character matters. */
    public static String readText(Path path, int maxLength) {
        try (TextFile file = open(path)) {
            StringBuilder text = new StringBuilder();
            for (String line = file.readLine(); line != null; line = file.readLine()) {
                if (line.indexOf('\uFFFD') >= 0) {
                    throw file.error("this is not Unicode text; save the file as UTF-8");
                }
                if (text.append(line).append('\n').length() > maxLength) {
                    throw file.error("the text is longer than " + maxLength + " characters");
                }
            }
            return text.toString().stripTrailing();
        }
    }

    /** A piece of a file, safe to show in a one-line message. */
    public static String quote(String text) {
        return quote(text, MAX_QUOTED_LENGTH);
    }

    public static String quote(String text, int maxLength) {
        String shown = text.length() > maxLength ? text.substring(0, maxLength) + "..." : text;
        return "'" + shown.replaceAll("\\p{C}", "?") + "'";
    }

    /** Skips blank lines and shows the next, which {@link #readLine} will give again. */
    public @Nullable String peekLine() {
        String next = readLine();
        while (next != null && next.isBlank()) {
            next = readLine();
        }
        peeked = next;
        return peeked;
    }

    /** Null at the end. Odd spaces become plain ones, and invisible marks are dropped. */
    public @Nullable String readLine() {
        if (peeked != null) {
            String again = peeked;
            peeked = null;
            return again;
        }
        line.setLength(0);
        lineNumber++;
        if (!streams && (lineNumber > MAX_LINES || characters > MAX_CHARACTERS)) {
            throw error("the file is too long; the limits are " + MAX_LINES + " lines and " + MAX_CHARACTERS
                    + " characters");
        }
        while (position < limit || fill()) {
            char c = buffer[position++];
            boolean secondHalfOfEnding = c == '\n' && afterReturn;
            afterReturn = c == '\r';
            if (c == '\r' || (c == '\n' && !secondHalfOfEnding)) {
                return line.toString();
            }
            if (c == 0 || line.length() == MAX_LINE_LENGTH) {
                throw error(
                        c == 0
                                ? "this is not a text file"
                                : "the line is longer than " + MAX_LINE_LENGTH + " characters");
            }
            if (c >= 0x80 && (Character.isSpaceChar(c) || c == NEXT_LINE)) {
                line.append(' ');
            } else if (c != '\n' && c != '\uFEFF' && c != '\u200B' && c != DOS_END_OF_FILE) {
                line.append(c);
            }
        }
        if (line.isEmpty()) {
            lineNumber = Math.max(1, lineNumber - 1);
            return null;
        }
        return line.toString();
    }

    /** Lifts the limits on its length, for a reader that keeps nothing of what follows. */
    public void stream() {
        streams = true;
    }

    /** An error in the line last read. */
    public BadInputException error(String cause) {
        return new BadInputException(name + ", line " + lineNumber + ": " + cause);
    }

    public String name() {
        return name;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw FileErrors.cannotRead(name, e);
        }
    }

    private boolean fill() {
        try {
            characters += limit;
            position = 0;
            limit = Math.max(0, reader.read(buffer));
            return limit > 0;
        } catch (IOException e) {
            throw FileErrors.cannotRead(name, e);
        }
    }

    /** Text starts with a byte-order mark or with a Latin letter, and either gives the width of its characters away. */
    private static Charset charsetOf(byte[] head) {
        String hex = HexFormat.of().formatHex(head);
        if (hex.matches("fffe0000|(?!00)..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (hex.matches("0000feff|000000(?!00)..")) {
            return Charset.forName("UTF-32BE");
        }
        if (hex.matches("fffe.*|(?!00)..00.*")) {
            return UTF_16LE;
        }
        return hex.matches("feff.*|00(?!00).*") ? UTF_16BE : UTF_8;
    }
}
