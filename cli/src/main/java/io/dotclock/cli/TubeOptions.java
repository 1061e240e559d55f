package io.dotclock.cli;

import io.dotclock.outputs.internal.Filming;
import io.dotclock.outputs.internal.tube.Knobs;
import io.dotclock.outputs.internal.tube.Mask;
import io.dotclock.outputs.internal.tube.Tube;
import io.dotclock.outputs.internal.tube.Viewport;
import io.dotclock.outputs.internal.view.Viewer;
import io.dotclock.receiver.Separation;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the tube on which pictures are shown. */
final class TubeOptions {
    private static final Pattern PIXELS = Pattern.compile("(\\d{1,5})[xX×](\\d{1,5})");
    private static final int MIN_PIXELS = 32;
    private static final int MAX_PIXELS = 4096;

    @Option(
            names = "--crt",
            paramLabel = "PRESET",
            description =
                    "The tube: tv (the window's default), monitor, mono or flat. With it, picture and video targets show the tube too.")
    private @Nullable Tube tube;

    @Option(
            names = "--mask",
            paramLabel = "KIND",
            description = "The tube's mask: grille, slot, shadow or none. Default: the preset's.")
    private @Nullable Mask mask;

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description =
                    "WIDTHxHEIGHT of the window or the tube's picture (default 960x720). In generate also the text's size, 1 (default) to 4; give it twice for both.")
    private List<String> sizes = new ArrayList<>();

    /** What files show, if they show a tube. */
    @Nullable
    Filming filming(Separation separation, boolean hasWindow) {
        if (tube == null && !hasWindow && (mask != null || pixels() != null)) {
            throw new BadInputException((mask != null ? "--mask" : "--size WIDTHxHEIGHT")
                    + " is for a tube; add --crt tv, or --crt flat for a plain picture");
        }
        return tube == null ? null : new Filming(knobs(separation), size()[0], size()[1]);
    }

    Viewer openWindow(Separation separation, Messages messages) throws IOException {
        Viewport area = Viewport.within(size()[0], size()[1]);
        return new Viewer(knobs(separation), area.width(), area.height(), messages::say);
    }

    /** Also refuses a size of neither form. */
    OptionalInt textSize() {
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

    private Knobs knobs(Separation separation) {
        Tube chosen = Objects.requireNonNullElse(tube, Tube.TV);
        return new Knobs(chosen, Objects.requireNonNullElse(mask, chosen.mask()), separation);
    }

    private int[] size() {
        return Objects.requireNonNullElse(pixels(), new int[] {960, 720});
    }

    private int @Nullable [] pixels() {
        int[] size = null;
        for (String text : sizes) {
            Matcher matcher = PIXELS.matcher(text);
            if (matcher.matches()) {
                size = new int[] {Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2))};
                if (Math.min(size[0], size[1]) < MIN_PIXELS || Math.max(size[0], size[1]) > MAX_PIXELS) {
                    throw new BadInputException(
                            "--size " + text + " is out of range; each side takes " + MIN_PIXELS + " to " + MAX_PIXELS);
                }
            }
        }
        return size;
    }
}
