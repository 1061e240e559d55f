package io.dotclock.formats.internal.playlist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The entries of an M3U list, as players save it. */
final class M3u {
    /** {@code seconds} is null unless a length above zero is stated. */
    record Entry(
            String location,
            String title,
            @Nullable Double seconds,
            @Nullable String userAgent,
            @Nullable String referrer) {}

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern INFO = Pattern.compile("(?is)#EXTINF:\\s*(-?[\\d.]*)(.*)");
    private static final Pattern HEADER =
            Pattern.compile("(?i)(user-agent|referr?er)\"?\\s*[=:]\\s*(?:\"([^\"]*)\"|(.*))");

    /** HLS needs one of these, while lists of channels borrow some of its other tags. */
    private static final Pattern HLS = Pattern.compile("#EXT-X-(TARGETDURATION|STREAM-INF|MEDIA-SEQUENCE)");

    final List<Entry> entries = new ArrayList<>();

    /** Whether it describes one stream instead. */
    final boolean isHls;

    private String title = "";
    private @Nullable Double seconds;
    private @Nullable String userAgent;
    private @Nullable String referrer;

    M3u(byte[] file, String name) throws IOException {
        String text = decode(file);
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(name + " is not a text file, and so no playlist");
        }
        isHls = HLS.matcher(text).find();
        text.replaceAll("[\\uFEFF\\u200B\\x1A]", "")
                .lines()
                .map(line -> line.replaceAll("^\\h+", "").stripTrailing())
                .filter(line -> !line.isEmpty())
                .forEach(this::read);
    }

    private void read(String line) {
        Matcher info = INFO.matcher(line);
        if (info.matches()) {
            readInfo(info.group(1), info.group(2));
        } else if (line.matches("(?is)#(EXTVLCOPT|EXTHTTP|KODIPROP).*")) {
            readHeaders(line);
        } else if (!line.startsWith("#")) {
            String location = line.matches("(?s)\".*\"") ? line.substring(1, line.length() - 1) : line;
            // Kodi puts the headers after the address.
            int bar = Item.isUrl(location) ? location.indexOf('|') : -1;
            if (bar > 0) {
                Pattern.compile("&")
                        .splitAsStream(location.substring(bar + 1))
                        .map(Item::decoded)
                        .forEach(this::readHeaders);
            }
            entries.add(
                    new Entry(bar > 0 ? location.substring(0, bar) : location, title, seconds, userAgent, referrer));
            title = "";
            seconds = null;
            userAgent = null;
            referrer = null;
        }
    }

    /** The title follows the first comma that is not within an attribute's quotes. */
    private void readInfo(String length, String rest) {
        int comma = 0;
        for (boolean quoted = false; comma < rest.length() && (quoted || rest.charAt(comma) != ','); comma++) {
            quoted ^= rest.charAt(comma) == '"';
        }
        readHeaders(rest.substring(0, comma));
        title = rest.substring(Math.min(rest.length(), comma + 1)).strip();
        seconds =
                length.matches("\\d{1,6}(\\.\\d*)?") && Double.parseDouble(length) > 0 ? Double.valueOf(length) : null;
    }

    private void readHeaders(String text) {
        for (Matcher header = HEADER.matcher(text); header.find(); ) {
            String value = Objects.requireNonNullElse(header.group(2), header.group(3))
                    .replaceAll("\\p{Cc}", "")
                    .strip();
            if (header.group(1).equalsIgnoreCase("user-agent")) {
                userAgent = value;
            } else {
                referrer = value;
            }
        }
    }

    /** Unicode in any of its forms, or else what Windows uses in the West. */
    private static String decode(byte[] file) throws IOException {
        StringWriter text = new StringWriter();
        TextFile.decode(new ByteArrayInputStream(file)).transferTo(text);
        if (!text.toString().contains("\uFFFD")) {
            return text.toString();
        }
        // Line by line, since one program may have added to another's list.
        return new String(file, ISO_8859_1)
                .lines()
                .map(line -> line.getBytes(ISO_8859_1))
                .map(line -> new String(line, new String(line, UTF_8).contains("\uFFFD") ? WINDOWS_1252 : UTF_8))
                .collect(Collectors.joining("\n"));
    }
}
