package io.dotclock.engine;

import io.dotclock.chip.Blanking;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Screen;
import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.Spec;

/**
 * Lays a chip's dots into a line from any source, at levels referred to that line's own sync and blanking. A sample
 * that no dot or border touches keeps its value.
 */
final class Keyer {
    private static final int SHIFT = DotSampler.FULL_BITS;
    private static final int HALF = 1 << (SHIFT - 1);

    private final Spec spec;
    private final Chip chip;
    private final DotScanner scanner;
    private final DotSampler onLcClock;
    private final DotSampler onCrystal;
    private final double characterInSyncDepths;
    private final double borderInSyncDepths;
    private final short[] litKey;
    private final short[] coverKey;

    Keyer(Spec spec, Ratio rateHz, Chip chip, int maxLineLength) {
        this.spec = spec;
        this.chip = chip;
        scanner = new DotScanner(chip);
        int fineness = GlyphMasks.finenessOf(chip.model());
        onLcClock = new DotSampler(chip.dotClockHz(), fineness, rateHz);
        onCrystal = chip.model() == ChipModel.LC74711
                ? new DotSampler(spec.subcarrierHz().times(2), fineness, rateHz)
                : onLcClock;
        characterInSyncDepths = chip.levels().inSyncDepths(chip.levels().characterVolts());
        borderInSyncDepths = chip.levels().inSyncDepths(chip.levels().borderVolts());
        litKey = new short[maxLineLength];
        coverKey = new short[maxLineLength];
    }

    void key(Line line) {
        Screen screen = chip.screen();
        if (!screen.displayOn() || !line.locked || !line.kind().hasPicture() || !scanner.scan(line)) {
            return;
        }
        DotSampler sampler = screen.crystalDotClock() ? onCrystal : onLcClock;
        boolean backed = DotScanner.hasBacking(screen);
        DotRow widest = backed ? scanner.covered : scanner.lit;
        cutToPicture(line.kind(), sampler);
        if (widest.first() >= widest.end()) {
            return;
        }
        int from = sampler.firstSample(line.syncEndQ16, widest.first());
        int to = Math.min(line.length, sampler.endSample(line.syncEndQ16, widest.end()));
        sampler.sample(scanner.lit, line.syncEndQ16, litKey, from, to);

        int character = level(line, characterInSyncDepths);
        if (backed) {
            sampler.sample(scanner.covered, line.syncEndQ16, coverKey, from, to);
            mixWithBorder(line.video, from, to, character, level(line, borderInSyncDepths));
        } else {
            if (screen.blanking() == Blanking.OFF) {
                spareBrighterSamples(line, from, to, character);
            }
            mix(line.video, litKey, from, to, character);
        }
        if (line.chroma != null) {
            mix(line.chroma, backed ? coverKey : litKey, from, to, 0);
        }
    }

    private void cutToPicture(LineKind kind, DotSampler sampler) {
        double originUs = spec.timing().syncUs();
        int first = (int) Math.ceil((kind.pictureStartUs(spec) - originUs) * sampler.slotsPerUs());
        int end = (int) ((kind.pictureEndUs(spec) - originUs) * sampler.slotsPerUs());
        scanner.lit.cut(first, end);
        scanner.covered.cut(first, end);
    }

    private static int level(Line line, double inSyncDepths) {
        return Fixed.saturate(line.blankingLevel + (int) Math.rint(line.syncDepth * inSyncDepths));
    }

    private void spareBrighterSamples(Line line, int from, int to, int character) {
        int sign = Integer.signum(line.syncDepth);
        for (int i = from; i < to; i++) {
            int composite = line.video[i] + (line.chroma == null ? 0 : line.chroma[i]);
            if (sign * (composite - character) > 0) {
                litKey[i] = 0;
            }
        }
    }

    private static void mix(short[] samples, short[] key, int from, int to, int level) {
        for (int i = from; i < to; i++) {
            samples[i] = Fixed.saturate(samples[i] + (((level - samples[i]) * key[i] + HALF) >> SHIFT));
        }
    }

    private void mixWithBorder(short[] samples, int from, int to, int character, int border) {
        for (int i = from; i < to; i++) {
            int change = (border - samples[i]) * coverKey[i] + (character - border) * litKey[i];
            samples[i] = Fixed.saturate(samples[i] + ((change + HALF) >> SHIFT));
        }
    }
}
