package io.dotclock.engine.internal.osd;

import io.dotclock.chip.Blanking;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Screen;
import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fader;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.engine.internal.encode.Insert;
import io.dotclock.engine.internal.encode.LineCache;
import io.dotclock.engine.internal.encode.LineLevels;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.signal.internal.StandardParameters;
import java.util.function.BooleanSupplier;

/**
 * Lays a chip's dots into a line from any source, at levels referred to that line's own sync and blanking. A sample
 * that no dot or border touches keeps its value.
 */
public final class Keyer implements LineStage {
    private final StandardParameters spec;
    private final ChipCore chip;
    private final BooleanSupplier hasInput;
    private final Insert insert;
    private final DotScanner scanner;
    private final DotSampler onLcClock;
    private final DotSampler onCrystal;
    private final double characterInSyncDepths;
    private final double borderInSyncDepths;
    private final long[] litKey;
    private final long[] coverKey;
    private final Fader fader;
    private final LineCache cache;

    public Keyer(
            StandardParameters spec,
            Ratio rateHz,
            LineMap frame,
            ChipCore chip,
            BooleanSupplier hasInput,
            Insert insert,
            int maxLineLength) {
        this.insert = insert;
        this.hasInput = hasInput;
        cache = new LineCache(spec, rateHz, frame, false);
        this.spec = spec;
        this.chip = chip;
        scanner = new DotScanner(chip);
        int fineness = GlyphMasks.finenessOf(chip.model());
        onLcClock = new DotSampler(chip.dotClockHz(), fineness, rateHz);
        onCrystal = chip.model() == ChipModel.LC74711
                ? new DotSampler(spec.subcarrierHz().times(2), fineness, rateHz)
                : onLcClock;
        characterInSyncDepths =
                LineLevels.inSyncDepths(chip.levels(), chip.levels().characterVolts());
        borderInSyncDepths =
                LineLevels.inSyncDepths(chip.levels(), chip.levels().borderVolts());
        litKey = Fader.newAmounts(maxLineLength);
        coverKey = Fader.newAmounts(maxLineLength);
        fader = new Fader(maxLineLength);
    }

    @Override
    public void process(Line line) {
        Object stillLook = line.stillLook;
        Screen screen = chip.screen();
        // On external sync with no picture, the chip has nothing to time its dots by.
        boolean synchronised = screen.internalSync() || hasInput.getAsBoolean();
        if (!screen.displayOn()
                || !synchronised
                || !line.locked
                || !line.kind().hasPicture()
                || !scanner.locate(line)) {
            return;
        }
        if (stillLook == null) {
            draw(line, screen);
        } else if (!cache.recall(line, stillLook, scanner.version())) {
            draw(line, screen);
            cache.offer(line, stillLook, scanner.version());
        }
    }

    private void draw(Line line, Screen screen) {
        scanner.scan();
        DotSampler sampler = screen.crystalDotClock() ? onCrystal : onLcClock;
        boolean backed = DotScanner.hasBacking(screen);
        DotRow widest = backed ? scanner.covered : scanner.lit;
        cutToPicture(line.kind(), sampler);
        if (widest.first() >= widest.end()) {
            return;
        }
        // The start or the end of a recording, or a jump in it, may have cut the line short.
        int from = Math.max(0, sampler.firstSample(line.syncEndQ16, widest.first()));
        int count = Math.min(line.length, sampler.endSample(line.syncEndQ16, widest.end())) - from;
        if (count <= 0) {
            return;
        }
        int character = level(line, characterInSyncDepths);
        if (backed) {
            sampler.sample(scanner.lit, scanner.covered, line.syncEndQ16, from, count, litKey, coverKey);
        } else {
            sampler.sample(scanner.lit, line.syncEndQ16, from, count, litKey);
        }
        Line target = insert.open(line);
        if (screen.blanking() == Blanking.OFF) {
            spareBrighterSamples(target, from, count, character);
        }
        mix(target.video, from, count, backed, level(line, borderInSyncDepths), character);
        if (target.chroma != null) {
            mix(target.chroma, from, count, backed, 0, 0);
        }
        insert.close(line);
    }

    private void cutToPicture(LineKind kind, DotSampler sampler) {
        double originUs = spec.timing().syncUs();
        int first = (int) Math.ceil((spec.pictureStartUs(kind) - originUs) * sampler.slotsPerUs());
        int end = (int) ((spec.pictureEndUs(kind) - originUs) * sampler.slotsPerUs());
        scanner.lit.cut(first, end);
        scanner.covered.cut(first, end);
    }

    private static int level(Line line, double inSyncDepths) {
        return Fixed.saturate(line.blankingLevel + (int) Math.rint(line.syncDepth * inSyncDepths));
    }

    private void spareBrighterSamples(Line line, int from, int count, int character) {
        int sign = Integer.signum(line.syncDepth);
        for (int i = 0; i < count; i++) {
            int composite = line.video[from + i] + (line.chroma == null ? 0 : line.chroma[from + i]);
            if (sign * (composite - character) > 0) {
                litKey[i / 4] &= ~(0xFFFFL << (Short.SIZE * (i % 4)));
            }
        }
    }

    private void mix(short[] samples, int from, int count, boolean backed, int border, int character) {
        if (backed) {
            fader.fade(samples, from, count, coverKey, border);
        }
        fader.fade(samples, from, count, litKey, character);
    }
}
