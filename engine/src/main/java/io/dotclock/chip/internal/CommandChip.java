package io.dotclock.chip.internal;

import io.dotclock.bus.Bus;
import io.dotclock.chip.Background;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Field;
import io.dotclock.chip.Lc74730m;
import io.dotclock.signal.Standard;
import java.util.Arrays;
import java.util.List;

/**
 * The LC74730M, after Sanyo's datasheet. A byte with bit 7 set starts a command, which stays in force for any number
 * of second bytes. Command 1 takes every byte as a character until CS rises, and that brings back command 0.
 *
 * <p>Not modelled: test mode. Assumed: a command acts when its second byte arrives; commands 6 and 7 do nothing; the
 * write address survives CS rising and steps from column 23 to the next row; characters written outside the screen are
 * lost; a reset keeps the RAM; blinking and reverse video act on the cells that have their attribute bit set; of
 * several SN bits, the lowest counts.
 */
public class CommandChip extends ChipCore {
    /** The bit of a character byte that subjects it to blinking and reverse video. */
    private static final int ATTRIBUTE = 0x80;

    private static final int FIRST_BYTE = 0x80;
    private static final int LAST_COMMAND = 5;
    static final int[] SIZES = {1, 2, 3, 1};

    private static final List<Field> FIELDS = List.of(
            Lc74730m.VP,
            Lc74730m.VS1,
            Lc74730m.VS2,
            Lc74730m.HP,
            Lc74730m.HS1,
            Lc74730m.HS2,
            Lc74730m.DSP_ON,
            Lc74730m.RV,
            Lc74730m.BK0,
            Lc74730m.BK1,
            Lc74730m.EG,
            Lc74730m.NON,
            Lc74730m.SYS_RST,
            Lc74730m.OSC_STP,
            Lc74730m.CB,
            Lc74730m.TST_MOD,
            Lc74730m.SN,
            Lc74730m.INT,
            Lc74730m.BCL,
            Lc74730m.PH);

    private final int[] ram = new int[model.rows() * ChipModel.COLUMNS];
    private int firstByte = Lc74730m.SET_ADDRESS;
    private int row;
    private int column;

    protected CommandChip(Parts parts) {
        super(parts);
        Arrays.fill(ram, model.glyphs() - 1);
    }

    @Override
    public List<Field> fields() {
        return FIELDS;
    }

    @Override
    void accept(int word) {
        int command = command();
        if (command == 1) {
            writeCharacter(word);
        } else if ((word & FIRST_BYTE) != 0) {
            firstByte = word;
        } else if (command == 0) {
            row = firstByte & 0x0F;
            column = word & 0x1F;
            observer.position(row, column);
        } else if (command <= LAST_COMMAND) {
            writeRegister(command, (firstByte & 0x0F) << 8 | word, Lc74730m.SYS_RST, Lc74730m.TST_MOD);
        } else {
            observer.remark("ignored: there is no command above 5");
        }
    }

    private int command() {
        return (firstByte >> 4) & 7;
    }

    private void writeCharacter(int word) {
        if (row < model.rows() && column < ChipModel.COLUMNS) {
            int address = row * ChipModel.COLUMNS + column;
            ram[address] = word;
            observer.cell(address, cellCode(word), (word & ATTRIBUTE) != 0);
        } else {
            observer.remark("ignored: the write address is outside the screen");
        }
        if (++column >= ChipModel.COLUMNS) {
            column = 0;
            row = Math.min(row + 1, model.rows());
        }
    }

    /** Only the command returns to 0. Its row stays, so a second byte on its own sets just the column. */
    @Override
    void endTransfer() {
        if (command() != 0) {
            firstByte = Lc74730m.SET_ADDRESS | row;
        }
    }

    @Override
    void clearRegisters() {
        super.clearRegisters();
        firstByte = Lc74730m.SET_ADDRESS;
        row = 0;
        column = 0;
    }

    @Override
    public void sendCell(Bus bus, int address, int glyph, boolean marked) {
        bus.select();
        bus.word(Lc74730m.SET_ADDRESS | address / ChipModel.COLUMNS);
        bus.word(address % ChipModel.COLUMNS);
        bus.word(Lc74730m.WRITE_CHARACTERS);
        bus.word(glyph | (marked ? ATTRIBUTE : 0));
        bus.deselect();
    }

    @Override
    public int[] encode(int command, int word) {
        return new int[] {FIRST_BYTE | command << 4 | word >> 8, word & 0x7F};
    }

    @Override
    Background tint() {
        return standard() == Standard.PAL_M
                ? Background.BLUE
                : model.backgrounds().get(read(Lc74730m.PH));
    }

    @Override
    void describe(Screen screen) {
        screen.leftTc = controls().positionStep() * read(Lc74730m.HP);
        screen.topLines = controls().positionStep() * read(Lc74730m.VP);
        screen.displayOn = isSet(Lc74730m.DSP_ON);
        screen.internalSync = isSet(Lc74730m.INT);
        screen.nonInterlaced = isSet(Lc74730m.NON);
        screen.oscillatorStop = isSet(Lc74730m.OSC_STP);

        screen.reverse = isSet(Lc74730m.RV);
        screen.blanking = controls().blankings().get(read(Lc74730m.EG));
        screen.burst = !(isSet(Lc74730m.BCL) && isSet(Lc74730m.CB));
        screen.syncsToJudge = 16 * Integer.lowestOneBit(read(Lc74730m.SN));

        screen.background = isSet(Lc74730m.BCL) ? Background.GREY : tint();

        screen.blinkPeriodFields = isSet(Lc74730m.BK1) ? 64 : 32;
        screen.blinkVisibleFields = screen.blinkPeriodFields / (isSet(Lc74730m.BK0) ? 2 : 1);

        Arrays.fill(screen.dotWidthsTc, 1);
        Arrays.fill(screen.dotHeightsLines, 1);
        screen.dotWidthsTc[0] = SIZES[read(Lc74730m.HS1)];
        screen.dotWidthsTc[1] = SIZES[read(Lc74730m.HS2)];
        screen.dotHeightsLines[0] = SIZES[read(Lc74730m.VS1)];
        screen.dotHeightsLines[1] = SIZES[read(Lc74730m.VS2)];
        for (int i = 0; i < ram.length; i++) {
            screen.put(i / ChipModel.COLUMNS, i % ChipModel.COLUMNS, cellCode(ram[i]), (ram[i] & ATTRIBUTE) != 0);
        }
    }
}
