package io.dotclock.chip;

import io.dotclock.bus.Bus;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One on-screen-display chip, as its bus sees it. It starts as after a reset, with its RAM full of the highest glyph
 * code. A generator draws each line from the state that the chip has when that line starts.
 */
public abstract sealed class Chip implements Bus permits WordChip, CommandChip {
    /** Is told what each word did. */
    interface Observer {
        default void register(int address, int word) {}

        default void cell(int address, int code, boolean marked) {}

        default void position(int row, int column) {}

        default void remark(String text) {}
    }

    final ChipModel model;
    final LineRom lineRom;
    final boolean palM;
    /** By address. */
    final int[] registers = new int[0xC0];

    Observer observer = new Observer() {};

    private final Font font;
    private final PinLevels levels;
    private final Ratio dotClockHz;
    private final Screen screen;
    private final int transparentCode;
    private boolean selected;
    private boolean pinReset;
    private boolean systemReset;
    private boolean testModeSeen;
    private long revision;
    private long screenRevision = -1;

    Chip(Builder builder) {
        model = builder.model;
        font = builder.font != null ? builder.font : Font.builtIn(model);
        lineRom = builder.lineRom;
        levels = builder.levels;
        dotClockHz = builder.dotClockHz;
        palM = builder.palM;
        screen = new Screen(model);
        transparentCode = font.isEmpty(model.glyphs() - 1) ? model.glyphs() - 1 : Screen.TRANSPARENT;
    }

    /** A chip with the built-in masks, its typical dot clock and the datasheet's levels. */
    public static Chip of(ChipModel model) {
        return builder(model).build();
    }

    public static Builder builder(ChipModel model) {
        return new Builder(model);
    }

    public final ChipModel model() {
        return model;
    }

    public final Font font() {
        return font;
    }

    /** The LC74730M does not use it. */
    public final LineRom lineRom() {
        return lineRom;
    }

    public final PinLevels levels() {
        return levels;
    }

    /** The frequency of the LC oscillator. */
    public final Ratio dotClockHz() {
        return dotClockHz;
    }

    /** The standard that the chip's own sync generator is made for. */
    public final Standard standard() {
        return palM ? Standard.PAL_M : model.standard();
    }

    /** The register fields that this chip has, in order of address. */
    public abstract List<Field> fields();

    public final int get(Field field) {
        return field.read(registers[own(field).address()]);
    }

    /** Sends the transfer that changes one field and keeps the rest of its register. */
    public final Chip set(Field field, int value) {
        transfer(encode(own(field).address(), field.write(registers[field.address()], value)));
        return this;
    }

    public final Screen screen() {
        if (screenRevision != revision) {
            screenRevision = revision;
            describe(screen);
        }
        return screen;
    }

    /** Whether test mode has ever been set. It is not modelled: the chip carries on as if it were off. */
    public final boolean testModeSeen() {
        return testModeSeen;
    }

    /** A number that changes whenever the screen may have. */
    public final long revision() {
        return revision;
    }

    @Override
    public final int wordBits() {
        return model.wordBits();
    }

    @Override
    public final void select() {
        selected = true;
    }

    @Override
    public final void word(int word) {
        if (pinReset || systemReset) {
            observer.remark("ignored: the chip is held in reset");
        } else if (selected) {
            revision++;
            accept(word & ((1 << wordBits()) - 1));
        }
    }

    @Override
    public final void deselect() {
        selected = false;
        systemReset = false;
        endTransfer();
    }

    @Override
    public final void holdReset(boolean held) {
        pinReset = held;
        if (held) {
            clearRegisters();
            endTransfer();
        }
    }

    abstract void accept(int word);

    /** Forgets what the words of this transfer have latched. */
    abstract void endTransfer();

    abstract void describe(Screen into);

    /** The colour that the phase bits select, whether or not it is shown. */
    abstract Background tint();

    /** The transfer that writes a register. */
    abstract int[] encode(int address, int word);

    void clearRegisters() {
        Arrays.fill(registers, 0);
        revision++;
    }

    final void writeRegister(int address, int word, Field sysRst, Field tstMod) {
        testModeSeen |= address == tstMod.address() && tstMod.read(word) == 1;
        if (address == sysRst.address() && sysRst.read(word) == 1) {
            observer.remark("SYS RST = 1: the registers are cleared and held until CS rises");
            systemReset = true;
            clearRegisters();
        } else {
            registers[address] = word;
            observer.register(address, word);
        }
    }

    final int read(Field field) {
        return field.read(registers[field.address()]);
    }

    final boolean isSet(Field field) {
        return read(field) == 1;
    }

    /** The code that the low bits of a memory word select, as {@link Screen#code} gives it. */
    final int cellCode(int word) {
        int code = word & (model.glyphs() - 1);
        return code == transparentCode ? Screen.TRANSPARENT : code;
    }

    private Field own(Field field) {
        if (!fields().contains(field)) {
            throw new IllegalArgumentException("the " + model + " has no field " + field);
        }
        return field;
    }

    /** What is fixed before power is applied: the masks, the oscillator and the option pins. */
    public static final class Builder {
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
            return model.takesCommands() ? new CommandChip(this) : new WordChip(this);
        }
    }
}
