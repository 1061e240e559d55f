package io.dotclock.cli.options;

import io.dotclock.playout.Crt;
import io.dotclock.signal.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the tube on which pictures are shown. */
public final class TubeOptions {
    private static final Pattern PIXELS = Pattern.compile("(\\d{1,5})[xX×](\\d{1,5})");

    @Option(
            names = "--crt",
            paramLabel = "PRESET",
            description =
                    "The tube: tv (the window's default), monitor, mono or flat. With it, picture and video targets show the tube too.")
    private Crt.@Nullable Preset preset;

    @Option(
            names = "--mask",
            paramLabel = "KIND",
            description = "The tube's mask: grille, slot, shadow or none. Default: the preset's.")
    private Crt.@Nullable Mask mask;

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description =
                    "WIDTHxHEIGHT of the window or the tube's picture (default 960x720). In generate also the text's size, 1 (default) to 4; give it twice for both.")
    private List<String> sizes = new ArrayList<>();

    /** What files show, if they show a tube. */
    @Nullable
    Crt forFiles(boolean hasWindow) {
        if (preset == null && !hasWindow && (mask != null || sizes.stream().anyMatch(PIXELS.asMatchPredicate()))) {
            throw new BadInputException((mask != null ? "--mask" : "--size WIDTHxHEIGHT")
                    + " is for a tube; add --crt tv, or --crt flat for a plain picture");
        }
        return preset == null ? null : crt();
    }

    Crt crt() {
        Crt crt = Crt.of(Objects.requireNonNullElse(preset, Crt.Preset.TV));
        Optional.ofNullable(mask).ifPresent(crt::mask);
        sizes.stream()
                .map(PIXELS::matcher)
                .filter(Matcher::matches)
                .forEach(size -> crt.size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))));
        return crt;
    }

    /** Also refuses a size of neither form. */
    public OptionalInt textSize() {
        OptionalInt size = OptionalInt.empty();
        for (String text : sizes) {
            if (text.matches("\\d{1,3}")) {
                size = OptionalInt.of(Integer.parseInt(text));
            } else if (!PIXELS.matcher(text).matches()) {
                throw new BadInputException(
                        "--size '" + text + "' is neither a picture's, such as 1440x1080, nor the text's, 1 to 4");
            }
        }
        return size;
    }
}
