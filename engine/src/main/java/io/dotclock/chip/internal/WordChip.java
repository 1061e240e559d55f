package io.dotclock.chip.internal;

import io.dotclock.bus.Bus;
import io.dotclock.chip.Background;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Field;
import io.dotclock.chip.Lc747x;
import io.dotclock.chip.LineRom;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The LC7471, LC74711 and LC7475, after Sanyo's datasheets. A transfer is an address word and then data words for
 * rising addresses.
 *
 * <p>Not modelled: test mode. Assumed: a reset keeps the RAM; writes above 0BF are ignored; RAM cells past 175 and line
 * ROM addresses past 5FF show nothing; blink periods are 32 and 64 fields; with a 2fsc crystal the LC74711 ignores the
 * top bit of PH.
 */
public class WordChip extends ChipCore {
    /** The bit of a RAM word that makes its character blink. */
    private static final int FL = 0x80;

    private static final int NO_ADDRESS = -1;
    private static final Field[] WIDTHS = {Lc747x.HSZ1, Lc747x.HSZ2, Lc747x.HSZ3};
    private static final Field[] HEIGHTS = {Lc747x.VSZ1, Lc747x.VSZ2, Lc747x.VSZ3};

    private static final List<Field> CONTROL_FIELDS = List.of(
            Lc747x.HP,
            Lc747x.HSZ1,
            Lc747x.HSZ2,
            Lc747x.HSZ3,
            Lc747x.VP,
            Lc747x.VSZ1,
            Lc747x.VSZ2,
            Lc747x.VSZ3,
            Lc747x.PH,
            Lc747x.SYS_RST,
            Lc747x.DSP_ON,
            Lc747x.OSC_STP,
            Lc747x.FOUR_FSC,
            Lc747x.XTAL,
            Lc747x.NON,
            Lc747x.BCOL,
            Lc747x.CB_OFF,
            Lc747x.EXT,
            Lc747x.FL_DUTY,
            Lc747x.FL_PERIOD,
            Lc747x.BLK,
            Lc747x.TST_MOD);

    private final List<Field> fields;
    /** By address, the bits that this chip stores. */
    private final int[] storedBits = new int[registers.length];

    private final int[] ram = new int[Lc747x.RAM_CELLS];
    private int address = NO_ADDRESS;

    protected WordChip(Parts parts) {
        super(parts);
        fields = fieldsOf(model);
        for (Field field : fields) {
            int bits = field.equals(Lc747x.PH) ? model.backgrounds().size() - 1 : field.max();
            storedBits[field.address()] = field.write(storedBits[field.address()], bits);
        }
        Arrays.fill(ram, model.glyphs() - 1);
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    void accept(int word) {
        if (address == NO_ADDRESS) {
            address = word & 0xFF;
        } else if (address < ram.length) {
            ram[address] = word;
            observer.cell(address++, cellCode(word), (word & FL) != 0);
        } else if (address < registers.length) {
            writeRegister(address, word & storedBits[address], Lc747x.SYS_RST, Lc747x.TST_MOD);
            address++;
        } else {
            observer.remark("ignored: there is nothing above address 0BF");
        }
    }

    @Override
    void endTransfer() {
        address = NO_ADDRESS;
    }

    @Override
    public void sendCell(Bus bus, int address, int glyph, boolean marked) {
        bus.select();
        bus.word(address);
        bus.word(glyph | (marked ? FL : 0));
        bus.deselect();
    }

    @Override
    public int[] encode(int address, int word) {
        return new int[] {address, word};
    }

    @Override
    void describe(Screen screen) {
        screen.leftTc = controls().positionStep() * read(Lc747x.HP);
        screen.topLines = controls().positionStep() * read(Lc747x.VP);
        screen.displayOn = isSet(Lc747x.DSP_ON);
        screen.internalSync = isSet(Lc747x.EXT);
        screen.nonInterlaced = isSet(Lc747x.NON);
        screen.crystalDotClock = isSet(Lc747x.XTAL);
        screen.oscillatorStop = isSet(Lc747x.OSC_STP);

        screen.blanking = controls().blankings().get(read(Lc747x.BLK));
        screen.burst = !(isSet(Lc747x.BCOL) && isSet(Lc747x.CB_OFF));

        screen.background = isSet(Lc747x.BCOL) ? Background.GREY : tint();

        int quarters = read(Lc747x.FL_DUTY);
        screen.blinkPeriodFields = read(Lc747x.FL_PERIOD) == Controls.slowBlinkCode(model) ? 64 : 32;
        screen.blinkVisibleFields = screen.blinkPeriodFields * (quarters == 0 ? 4 : quarters) / 4;

        int ramPointer = 0;
        for (int row = 0; row < model.rows(); row++) {
            screen.dotWidthsTc[row] = read(WIDTHS[Math.min(row, 2)]) + 1;
            screen.dotHeightsLines[row] = read(HEIGHTS[Math.min(row, 2)]) + 1;
            ramPointer = describeRow(screen, row, ramPointer);
        }
    }

    @Override
    Background tint() {
        boolean fourTints = model == ChipModel.LC74711 && !isSet(Lc747x.FOUR_FSC);
        return model.backgrounds().get(read(Lc747x.PH) & (fourTints ? 3 : 7));
    }

    private static List<Field> fieldsOf(ChipModel model) {
        List<Field> lacking = switch (model) {
            case LC7471 -> List.of(Lc747x.FOUR_FSC, Lc747x.XTAL, Lc747x.CB_OFF);
            case LC7475 -> List.of(Lc747x.XTAL);
            case LC74711, LC74730M -> List.of();
        };
        return Stream.concat(IntStream.range(0, model.rows()).mapToObj(Lc747x::lineAddress), CONTROL_FIELDS.stream())
                .filter(field -> !lacking.contains(field))
                .toList();
    }

    /** Returns the RAM pointer as the row leaves it. */
    private int describeRow(Screen screen, int row, int firstRamCell) {
        int ramPointer = firstRamCell;
        int start = read(Lc747x.lineAddress(row));
        for (int column = 0; column < ChipModel.COLUMNS; column++) {
            int code = Screen.TRANSPARENT;
            boolean blinks = false;
            if (start + column < LineRom.WORDS) {
                int word = lineRom().word(start + column);
                if ((word & LineRom.RAM_CELL) == 0) {
                    code = cellCode(word);
                } else if (ramPointer < ram.length) {
                    code = cellCode(ram[ramPointer]);
                    blinks = (ram[ramPointer++] & FL) != 0;
                }
            }
            screen.put(row, column, code, blinks);
        }
        return ramPointer;
    }
}
