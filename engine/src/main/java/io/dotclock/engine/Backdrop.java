package io.dotclock.engine;

import io.dotclock.chip.Background;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Screen;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.Frame;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.Spec;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paints what lies behind the dots when the raster is the generator's own: a pattern, a movie or a chip's background, and the test lines. */
final class Backdrop {
    private static final int NO_SYNC = Background.values().length;

    /** One thing that the raster can show. */
    private final class Painters {
        final RunPainter video;
        final @Nullable RunPainter chroma;
        final @Nullable Scene scene;

        Painters(Look look, @Nullable Scene scene) {
            this.scene = scene;
            double chromaGain = setup.inColour() ? gain : 0;
            video = new RunPainter(brushes, look.scaled(gain, setup.separateYc ? 0 : chromaGain));
            chroma = setup.separateYc ? new RunPainter(brushes, look.scaled(0, chromaGain)) : null;
        }
    }

    private final Brushes brushes;
    private final Setup setup;
    private final double gain;
    private final int syncDepth;
    private final LineCache cache;
    private final @Nullable Painters picture;

    /** By background and burst; each is made when first needed. */
    private final @Nullable Painters[] chipScreens = new Painters[2 * NO_SYNC + 2];

    /** By line number. */
    private final @Nullable Stencil[] testLines = new Stencil[626];

    private final StencilPainter testLinePainter;

    Backdrop(Brushes brushes, Setup setup, Ratio rateHz, Frame frame) {
        this.brushes = brushes;
        this.setup = setup;
        gain = setup.gain();
        syncDepth = Tone.codes(gain * brushes.spec.levels().syncMv());
        testLinePainter = new StencilPainter(brushes);
        cache = new LineCache(brushes.spec, rateHz, frame);
        picture = picture(frame);
        if (setup.testLines) {
            TestLines.of(brushes.spec, frame).forEach((number, drawing) -> {
                Sketch line = new Sketch(brushes);
                drawing.accept(new TestLines(line));
                testLines[number] = line.finish(LineKind.BLANK, gain, setup.inColour());
            });
        }
    }

    private @Nullable Painters picture(Frame frame) {
        Spec spec = brushes.spec;
        if (setup.movie != null) {
            return new Painters(
                    Look.of(spec, TestPattern.BLACK.bars(spec)), new MovieScene(setup.movie, brushes, setup, frame));
        }
        if (setup.pattern == null) {
            return null;
        }
        Design design = Designs.of(setup.pattern, spec);
        return design == null
                ? new Painters(Look.of(spec, setup.pattern.bars(spec)), null)
                : new Painters(Look.of(spec, List.of(Tone.BLANKING)), new PatternScene(design, brushes, setup));
    }

    boolean hasPicture() {
        return picture != null;
    }

    /** Returns false if a movie ends before this field. */
    boolean advanceTo(long field) {
        return picture == null || picture.scene == null || picture.scene.advanceTo(field);
    }

    /** Returns what stands for the picture that it painted, or null if that moves. */
    @Nullable
    Object paint(Line line, Raster raster, @Nullable ChipCore chip) {
        line.blankingLevel = 0;
        line.syncDepth = syncDepth;
        Painters painters = choose(chip);
        boolean still = painters.scene == null || painters.scene.isStill();
        if (still && cache.recall(line, raster.lineIndex(), painters, 0)) {
            return painters;
        }
        int phase = raster.subcarrierPhase();
        painters.video.paint(line.video, line, phase, raster.vInverted());
        if (painters.chroma != null && line.chroma != null) {
            painters.chroma.paint(line.chroma, line, phase, raster.vInverted());
        }
        Stencil testLine = testLines[line.number];
        if (testLine != null && line.kind() == LineKind.BLANK) {
            testLinePainter.paint(testLine, line, phase, raster.vInverted());
        } else if (painters.scene != null && line.kind().hasPicture()) {
            painters.scene.paint(line, phase, raster.vInverted());
        }
        if (still) {
            cache.offer(line, raster.lineIndex(), painters, 0);
        }
        return still ? painters : null;
    }

    /** A chip that waits for external sync with nothing at its input gets a black raster, so that a TV stays locked. */
    private Painters choose(@Nullable ChipCore chip) {
        if (chip == null || (picture != null && !chip.screen().internalSync())) {
            return Objects.requireNonNull(picture);
        }
        Screen screen = chip.screen();
        Background background = screen.internalSync() ? screen.background() : null;
        int index = 2 * (background == null ? NO_SYNC : background.ordinal()) + (screen.burst() ? 1 : 0);
        Painters painters = chipScreens[index];
        if (painters == null) {
            painters = new Painters(Look.of(brushes.spec, chip.levels(), background, screen.burst()), null);
            chipScreens[index] = painters;
        }
        return painters;
    }
}
