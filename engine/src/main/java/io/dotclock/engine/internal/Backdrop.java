package io.dotclock.engine.internal;

import io.dotclock.chip.Background;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Screen;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.TestPattern;
import io.dotclock.engine.internal.encode.ActiveVideo;
import io.dotclock.engine.internal.encode.LineCache;
import io.dotclock.engine.internal.encode.LineLevels;
import io.dotclock.engine.internal.encode.OversampledLine;
import io.dotclock.engine.internal.encode.PolyphaseLine;
import io.dotclock.engine.internal.encode.PolyphasePainter;
import io.dotclock.engine.internal.encode.RunPainter;
import io.dotclock.engine.internal.encode.ShapingTables;
import io.dotclock.engine.internal.encode.YuvLevel;
import io.dotclock.engine.internal.movie.LogoPainter;
import io.dotclock.engine.internal.movie.MovieVideo;
import io.dotclock.engine.internal.pattern.BarPatterns;
import io.dotclock.engine.internal.pattern.MovingPattern;
import io.dotclock.engine.internal.pattern.PatternVideo;
import io.dotclock.engine.internal.pattern.Patterns;
import io.dotclock.engine.internal.secam.SecamEncoder;
import io.dotclock.engine.internal.vbi.TestLines;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.StandardParameters;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paints what lies behind the dots when the raster is the generator's own: a pattern, a movie or a chip's background, the logo and the test lines. */
final class Backdrop {
    private static final int NO_SYNC = Background.values().length;

    /** One thing that the raster can show. */
    private final class Painters {
        final RunPainter video;
        final @Nullable RunPainter chroma;
        final @Nullable ActiveVideo activeVideo;
        final boolean inColour;

        Painters(LineLevels levels, @Nullable ActiveVideo activeVideo) {
            this(levels, activeVideo, true);
        }

        /** In SECAM, a screen without a burst has no subcarrier at all. */
        Painters(LineLevels levels, @Nullable ActiveVideo activeVideo, boolean burst) {
            this.activeVideo = activeVideo;
            inColour = config.inColour() && burst;
            double chromaGain = config.inColour() ? gain : 0;
            boolean apart = config.separateYc || secam != null;
            LineLevels sent = secam == null ? levels : new LineLevels(levels.sync(), YuvLevel.BLANKING, levels.bars());
            video = new RunPainter(tables, sent.scaled(gain, apart ? 0 : chromaGain));
            chroma = apart ? new RunPainter(tables, sent.scaled(0, chromaGain)) : null;
        }
    }

    private final ShapingTables tables;
    private final GeneratorConfig config;
    private final double gain;
    private final int syncDepth;
    private final LineCache cache;
    private final @Nullable SecamEncoder secam;
    private final @Nullable Painters picture;

    /** For the time that the pictures are off air, unless a chip then shows its background. */
    private final @Nullable Painters standBy;

    private final @Nullable LogoPainter logo;
    private final @Nullable LogoPainter anamorphicLogo;

    /** By background and burst; each is made when first needed. */
    private final @Nullable Painters[] chipScreens = new Painters[2 * NO_SYNC + 2];

    /** By line number. */
    private final @Nullable PolyphaseLine[] testLines = new PolyphaseLine[626];

    /** SECAM's test lines are PAL's, with that subcarrier. */
    private final ShapingTables testLineTables;

    private final PolyphasePainter testLinePainter;

    Backdrop(ShapingTables tables, GeneratorConfig config, Ratio rateHz, LineMap frame) {
        this.tables = tables;
        this.config = config;
        gain = config.gain();
        syncDepth = YuvLevel.codes(gain * tables.spec.levels().syncMv());
        secam = config.standard == Standard.SECAM
                ? new SecamEncoder(tables, config.spanCodes(), config.data.secamIdent, config.data.wideScreen != null)
                : null;
        testLineTables = secam != null && config.testLines
                ? new ShapingTables(StandardParameters.of(Standard.PAL), rateHz, !rateHz.equals(config.rateHz))
                : tables;
        testLinePainter = new PolyphasePainter(testLineTables);
        cache = new LineCache(tables.spec, rateHz, frame, !config.separateYc);
        picture = picture();
        standBy = config.pictures == null ? null : bars(TestPattern.BARS75);
        logo = config.logo == null ? null : new LogoPainter(config.logo, tables, config, frame, false);
        anamorphicLogo = config.logo == null || config.data.wideScreen == null
                ? null
                : new LogoPainter(config.logo, tables, config, frame, true);
        if (config.testLines) {
            TestLines.of(tables.spec, frame).forEach((number, drawing) -> {
                OversampledLine line = new OversampledLine(testLineTables);
                drawing.accept(new TestLines(line));
                testLines[number] = line.finish(LineKind.BLANK, gain, config.inColour());
            });
        }
    }

    private @Nullable Painters picture() {
        StandardParameters spec = tables.spec;
        if (config.pictures != null) {
            return new Painters(
                    LineLevels.of(spec, BarPatterns.of(TestPattern.BLACK, spec)),
                    new MovieVideo(config.pictures, tables, config, cache.isQuick()));
        }
        if (config.pattern == null) {
            return null;
        }
        List<ActiveVideo> steps = Patterns.steps(config.pattern, spec).stream()
                .<ActiveVideo>map(step -> new PatternVideo(step, tables, config))
                .toList();
        return steps.isEmpty()
                ? bars(config.pattern)
                : new Painters(
                        LineLevels.of(spec, List.of(YuvLevel.BLANKING)),
                        steps.size() == 1 ? steps.get(0) : new MovingPattern(steps));
    }

    private Painters bars(TestPattern pattern) {
        return new Painters(LineLevels.of(tables.spec, BarPatterns.of(pattern, tables.spec)), null);
    }

    private boolean isOffAir() {
        return config.pictures != null && config.pictures.isOffAir();
    }

    boolean hasPicture() {
        return picture != null && !isOffAir();
    }

    /** Returns false if a movie ends before this field. */
    boolean advanceTo(long field) {
        return picture == null || picture.activeVideo == null || picture.activeVideo.advanceTo(field);
    }

    void paint(Line line, Raster raster, @Nullable ChipCore chip) {
        line.blankingLevel = 0;
        line.syncDepth = syncDepth;
        Painters painters = choose(chip);
        Object look = painters.activeVideo == null ? painters : painters.activeVideo.stillLook();
        line.stillLook = look;
        // Bars are painted as fast as a long cache could be read.
        Object kept = cache.isQuick() || painters.activeVideo != null ? look : null;
        if (kept != null && cache.recall(line, kept, 0)) {
            return;
        }
        int phase = secam == null ? raster.subcarrierPhase() : secam.painterPhase(line);
        boolean vInverted = secam == null && raster.vInverted();
        paintPicture(painters, secam == null ? line : secam.canvasFor(line), phase, vInverted);
        if (secam != null) {
            secam.modulate(line, painters.inColour);
        }
        PolyphaseLine testLine = testLines[line.number];
        if (testLine != null && line.kind() == LineKind.BLANK) {
            testLinePainter.paint(
                    testLine, line, secam == null ? phase : testLineTables.phaseFromZeroH(line), vInverted);
        }
        if (kept != null) {
            cache.offer(line, kept, 0);
        }
    }

    private void paintPicture(Painters painters, Line line, int phase, boolean vInverted) {
        painters.video.paint(line.video, line, phase, vInverted);
        if (painters.chroma != null && line.chroma != null) {
            painters.chroma.paint(line.chroma, line, phase, vInverted);
        }
        if (painters.activeVideo != null && line.kind().hasPicture()) {
            painters.activeVideo.paint(line, phase, vInverted);
        }
        if (logo != null && line.kind().hasPicture()) {
            (anamorphicLogo != null && config.isAnamorphic() ? anamorphicLogo : logo).paint(line, phase, vInverted);
        }
    }

    /** A chip that waits for external sync with nothing at its input gets a black raster, so that a TV stays locked. */
    private Painters choose(@Nullable ChipCore chip) {
        if (chip == null || (picture != null && !chip.screen().internalSync())) {
            return Objects.requireNonNull(isOffAir() ? standBy : picture);
        }
        Screen screen = chip.screen();
        Background background = screen.internalSync() ? screen.background() : null;
        int index = 2 * (background == null ? NO_SYNC : background.ordinal()) + (screen.burst() ? 1 : 0);
        Painters painters = chipScreens[index];
        if (painters == null) {
            painters = new Painters(
                    LineLevels.of(tables.spec, chip.levels(), background, screen.burst()), null, screen.burst());
            chipScreens[index] = painters;
        }
        return painters;
    }
}
