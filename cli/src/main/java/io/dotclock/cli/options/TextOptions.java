package io.dotclock.cli.options;

import io.dotclock.chip.Background;
import io.dotclock.chip.Blanking;
import io.dotclock.chip.Caption;
import io.dotclock.formats.ChipFiles;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that make a caption. */
public final class TextOptions {
    enum Across {
        LEFT,
        CENTRE,
        RIGHT
    }

    enum Down {
        TOP,
        MIDDLE,
        BOTTOM
    }

    /** A caption made later must count from the same moment. */
    private final long startedAtMs = System.currentTimeMillis();

    @Option(
            names = "--text",
            paramLabel = "TEXT",
            parameterConsumer = AnyText.class,
            description = {
                "Text to show. \\n starts a row; {play}, {pause}, {stop}, {rec}, {rew}, {ff} and {eject} are symbols;"
                        + " {clock}, {date}, {counter} and {timecode} tick; {title} is the input's; {blink}...{/blink} blinks; a long row can {crawl}."
            })
    private @Nullable String text;

    @Option(names = "--text-file", paramLabel = "FILE", description = "The same, from a file.")
    @Nullable
    Path textFile;

    @Option(
            names = "--background",
            paramLabel = "COLOUR",
            description = "blue (default), cyan, red, yellow, green, blue-cyan, magenta, orange or grey.")
    private @Nullable Background background;

    @Option(names = "--align", paramLabel = "SIDE", description = "left (default), centre or right.")
    private @Nullable Across across;

    @Option(names = "--valign", paramLabel = "SIDE", description = "top (default), middle or bottom.")
    private @Nullable Down down;

    /** Whether text goes in the middle unless it is placed, as on the test card. */
    public boolean centred;

    /** Set from {@link TubeOptions}, with which it shares an option. */
    public int size = 1;

    @Option(
            names = "--blanking",
            paramLabel = "MODE",
            description = "off, character, frame (a border; the default over a picture) or total (a box).")
    private @Nullable Blanking blanking;

    @Option(
            names = "--clock",
            paramLabel = "TIME",
            description =
                    "What {date}, {clock} and the teletext clock start from, as in 1996-12-21T18:30. Default: now.")
    private @Nullable String clock;

    /** Takes the next argument as it is, even if it looks like an option, as {@code -hello-} does. */
    static final class AnyText implements CommandLine.IParameterConsumer {
        @Override
        public void consumeParameters(
                Stack<String> args, CommandLine.Model.ArgSpec option, CommandLine.Model.CommandSpec command) {
            if (args.isEmpty() || option.getValue() != null) {
                throw new ParameterException(
                        command.commandLine(), "give --text once, followed by the text; \\n in it starts a row");
            }
            option.setValue(args.pop());
        }
    }

    boolean given() {
        return text != null || textFile != null || background != null;
    }

    /** The text, in its markup. */
    String source() {
        if (text != null && textFile != null) {
            throw new BadInputException("give --text or --text-file, not both");
        }
        return textFile != null ? ChipFiles.readText(textFile) : Objects.requireNonNullElse(text, "");
    }

    /** Any text, in the style of these options. */
    Caption caption(String source) {
        Caption.Align[] sides = Caption.Align.values();
        int usual = centred ? 1 : 0;
        Caption caption = Caption.of(source)
                .align(sides[across != null ? across.ordinal() : usual], sides[down != null ? down.ordinal() : usual])
                .size(size)
                .background(Objects.requireNonNullElse(background, Background.BLUE));
        if (clock != null) {
            caption.clockStart(clockStart(clock));
        } else if (source.toLowerCase(Locale.ROOT).matches("(?s).*\\{(clock|date)}.*")) {
            caption.clockStart(Instant.ofEpochMilli(startedAtMs).atZone(ZoneId.systemDefault()));
        }
        return blanking == null ? caption : caption.blanking(blanking);
    }

    /** The start that has been given. */
    public Optional<ZonedDateTime> clockStart() {
        return Optional.ofNullable(clock).map(text -> clockStart(text).atZone(ZoneOffset.UTC));
    }

    /** It belongs to no zone, so that the same command makes the same signal anywhere. */
    private static LocalDateTime clockStart(String clock) {
        String time = clock.strip().replace(' ', 'T');
        try {
            if (time.contains("T")) {
                return LocalDateTime.parse(time);
            }
            return time.contains(":")
                    ? LocalDate.now(ZoneId.systemDefault()).atTime(LocalTime.parse(time))
                    : LocalDate.parse(time).atStartOfDay();
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    "--clock '" + clock + "' is not a time; write it like 1996-12-21T18:30:00, 1996-12-21 or 18:30", e);
        }
    }
}
