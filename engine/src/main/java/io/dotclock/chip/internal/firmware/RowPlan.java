package io.dotclock.chip.internal.firmware;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.chip.Lc747x;
import io.dotclock.chip.LineRom;
import io.dotclock.chip.internal.ChipCore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a 16-bit chip can show a screen through a given line ROM.
 *
 * @param lineAddresses one for each row
 * @param ram the cells that must be in the display RAM, from address 0
 */
public record RowPlan(int[] lineAddresses, List<Markup.Cell> ram) {
    /** Gives each row the stretch of the ROM that shows it with the fewest RAM cells. Empty if that is not enough. */
    public static Optional<RowPlan> find(Markup.Cell[][] cells, ChipCore chip, LineRom rom) {
        int[] addresses = new int[cells.length];
        int filler = Markup.filler(chip.font());
        List<Markup.Cell> ram = new ArrayList<>();
        for (int row = 0; row < cells.length; row++) {
            List<Markup.Cell> best = null;
            // An address past the end of the ROM shows nothing, which may be just what a row needs.
            for (int address = 0; address <= LineRom.WORDS && (best == null || !best.isEmpty()); address++) {
                List<Markup.Cell> needed = ramCells(cells[row], chip, rom, address, filler);
                if (needed != null && (best == null || needed.size() < best.size())) {
                    best = needed;
                    addresses[row] = address;
                }
            }
            if (best == null) {
                return Optional.empty();
            }
            ram.addAll(best);
        }
        return ram.size() <= Lc747x.RAM_CELLS ? Optional.of(new RowPlan(addresses, ram)) : Optional.empty();
    }

    /** A ROM that holds all that is fixed on the screen. */
    public static LineRom romFor(Markup.Cell[][] cells, Font font) {
        byte[] words = Arrays.copyOf(LineRom.builtIn().toBytes(), (2 + cells.length) * ChipModel.COLUMNS);
        int filler = Markup.filler(font);
        int address = 2 * ChipModel.COLUMNS;
        for (Markup.Cell[] row : cells) {
            for (Markup.Cell cell : row) {
                words[address++] = (byte) (cell.needsRam() ? LineRom.RAM_CELL : cell.word(filler));
            }
        }
        return LineRom.of(words);
    }

    /** Null if the ROM has a wrong glyph there. */
    private static @Nullable List<Markup.Cell> ramCells(
            Markup.Cell[] row, ChipCore chip, LineRom rom, int address, int filler) {
        List<Markup.Cell> needed = new ArrayList<>();
        for (int column = 0; column < row.length; column++) {
            Markup.Cell cell = row[column];
            int word = address + column < LineRom.WORDS ? rom.word(address + column) : filler;
            if ((word & LineRom.RAM_CELL) != 0) {
                needed.add(cell);
            } else if (cell.needsRam() || chip.cellCode(word) != chip.cellCode(cell.word(filler))) {
                return null;
            }
        }
        return needed;
    }
}
