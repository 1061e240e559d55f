package io.dotclock.chip.internal;

import io.dotclock.bus.Bus;
import io.dotclock.chip.Background;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Field;
import io.dotclock.chip.Font;
import io.dotclock.chip.LineRom;
import io.dotclock.chip.PinLevels;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import java.util.Arrays;
import java.util.List;

/** What the two families of chips share: their registers, their resets, and the screen that they ask for. */
public abstract class ChipCore implements Bus {
    /** What is fixed before power is applied. */
    public record Parts(
            ChipModel model, Font font, LineRom lineRom, PinLevels levels, Ratio dotClockHz, boolean palM) {}

    /** Is told what each word did. */
    interface Observer {
        default void register(int address, int word) {}

        default void cell(int address, int code, boolean marked) {}

        default void position(int row, int column) {}

        default void remark(String text) {}
    }

    final ChipModel model;

    /** By address. */
    final int[] registers = new int[0xC0];

    Observer observer = new Observer() {};

    private final Parts parts;
    private final Controls controls;
    private final Screen screen;
    private final int transparentCode;
    private boolean selected;
    private boolean pinReset;
    private boolean systemReset;
    private boolean testModeSeen;
    private long revision;
    private long registerRevision;
    private long screenRevision = -1;

    ChipCore(Parts parts) {
        this.parts = parts;
        model = parts.model;
        controls = model.takesCommands() ? Controls.OF_COMMANDS : Controls.OF_WORDS;
        screen = new Screen(model);
        transparentCode = parts.font.isEmpty(model.glyphs() - 1) ? model.glyphs() - 1 : Screen.TRANSPARENT;
    }

    /** The workings of a chip. */
    public static ChipCore of(Bus chip) {
        if (chip instanceof ChipCore core) {
            return core;
        }
        throw new IllegalArgumentException("a chip must come from Chip.of or Chip.builder");
    }

    public final ChipModel model() {
        return model;
    }

    public final Font font() {
        return parts.font;
    }

    public final LineRom lineRom() {
        return parts.lineRom;
    }

    public final PinLevels levels() {
        return parts.levels;
    }

    public final Ratio dotClockHz() {
        return parts.dotClockHz;
    }

    public final Standard standard() {
        return parts.palM ? Standard.PAL_M : model.standard();
    }

    public final int get(Field field) {
        return field.read(registers[own(field).address()]);
    }

    protected final void send(Field field, int value) {
        transfer(encode(own(field).address(), field.write(registers[field.address()], value)));
    }

    public final String text(int row) {
        return screen().text(row);
    }

    public final Controls controls() {
        return controls;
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

    /** The {@link #revision} at which a register was last written. */
    public final long registerRevision() {
        return registerRevision;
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

    public abstract List<Field> fields();

    abstract void accept(int word);

    /** Forgets what the words of this transfer have latched. */
    abstract void endTransfer();

    abstract void describe(Screen into);

    /** The colour that the phase bits select, whether or not it is shown. */
    abstract Background tint();

    /** The transfer that writes a register. */
    public abstract int[] encode(int address, int word);

    /** Sends the transfer that writes a cell of the display RAM, without allocating. */
    public abstract void sendCell(Bus bus, int address, int glyph, boolean marked);

    void clearRegisters() {
        Arrays.fill(registers, 0);
        registerRevision = ++revision;
    }

    final void writeRegister(int address, int word, Field sysRst, Field tstMod) {
        testModeSeen |= address == tstMod.address() && tstMod.read(word) == 1;
        if (address == sysRst.address() && sysRst.read(word) == 1) {
            observer.remark("SYS RST = 1: the registers are cleared and held until CS rises");
            systemReset = true;
            clearRegisters();
        } else {
            registers[address] = word;
            registerRevision = revision;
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
    public final int cellCode(int word) {
        int code = word & (model.glyphs() - 1);
        return code == transparentCode ? Screen.TRANSPARENT : code;
    }

    private Field own(Field field) {
        if (!fields().contains(field)) {
            throw new IllegalArgumentException("the " + model + " has no field " + field);
        }
        return field;
    }
}
