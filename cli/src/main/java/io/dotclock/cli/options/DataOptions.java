package io.dotclock.cli.options;

import io.dotclock.playout.DataServices;
import io.dotclock.playout.Playout;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Timecode;
import io.dotclock.vbi.WideScreen;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put data in the vertical interval. */
public final class DataOptions {
    private static final Pattern LINES = Pattern.compile("(\\d{1,3})(?:-(\\d{1,3}))?");
    private static final int SECOND_FIELD_LINES = 313;

    @Option(
            names = "--teletext",
            paramLabel = "PAGES",
            description =
                    "A .tti or text file, a folder of them, or an edit.tf URL; give it again for more. Or a .t42 file, or - for such a stream.")
    private List<String> teletext = new ArrayList<>();

    @Option(
            names = "--teletext-lines",
            paramLabel = "LINES",
            description = "Such as 7-18, or 17,18 for an old decoder. Default: those of 7-22 that are free.")
    private @Nullable String lines;

    @Option(
            names = "--subtitles",
            paramLabel = "FILE",
            description =
                    "SRT, WebVTT or SCC; or input, or input:LANGUAGE, for each video's own. They go on line 21 with 525 lines, and on page 888 with 625.")
    private @Nullable String subtitles;

    @Option(names = "--open-subtitles", description = "Draw them into the picture instead.")
    private boolean open;

    @Option(
            names = "--wss",
            paramLabel = "SHAPE",
            description = "Signal the picture's shape: auto, 4:3 or 16:9. A 16:9 picture is sent anamorphic.")
    private @Nullable String wss;

    @Option(
            names = "--timecode",
            paramLabel = "START",
            description = "Insert VITC from 10:00:00:00, or from 10:00:00;00 with drop frame.")
    private @Nullable String timecode;

    public boolean readsStandardInput() {
        return teletext.contains("-");
    }

    /** Whether a teletext header, with its clock, may be sent. */
    public boolean hasClock() {
        return !teletext.isEmpty() || subtitles != null;
    }

    /** For a run whose targets are all pictures. */
    public void sayUnseen(Given given) {
        given.sayIgnored("pictures and videos do not keep it; add a signal, a device or the window", "--teletext");
        if (!open) {
            given.sayIgnored("pictures and videos show only --open-subtitles", "--subtitles");
        }
    }

    /** {@code clockStart} is empty for now. */
    public void applyTo(Playout.Builder playout, Optional<ZonedDateTime> clockStart) {
        DataServices data = DataServices.none().openSubtitles(open);
        teletext.forEach(data::teletext);
        clockStart.ifPresent(data::clockStart);
        Optional.ofNullable(lines).map(DataOptions::lines).ifPresent(data::teletextLines);
        Optional.ofNullable(wss).map(DataOptions::shape).ifPresent(data::wideScreen);
        Optional.ofNullable(timecode).map(Timecode::parse).ifPresent(data::timecode);
        if (subtitles == null ? open : subtitles.matches("input(:.+)?")) {
            data.subtitlesOfInput(
                    subtitles == null || subtitles.equals("input") ? null : subtitles.substring("input:".length()));
        } else if (subtitles != null) {
            data.subtitles(Path.of(subtitles));
        }
        playout.data(data);
    }

    private static Set<Integer> lines(String text) {
        Set<Integer> numbers = new HashSet<>();
        for (String part : text.split(",", -1)) {
            Matcher ends = LINES.matcher(part.strip());
            if (!ends.matches()) {
                throw new BadInputException(
                        "--teletext-lines '" + text + "' is not understood; write it like 7-18 or 7,8,20-22");
            }
            IntStream.rangeClosed(
                            Integer.parseInt(ends.group(1)),
                            Integer.parseInt(Objects.requireNonNullElse(ends.group(2), ends.group(1))))
                    .forEach(line -> numbers.add(line % SECOND_FIELD_LINES));
        }
        return numbers;
    }

    private static WideScreen shape(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replaceAll("[/x]", ":")) {
            case "auto" -> WideScreen.AUTO;
            case "4:3" -> WideScreen.FOUR_BY_THREE;
            case "16:9" -> WideScreen.SIXTEEN_BY_NINE;
            default -> throw new BadInputException("--wss '" + text + "' is not understood; give auto, 4:3 or 16:9");
        };
    }
}
