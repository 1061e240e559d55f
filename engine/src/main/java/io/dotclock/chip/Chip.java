package io.dotclock.chip;

import io.dotclock.bus.Bus;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.CommandChip;
import io.dotclock.chip.internal.WordChip;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One on-screen-display chip, as its bus sees it. It starts as after a reset, with its RAM full of the highest glyph
 * code. A generator draws each line from the state that the chip has when that line starts.
 *
 * <p>Chips come from {@link #of} and {@link #builder} alone: do not implement this.
 */
public interface Chip extends Bus {
    /** A chip with the built-in masks, its typical dot clock and the datasheet's levels. */
    static Chip of(ChipModel model) {
        return builder(model).build();
    }

    static Builder builder(ChipModel model) {
        return new Builder(model);
    }

    ChipModel model();

    Font font();

    /** The LC74730M does not use it. */
    LineRom lineRom();

    PinLevels levels();

    /** The frequency of the LC oscillator. */
    Ratio dotClockHz();

    /** The standard that the chip's own sync generator is made for. */
    Standard standard();

    /** The register fields that this chip has, in order of address. */
    List<Field> fields();

    int get(Field field);

    /** Sends the transfer that changes one field and keeps the rest of its register. */
    Chip set(Field field, int value);

    /** A row, counted from 0, as the built-in font's characters, with a space for a transparent cell. */
    String text(int row);

    /** What is fixed before power is applied: the masks, the oscillator and the option pins. */
    final class Builder {
        private static final Ratio MIN_DOT_CLOCK_HZ = Ratio.of(5_000_000);

        private final ChipModel model;
        private @Nullable Font font;
        private LineRom lineRom = LineRom.builtIn();
        private PinLevels levels;
        private Ratio dotClockHz;
        private boolean palM;

        private Builder(ChipModel model) {
            this.model = model;
            levels = model.levels();
            dotClockHz = Ratio.of(model.typicalDotClockHz());
        }

        public Builder font(Font font) {
            if (font.width() != model.glyphWidth() || font.glyphs() != model.glyphs()) {
                throw new BadInputException("the font was made for another chip than the " + model);
            }
            this.font = font;
            return this;
        }

        public Builder lineRom(LineRom lineRom) {
            if (model.takesCommands()) {
                throw new BadInputException("the " + model + " has no line ROM: each of its cells is RAM");
            }
            this.lineRom = lineRom;
            return this;
        }

        public Builder levels(PinLevels levels) {
            this.levels = levels;
            return this;
        }

        /** Within the datasheet's range. */
        public Builder dotClockHz(Ratio hz) {
            if (hz.compareTo(MIN_DOT_CLOCK_HZ) < 0 || hz.compareTo(Ratio.of(model.maxDotClockHz())) > 0) {
                throw new BadInputException("a dot clock of " + hz + " Hz is out of range; the " + model
                        + " takes 5M to " + model.maxDotClockHz() / 1_000_000 + "M");
            }
            dotClockHz = hz;
            return this;
        }

        /** Ties the LC74730M's CTRL2 pin high for PAL-M. The other chips have no such pin and ignore it. */
        public Builder palM(boolean high) {
            palM = high && model.takesCommands();
            return this;
        }

        public Chip build() {
            ChipCore.Parts parts = new ChipCore.Parts(
                    model, font != null ? font : Font.builtIn(model), lineRom, levels, dotClockHz, palM);
            return model.takesCommands() ? new OfCommands(parts) : new OfWords(parts);
        }

        // The workings know nothing of this interface; these two put it on them.
        private static final class OfWords extends WordChip implements Chip {
            OfWords(Parts parts) {
                super(parts);
            }

            @Override
            public Chip set(Field field, int value) {
                send(field, value);
                return this;
            }
        }

        private static final class OfCommands extends CommandChip implements Chip {
            OfCommands(Parts parts) {
                super(parts);
            }

            @Override
            public Chip set(Field field, int value) {
                send(field, value);
                return this;
            }
        }
    }
}
