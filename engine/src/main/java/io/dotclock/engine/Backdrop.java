package io.dotclock.engine;

import io.dotclock.chip.Background;
import io.dotclock.chip.Chip;
import io.dotclock.chip.Screen;
import io.dotclock.signal.internal.Line;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paints what lies behind the dots when the raster is the generator's own: a pattern, or a chip's background. */
final class Backdrop {
    private record Painters(RunPainter video, @Nullable RunPainter chroma) {}

    private static final int NO_SYNC = Background.values().length;

    private final Brushes brushes;
    private final boolean separateYc;
    private final double lumaGain;
    private final double chromaGain;
    private final @Nullable Painters pattern;
    /** By background and burst; each is made when first needed. */
    private final @Nullable Painters[] chipScreens = new Painters[2 * NO_SYNC + 2];

    /** {@code gain} scales the standard's levels. */
    Backdrop(Brushes brushes, @Nullable TestPattern pattern, boolean separateYc, boolean colour, double gain) {
        this.brushes = brushes;
        this.separateYc = separateYc;
        lumaGain = gain;
        chromaGain = colour ? gain : 0;
        this.pattern = pattern == null ? null : painters(Look.of(brushes.spec, pattern));
    }

    boolean hasPattern() {
        return pattern != null;
    }

    void paint(Line line, Raster raster, @Nullable Chip chip) {
        Painters painters = choose(chip);
        int phase = raster.subcarrierPhase();
        painters.video.paint(line.video, line, phase, raster.vInverted());
        if (painters.chroma != null && line.chroma != null) {
            painters.chroma.paint(line.chroma, line, phase, raster.vInverted());
        }
        line.blankingLevel = 0;
        line.syncDepth = Tone.codes(lumaGain * brushes.spec.levels().syncMv());
    }

    /** A chip that waits for external sync with nothing at its input gets a black raster, so that a TV stays locked. */
    private Painters choose(@Nullable Chip chip) {
        if (chip == null || (pattern != null && !chip.screen().internalSync())) {
            return Objects.requireNonNull(pattern);
        }
        Screen screen = chip.screen();
        Background background = screen.internalSync() ? screen.background() : null;
        int index = 2 * (background == null ? NO_SYNC : background.ordinal()) + (screen.burst() ? 1 : 0);
        Painters painters = chipScreens[index];
        if (painters == null) {
            painters = painters(Look.of(brushes.spec, chip.levels(), background, screen.burst()));
            chipScreens[index] = painters;
        }
        return painters;
    }

    private Painters painters(Look look) {
        return new Painters(
                new RunPainter(brushes, look.scaled(lumaGain, separateYc ? 0 : chromaGain)),
                separateYc ? new RunPainter(brushes, look.scaled(0, chromaGain)) : null);
    }
}
