package io.dotclock.formats.internal.y4m;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.FrameLayout;
import io.dotclock.formats.internal.picture.SizeLimit;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first line of a YUV4MPEG2 stream. */
final class Y4mHeader {

    /** 8K video in 4:2:0, or 4K in any form; several frames must fit in memory. */
    private static final long MAX_PIXELS = 36_000_000;

    private static final int MAX_FRAME_BYTES = 54_000_000;

    private static final int MAX_LINE_BYTES = 1000;
    private static final int MAX_SIDE = 16_384;
    private static final double MAX_FRAME_RATE_HZ = 1000;
    private static final double MAX_PIXEL_ASPECT = 16;
    private static final Pattern COLOUR =
            Pattern.compile("(mono|420|422|444|411)(jpeg|mpeg2|paldv|alpha|p?(9|10|12|14|16))?");

    private Y4mHeader() {}

    /** {@code matrix} is null if nothing tells; the format itself has no place for it. */
    static FrameLayout parse(String line, String name, @Nullable ColourMatrix matrix) {
        Map<Character, String> tags = new HashMap<>();
        Pattern.compile("\\s+").splitAsStream(line).skip(1).forEach(tag -> tags.put(tag.charAt(0), tag.substring(1)));
        Function<String, BadInputException> bad = cause -> new BadInputException(name + " has a Y4M header " + cause);
        if (!tags.getOrDefault('W', "").matches("0*[1-9]\\d{0,8}")
                || !tags.getOrDefault('H', "").matches("0*[1-9]\\d{0,8}")) {
            throw bad.apply("with no proper width and height");
        }
        int width = Integer.parseInt(tags.getOrDefault('W', ""));
        int height = Integer.parseInt(tags.getOrDefault('H', ""));
        SizeLimit.check(name, width, height, MAX_PIXELS);
        Ratio rateHz = ratio(tags.get('F'), Ratio.of(25));
        double aspect = ratio(tags.get('A'), Ratio.of(1)).toDouble();
        if (Math.max(width, height) > MAX_SIDE
                || rateHz.toDouble() > MAX_FRAME_RATE_HZ
                || Math.max(aspect, 1 / aspect) > MAX_PIXEL_ASPECT) {
            throw bad.apply(
                    "beyond the limits of " + MAX_SIDE + " pixels a side, 1000 frames a second or pixels of 16:1");
        }
        Matcher colour = COLOUR.matcher(tags.getOrDefault('C', "420jpeg"));
        if (!colour.matches()) {
            throw bad.apply("with an unknown colour space, C" + tags.get('C'));
        }
        String kind = colour.group(1);
        String variant = Objects.requireNonNullElse(colour.group(2), "");
        MovieFormat.Colours colours = new MovieFormat.Colours(
                matrix != null ? matrix : ColourMatrix.usualFor(width, height),
                line.contains("XCOLORRANGE=FULL"),
                kind.equals("444") ? 1 : kind.equals("411") ? 4 : 2,
                kind.equals("420") ? 2 : 1,
                !kind.equals("420") || !(variant.isEmpty() || variant.equals("jpeg")));
        MovieFormat.Scan scan = switch (tags.getOrDefault('I', "p")) {
            case "t" -> MovieFormat.Scan.TOP_FIRST;
            case "b" -> MovieFormat.Scan.BOTTOM_FIRST;
            default -> MovieFormat.Scan.PROGRESSIVE;
        };
        FrameLayout layout = new FrameLayout(
                new MovieFormat(width, height, aspect, colours, scan, rateHz),
                kind.equals("mono") ? 1 : variant.equals("alpha") ? 4 : 3,
                colour.group(3) == null ? 8 : Integer.parseInt(colour.group(3)));
        if (layout.bytes() > MAX_FRAME_BYTES) {
            throw bad.apply("for frames of more than " + MAX_FRAME_BYTES / 1_000_000 + " MB; scale it down first");
        }
        return layout;
    }

    /** Null at the end of the stream. A line that is too long is cut short. */
    static @Nullable String readLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n' && line.length() < MAX_LINE_BYTES; next = in.read()) {
            if (next < 0) {
                return line.isEmpty() ? null : line.toString();
            }
            line.append((char) next);
        }
        return line.toString();
    }

    /** Writers put 0:0 for what they do not know. */
    private static Ratio ratio(@Nullable String text, Ratio unknown) {
        Matcher parts =
                Pattern.compile("([1-9]\\d{0,9}):([1-9]\\d{0,9})").matcher(Objects.requireNonNullElse(text, ""));
        return parts.matches() ? new Ratio(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))) : unknown;
    }
}
